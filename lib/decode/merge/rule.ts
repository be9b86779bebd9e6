import type { Library } from "../../catalog/library.ts";
import type { Sighting } from "../recognise/sighting.ts";

export type Placed = Sighting & { line: number; endLine: number };

/** Folds `earlier` and `later` into one sighting if they report the same failure. */
export type Rule = (earlier: Placed, later: Placed, gap: number, library: Library) => Placed | undefined;

export const MAX_GAP = { adjacent: 2, blockToJson: 3, headToBody: 8, exitStatus: 15, trace: 60 };

export const isJson = ({ kind }: Sighting): boolean => kind === "envelope" || kind === "generic";
export const roleOf = ({ format }: Sighting): string | undefined =>
  format?.kind === "phrase" ? format.role : undefined;
export const isStatus = (sighting: Sighting): boolean =>
  sighting.phrase !== undefined && sighting.report.httpStatus !== undefined;
export const isExit = (sighting: Sighting): boolean => roleOf(sighting) === "exit-status";
export const isVague = ({ kind, entry, confidence }: Sighting): boolean =>
  kind === "block" && !entry && confidence !== "exact";
export const firstWord = ({ report }: Sighting): string | undefined => report.message?.split(" ", 1)[0];
export const couldBe = (sighting: Sighting, catalog: string | null): boolean =>
  catalog !== null &&
  (sighting.catalog === catalog || (sighting.candidates ?? []).some((entry) => entry.catalog === catalog));

export const spanning = (kept: Placed, a: Placed, b: Placed): Placed => ({
  ...kept,
  start: a.start,
  line: a.line,
  end: Math.max(a.end, b.end),
  endLine: Math.max(a.endLine, b.endLine),
});
