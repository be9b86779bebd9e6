import type { Span } from "../finding.ts";
import type { Cues } from "./cues.ts";
import type { LineIndex } from "./line-index.ts";

/** Input up to this many characters is read whole, without looking for cues first. */
export const SMALL_INPUT = 64 * 1024;

const LINES_BEFORE = 12;
const LINES_AFTER = 20;
const MAX_OPEN_LINES = 5000;
const REGION_SIZE = 256 * 1024;
const LOOKBACK = 3;

/** The end of a line of pretty-printed JSON that needs another line, also when coloured or inside a log record. */
const OPEN_END = /[,{[](?:\p{Cc}\[[\d;]*m)*\s*$|[,{[](?:\\r)?(?:\\n)?"(?:,"|\}\s*$)/u;

function leavesOpen(lines: LineIndex, line: number): boolean {
  const end = lines.start(line + 1);
  return line >= 1 && OPEN_END.test(lines.text.slice(Math.max(lines.start(line), end - 120), end));
}

/** Whether a cut after this line could fall inside pretty-printed JSON, whose last members have no comma. */
function insideJson(lines: LineIndex, line: number): boolean {
  for (let back = 0; back < LOOKBACK; back++) if (leavesOpen(lines, line - back)) return true;
  return false;
}

function extend(lines: LineIndex, from: number, step: 1 | -1, limit: number): number {
  let line = from;
  while (line !== limit && Math.abs(line - from) < MAX_OPEN_LINES && insideJson(lines, line)) line += step;
  return line;
}

/** The stretches of whole lines around each cue, in order and without overlap. */
export function* regionsOf(lines: LineIndex, cues: Cues): Generator<Span> {
  const { text, count } = lines;
  if (text.length <= SMALL_INPUT) {
    yield { start: 0, end: text.length };
    return;
  }
  let done = 0;
  let cue = cues.find(text);
  while (cue >= 0) {
    const start = lines.start(extend(lines, Math.max(done, lines.lineAt(cue) - LINES_BEFORE - 1), -1, done) + 1);
    let last = done;
    let full = false;
    while (cue >= 0 && !full && (last === done || lines.lineAt(cue) <= last + LINES_BEFORE)) {
      const line = lines.lineAt(cue);
      const next = lines.start(line + 1);
      // A log that is all errors is cut up too: after a closing brace where it has one, so as not to split a failure.
      const closes = (): boolean => /\}\s*$/.test(text.slice(next - 4, next)) && !insideJson(lines, line);
      full = next - start > REGION_SIZE && (next - start > 4 * REGION_SIZE || closes());
      if (full) last = line;
      else if (line + LINES_AFTER > last) last = extend(lines, Math.min(count, line + LINES_AFTER), 1, count);
      cue = cues.find(text, next);
    }
    done = last;
    yield { start, end: lines.start(last + 1) };
  }
}
