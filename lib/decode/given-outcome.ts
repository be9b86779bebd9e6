import type { Library } from "../catalog/library.ts";
import { usesOfNumber } from "../catalog/numbers.ts";
import type { DecodeOptions } from "./finding.ts";
import { exactly } from "./recognise/identify.ts";
import type { Sighting } from "./recognise/sighting.ts";

const MAX_CANDIDATES = 8;

/** The last failure, with the exit code and status that the user gave. */
export function withGivenOutcome(sighting: Sighting, { exit, status }: DecodeOptions): Sighting {
  if (exit === undefined && status === undefined) return sighting;
  return { ...sighting, actual: { exit: exit ?? sighting.actual?.exit, status: status ?? sighting.actual?.status } };
}

function fromNumber(library: Library, { exit, status, catalog }: DecodeOptions): Sighting | undefined {
  const isHttp = status !== undefined && status >= 400;
  const number = isHttp ? status : exit;
  if (!number) return undefined;
  const base = {
    kind: "phrase",
    start: 0,
    end: 0,
    report: isHttp ? { httpStatus: number } : { exitCode: number },
  } as const;
  const tool = library.catalog(catalog);
  const { meanings: rows = [], entries: candidates = [] } = tool
    ? usesOfNumber(tool, isHttp ? "http" : "exit", number)
    : {};
  if (tool && rows.length + candidates.length > 0) {
    const evidence = [`The output names no error, so this rests on the number ${number} alone.`, ...rows];
    return {
      ...base,
      catalog: tool.id,
      code: null,
      confidence: "ambiguous",
      candidates: candidates.slice(0, MAX_CANDIDATES),
      evidence,
    };
  }
  const entry = library.numbered(isHttp ? "http" : "exit", number);
  const evidence = ["No standard gives this number a meaning. Name the tool to see what it means there."];
  return {
    ...base,
    ...(entry ? exactly(entry) : { catalog: null, code: String(number), confidence: "none", evidence }),
  };
}

/** What a failing exit code or status means when the output reports no failure. */
export function failureFromOutcome(
  library: Library,
  options: DecodeOptions,
  success: Sighting | undefined,
): Sighting | undefined {
  // Read as a failure, a success envelope shows what its format says is missing.
  const breaksContract = options.exit && success?.format?.kind === "json" && success.format.rules.length > 0;
  return breaksContract
    ? { ...success, kind: "envelope", actual: { exit: options.exit } }
    : fromNumber(library, options);
}
