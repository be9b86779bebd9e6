import type { Library } from "../catalog/library.ts";
import type { Sighting } from "./recognise/sighting.ts";
import type { LineIndex } from "./text/line-index.ts";

type Placed = Sighting & { line: number; endLine: number };

/** Folds `earlier` and `later` into one sighting if they report the same failure. */
type Rule = (earlier: Placed, later: Placed, gap: number, library: Library) => Placed | undefined;

const MAX_GAP = { adjacent: 2, blockToJson: 3, headToBody: 8, exitStatus: 15, trace: 60 };
const FIRST_SIGNAL_EXIT = 129;

const isJson = ({ kind }: Sighting): boolean => kind === "envelope" || kind === "generic";
const roleOf = ({ format }: Sighting): string | undefined => (format?.kind === "phrase" ? format.role : undefined);
const isStatus = (sighting: Sighting): boolean =>
  sighting.phrase !== undefined && sighting.report.httpStatus !== undefined;
const isExit = (sighting: Sighting): boolean => roleOf(sighting) === "exit-status";
const isVague = ({ kind, entry, confidence }: Sighting): boolean =>
  kind === "block" && !entry && confidence !== "exact";
const firstWord = ({ report }: Sighting): string | undefined => report.message?.split(" ", 1)[0];
const couldBe = (sighting: Sighting, catalog: string | null): boolean =>
  catalog !== null &&
  (sighting.catalog === catalog || (sighting.candidates ?? []).some((entry) => entry.catalog === catalog));

const spanning = (kept: Placed, a: Placed, b: Placed): Placed => ({
  ...kept,
  start: a.start,
  line: a.line,
  end: Math.max(a.end, b.end),
  endLine: Math.max(a.endLine, b.endLine),
});

/** What stands inside a tool's error is a cause of it, unless the error itself was only guessed at. */
const overlapping: Rule = (earlier, later) => {
  if (later.line > earlier.endLine || earlier.kind === "success" || later.kind === "success") return undefined;
  // A header such as WWW-Authenticate can name the failure more exactly than the status line does.
  if (roleOf(earlier) === "response-head" && later.kind === "phrase" && !isStatus(later)) {
    return { ...spanning(later, earlier, later), actual: { status: earlier.report.httpStatus } };
  }
  const rank = (sighting: Placed): number => {
    if (isJson(sighting)) return sighting.bodyOnly ? 0 : 5;
    if (sighting.kind === "block") return isVague(sighting) ? 1 : 4;
    if (sighting.kind === "phrase") return isExit(sighting) ? 0.5 : isStatus(sighting) ? 2 : 3;
    return sighting.confidence === "exact" ? 2.5 : 0.7;
  };
  const [kept, other] = rank(later) > rank(earlier) ? [later, earlier] : [earlier, later];
  const bothStand = kept.kind === other.kind || (isJson(kept) && isJson(other));
  const isSeparate = later.start >= earlier.end && other.kind === "block" && !isVague(other);
  if (bothStand || isSeparate || (isJson(kept) && (isStatus(other) || isExit(other)))) return undefined;
  if (
    other.kind === "mention" &&
    other.entry &&
    kept.kind === "block" &&
    couldBe(kept, other.catalog) &&
    kept.confidence !== "exact"
  ) {
    return { ...kept, catalog: other.catalog, code: other.code, entry: other.entry, confidence: other.confidence };
  }
  // A code in the middle of a line takes the line's message.
  return { ...kept, report: { ...kept.report, message: kept.report.message ?? other.report.message } };
};

const blockAndItsJson: Rule = (earlier, later, gap) => {
  const [block, json] = earlier.kind === "block" ? [earlier, later] : [later, earlier];
  if (block.kind !== "block" || !isJson(json) || !couldBe(block, json.catalog)) return undefined;
  const { message } = block.report;
  const sameMessage = message !== undefined && json.report.message?.startsWith(message.slice(0, 30)) === true;
  const agrees = block.confidence === "exact" ? block.code === json.code : sameMessage;
  const isNear = gap <= (sameMessage ? MAX_GAP.trace : MAX_GAP.blockToJson);
  return agrees && isNear && block === earlier ? spanning(json, earlier, later) : undefined;
};

const leadIn: Rule = (earlier, later, gap) => {
  const isLeadIn = ({ format }: Sighting): boolean => format?.kind === "text" && format.leadIn;
  if (!isLeadIn(earlier) || isLeadIn(later) || gap > MAX_GAP.adjacent || later.kind === "mention") return undefined;
  const catalog = later.catalog ?? earlier.catalog;
  if (!couldBe(earlier, catalog) || !couldBe(later, catalog) || earlier.confidence === "exact") return undefined;
  const entry = later.entry ?? later.candidates?.find((candidate) => candidate.catalog === catalog);
  const evidence = ["The wording matches, and the line above is the same tool's."];
  const settled = later.catalog
    ? {}
    : ({ catalog, entry, code: entry?.code ?? null, confidence: "likely", evidence } as const);
  return { ...spanning(later, earlier, later), ...settled, leadIns: [earlier, ...(later.leadIns ?? [])] };
};

const statusAndBody: Rule = (earlier, later, gap, library) => {
  const [status, body] = isStatus(earlier) ? [earlier, later] : [later, earlier];
  if (!isStatus(status) || !isJson(body) || (body.bodyOnly && status.kind === "success")) return undefined;
  const isHead = roleOf(status) === "response-head";
  const { httpStatus, retryAfterMs } = status.report;
  const agrees = httpStatus === (body.report.httpStatus ?? body.entry?.httpStatus[0]);
  const reach =
    status !== earlier ? (isHead ? -1 : 1) : agrees ? MAX_GAP.trace : isHead ? MAX_GAP.headToBody : MAX_GAP.adjacent;
  if (gap > reach || body.actual?.status !== undefined) return undefined;
  const report = { ...body.report, retryAfterMs: retryAfterMs ?? body.report.retryAfterMs };
  const entry = body.code === null && body.catalog === null ? library.numbered("http", httpStatus ?? 0) : undefined;
  const identity = entry && ({ catalog: entry.catalog, code: entry.code, entry, confidence: "exact" } as const);
  return {
    ...spanning(body, earlier, later),
    ...identity,
    report,
    bodyOnly: false,
    actual: { ...body.actual, status: httpStatus },
  };
};

const exitStatus: Rule = (earlier, later, gap) => {
  const [status, failure] = isExit(later) ? [later, earlier] : [earlier, later];
  if (!isExit(status) || failure.kind === "success" || failure.bodyOnly) return undefined;
  const exit = status.report.exitCode as number;
  if (
    gap > (status === later ? MAX_GAP.exitStatus : MAX_GAP.adjacent) ||
    (status.kind === "success" && (status === earlier || gap > 1))
  )
    return undefined;
  const stated = failure.report.exitCode ?? failure.actual?.exit;
  const isExpected = stated === exit || failure.entry?.exitCodes.includes(exit) === true;
  // A process that was killed failed for a reason of its own.
  if (exit >= FIRST_SIGNAL_EXIT && exit < 160 && !isExpected) return undefined;
  // Each wrapper around a failed command reports an exit of its own. The innermost says the most.
  if (isExit(failure))
    return stated === exit && earlier.phrase === later.phrase
      ? undefined
      : exit > 2 && !isExpected
        ? undefined
        : earlier;
  const merged = { ...failure, actual: { exit, ...failure.actual } };
  return status === later ? { ...merged, endLine: later.endLine } : merged;
};

/** A runtime names one failure several times: in its message, in a dump of the error, and in chained errors. */
const sameStandardCode: Rule = (earlier, later, gap) => {
  if (!earlier.entry || earlier.entry !== later.entry || gap > MAX_GAP.trace) return undefined;
  if (later.kind === "mention") return earlier.kind === "mention" ? undefined : earlier;
  if (earlier.kind === "mention") return later;
  if (
    earlier.kind !== "phrase" ||
    later.kind === "envelope" ||
    later.kind === "block" ||
    roleOf(later) === "response-head"
  )
    return undefined;
  if (earlier.phrase === later.phrase && firstWord(earlier) === firstWord(later)) return undefined;
  const isFuller = later.kind === "phrase" && earlier.report.message?.endsWith(`code ${earlier.code}`);
  const context = { ...earlier.report.context, ...later.report.context };
  return { ...spanning(earlier, earlier, later), report: { ...(isFuller ? later : earlier).report, context } };
};

/** Wording that could be anyone's adds nothing beside a failure that was recognised. */
const vagueBesideKnown: Rule = (earlier, later, gap) => {
  const [vague, known] = isVague(earlier) ? [earlier, later] : [later, earlier];
  const isKnown =
    !isVague(known) && known.kind !== "success" && known.kind !== "mention" && !known.bodyOnly && !isExit(known);
  return isVague(vague) && vague.catalog === null && isKnown && gap <= MAX_GAP.adjacent ? known : undefined;
};

const RULES = [overlapping, blockAndItsJson, leadIn, statusAndBody, exitStatus, sameStandardCode, vagueBesideKnown];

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
