import type { DecodeOptions, DecodeResult, Finding } from "../decode/finding.ts";
import type { Excerpt, FromDecoder, ToDecoder, WorkerUrls } from "./protocol.ts";
import { startWorker } from "./start-worker.ts";

export type DecoderEvent =
  | { type: "progress"; done: number }
  | { type: "result"; result: DecodeResult; input: string | Blob }
  | { type: "failed"; message: string }
  | { type: "excerpt"; excerpt: Excerpt };

type Job = { id: number; input: string | Blob; options: DecodeOptions; findings: Finding[]; wasRestarted: boolean };

/** The page's end of the decoder's worker. Only the newest job is ever reported, and a dead worker is replaced. */
export class DecoderClient {
  private readonly urls: WorkerUrls;
  private readonly emit: (event: DecoderEvent) => void;
  private worker: Promise<Worker> | undefined;
  private job: Job | undefined;
  private lastId = 0;

  constructor(urls: WorkerUrls, emit: (event: DecoderEvent) => void) {
    this.urls = urls;
    this.emit = emit;
    this.cancel();
  }

  decode(input: string | Blob, options: DecodeOptions, wasRestarted = false): void {
    this.job = { id: ++this.lastId, input, options, findings: [], wasRestarted };
    this.send({ type: "decode", id: this.job.id, input, options });
  }

  cancel(): void {
    this.job = undefined;
    this.send({ type: "cancel" });
  }

  requestExcerpt(firstLine: number, count: number): void {
    this.send({ type: "excerpt", firstLine, count });
  }

  close(): void {
    this.worker?.then((worker) => worker.terminate()).catch(() => undefined);
    this.worker = undefined;
  }

  private send(message: ToDecoder): void {
    this.worker ??= startWorker(this.urls).then((worker) => {
      worker.onmessage = ({ data }: MessageEvent<FromDecoder>) => this.receive(data);
      worker.onerror = () => this.restart();
      return worker;
    });
    this.worker
      .then((worker) => worker.postMessage(message))
      .catch(() => {
        this.worker = undefined;
        if (this.job) this.emit({ type: "failed", message: "The decoder could not be loaded. Check the connection." });
      });
  }

  private restart(): void {
    this.close();
    if (this.job?.wasRestarted) this.emit({ type: "failed", message: "The decoder stopped twice on this input." });
    else if (this.job) this.decode(this.job.input, this.job.options, true);
  }

  private receive(message: FromDecoder): void {
    const { job } = this;
    if (message.type === "excerpt") this.emit(message);
    else if (message.id !== job?.id) return;
    else if (message.type === "findings") job.findings.push(...message.findings);
    else if (message.type === "done")
      this.emit({ type: "result", result: { ...message.result, findings: job.findings }, input: job.input });
    else this.emit(message);
  }
}
