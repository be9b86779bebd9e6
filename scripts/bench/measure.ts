import { spawn } from "node:child_process";
import { once } from "node:events";

export type Server = { url: string; pid: number; startMs: number; stop: () => void };

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const percentile = (values: number[], share: number): number =>
  [...values].sort((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? Number.NaN;

export async function medianTime(runs: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) times.push(await timed(work));
  return percentile(times, 0.5);
}

export function report(work: string, value: number, baseline: number, unit: string): void {
  console.log(
    `${work}: ${value.toFixed(1)} ${unit} against ${baseline.toFixed(1)} ${unit} = ${(value / baseline).toFixed(2)}`,
  );
}

export async function serve(...args: string[]): Promise<Server> {
  const start = performance.now();
  const child = spawn(process.execPath, [
    "dist/cli.js",
    "serve",
    "--json",
    "--host",
    "127.0.0.1",
    "--port",
    "0",
    ...args,
  ]);
  const [line] = await once(child.stdout, "data");
  process.once("exit", () => child.kill());
  return {
    url: JSON.parse(line).data.url,
    pid: child.pid ?? 0,
    startMs: performance.now() - start,
    stop: () => child.kill(),
  };
}
