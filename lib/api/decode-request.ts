import { setImmediate } from "node:timers/promises";
import type { Library } from "../catalog/library.ts";
import { decodeInSteps, readInput, runInSlices } from "../decode/decode.ts";
import type { DecodeResult } from "../decode/finding.ts";
import { LIMITS } from "../decode/limits.ts";
import { decodeOptionsFrom } from "./arguments.ts";
import type { Outcome } from "./envelope.ts";
import { readLimited, tooLarge } from "./read-input.ts";

export const decodeOutcome = ({ warnings, ...data }: DecodeResult): Outcome => ({ data, warnings });

async function* chunksOf(request: Request): AsyncGenerator<Uint8Array> {
  const reader = request.body?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) yield read.value;
}

/** Decodes a request's body, pausing often so that a large log does not hold up other requests. */
export async function decodeRequest(request: Request, library: Library): Promise<Outcome> {
  const options = decodeOptionsFrom(library, Object.fromEntries(new URL(request.url).searchParams));
  if (Number(request.headers.get("content-length")) > LIMITS.apiBodyBytes) throw tooLarge(LIMITS.apiBodyBytes);
  const input = readInput(await readLimited(chunksOf(request), LIMITS.apiBodyBytes));
  return decodeOutcome(await runInSlices(decodeInSteps(input, library, options), () => setImmediate()));
}
