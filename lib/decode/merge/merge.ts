import type { Library } from "../../catalog/library.ts";
import type { Sighting } from "../recognise/sighting.ts";
import type { LineIndex } from "../text/line-index.ts";
import { exitStatus, statusAndBody } from "./outcome.ts";
import type { Placed } from "./rule.ts";
import {
  blockAndItsJson,
  leadIn,
  overlapping,
  restOfBroken,
  sameStandardCode,
  vagueBesideKnown,
} from "./same-failure.ts";

const RULES = [
  overlapping,
  blockAndItsJson,
  leadIn,
  statusAndBody,
  exitStatus,
  restOfBroken,
  sameStandardCode,
  vagueBesideKnown,
];

/** Makes one sighting of each failure, however many neighbouring lines report it. */
export function mergeNeighbours(sightings: Sighting[], lines: LineIndex, library: Library): Sighting[] {
  const merged: Placed[] = [];
  for (const sighting of sightings) {
    let current: Placed = {
      ...sighting,
      line: lines.lineAt(sighting.start),
      endLine: lines.lineAt(Math.max(sighting.start, sighting.end - 1)),
    };
    for (let earlier = merged.at(-1); earlier; earlier = merged.at(-1)) {
      const gap = current.line - earlier.endLine;
      let folded: Placed | undefined;
      for (const rule of RULES) folded ??= rule(earlier, current, gap, library);
      if (!folded) break;
      merged.pop();
      current = folded;
    }
    if (!current.bodyOnly) merged.push(current);
  }
  return merged;
}
