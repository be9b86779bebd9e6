import { useCallback, useEffect, useRef, useState } from "react";
import type { DecodeOptions, DecodeResult } from "@/lib/decode/finding";
import { DecoderClient } from "@/lib/workers/decoder-client";
import type { Excerpt, WorkerUrls } from "@/lib/workers/protocol";

export type Decoding = {
  result?: DecodeResult;
  input?: string | Blob;
  progress?: number;
  stopped?: string;
  excerpt?: Excerpt;
};
type Controls = { cancel: () => void; again: () => void; showLines: (firstLine: number, count: number) => void };

/** Decodes the input in a worker whenever it or the options change. */
export function useDecoder(urls: WorkerUrls, input: string | Blob, options: DecodeOptions): Decoding & Controls {
  const client = useRef<DecoderClient>(undefined);
  const [state, setState] = useState<Decoding>({});
  useEffect(() => {
    client.current = new DecoderClient(urls, (event) =>
      setState((current) => {
        if (event.type === "excerpt") return { ...current, excerpt: event.excerpt };
        if (event.type === "progress") return { progress: event.done };
        return event.type === "failed" ? { stopped: event.message } : { result: event.result, input: event.input };
      }),
    );
    return () => client.current?.close();
  }, [urls]);

  const again = useCallback(() => {
    const isEmpty = typeof input === "string" && !input.trim() && !options.exit && !options.status;
    if (isEmpty) client.current?.cancel();
    else client.current?.decode(input, options);
    // While someone types, the last result stays up until the next arrives.
    setState((current) => (isEmpty ? {} : typeof input === "string" && current.result ? current : { progress: 0 }));
  }, [input, options]);
  useEffect(again, [again]);

  const showLines = useCallback(
    (firstLine: number, count: number) => client.current?.requestExcerpt(firstLine, count),
    [],
  );
  const cancel = (): void => {
    client.current?.cancel();
    setState({ stopped: "Decoding was cancelled." });
  };
  return { ...state, cancel, again, showLines };
}
