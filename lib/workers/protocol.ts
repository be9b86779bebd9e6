import type { DecodeOptions, DecodeResult, Finding } from "../decode/finding.ts";
import type { SearchRequest, SearchResponse } from "../search/request.ts";

/** Where a worker's script and its data are. */
export type WorkerUrls = { script: string; data: string };

/** The first message to either worker: its data file, still as text so that the page never parses it. */
export type Setup = { type: "setup"; data: string };

export type ToDecoder =
  | Setup
  | { type: "decode"; id: number; input: string | Blob; options: DecodeOptions }
  | { type: "cancel" }
  | { type: "excerpt"; firstLine: number; count: number };

export type Excerpt = { firstLine: number; lines: string[]; lineCount: number };

export type FromDecoder =
  | { type: "progress"; id: number; done: number }
  | { type: "findings"; id: number; findings: Finding[] }
  | { type: "done"; id: number; result: Omit<DecodeResult, "findings"> }
  | { type: "failed"; id: number; message: string }
  | { type: "excerpt"; excerpt: Excerpt };

export type ToSearch = Setup | { type: "search"; id: number; request: SearchRequest };
export type FromSearch = { id: number; response: SearchResponse };
