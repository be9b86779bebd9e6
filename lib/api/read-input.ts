import { megabytes } from "../decode/limits.ts";
import { Failure } from "./failure.ts";

export const tooLarge = (limit: number): Failure =>
  new Failure(
    "INPUT_TOO_LARGE",
    `The input is larger than the limit of ${megabytes(limit)}.`,
    "Send only the part of the log around the failure.",
    { limit_bytes: limit },
  );

/** Reads a stream to its end, or stops as soon as it passes the limit. */
export async function readLimited(chunks: AsyncIterable<Uint8Array>, limit: number): Promise<Uint8Array> {
  const read: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit);
    read.push(chunk);
  }
  return Buffer.concat(read, size);
}
