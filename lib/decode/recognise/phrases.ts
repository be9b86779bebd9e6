import type { Library } from "../../catalog/library.ts";
import { contentStart } from "../text/prefix.ts";
import { exactly, identifyOwn } from "./identify.ts";
import { type Line, type Page, spanOfLines, speaksOfFailure } from "./lines.ts";
import type { Phrase, PhraseSet } from "./phrase-patterns.ts";
import { readResponseHead } from "./response-head.ts";
import type { Identity, Report, Sighting } from "./sighting.ts";
import type { Captures } from "./template.ts";

type PhraseMatch = { phrase: Phrase; at: number; end: number; captures: Captures };

function* matchesOf(phrase: Phrase, text: string): Generator<PhraseMatch> {
  phrase.pattern.lastIndex = 0;
  for (let match = phrase.pattern.exec(text); match; match = phrase.pattern.exec(text)) {
    const captures = Object.fromEntries(phrase.slots.map((name, index) => [name, match[index + 1] as string]));
    yield { phrase, at: match.index, end: match.index + match[0].length, captures };
  }
}

function identify(
  library: Library,
  { format, byText }: PhraseSet,
  { code, wording, titled }: Captures,
): Identity | undefined {
  if (code === undefined) {
    const entry = byText.get((wording ?? titled ?? "").toLowerCase());
    return entry && exactly(entry);
  }
  if (format.codes === "foreign") return { catalog: null, code, confidence: "exact" };
  const isNumber = library.owner(format).numbering && /^\d+$/.test(code);
  return (
    identifyOwn(library, format, code) ??
    (isNumber ? { catalog: format.catalog, code, confidence: "exact" } : undefined)
  );
}

/** The first of a format's phrases that a text holds and `accepts` allows. */
export function findPhrase(
  library: Library,
  set: PhraseSet,
  text: string,
  accepts: (match: PhraseMatch) => boolean = () => true,
): (PhraseMatch & { identity: Identity }) | undefined {
  for (const phrase of set.phrases) {
    for (const match of matchesOf(phrase, text)) {
      const identity = identify(library, set, match.captures);
      if (identity && accepts(match)) return { ...match, identity };
    }
  }
  return undefined;
}

function contextOf(set: PhraseSet, text: string): Captures {
  const found = set.context.flatMap((phrase) => matchesOf(phrase, text).next().value?.captures ?? []);
  const { code, wording, number, _, ...context } = Object.assign({}, ...found.reverse());
  return context;
}

function sightingOn(page: Page, set: PhraseSet, index: number): Sighting | undefined {
  const { library } = page.knowledge;
  const { format } = set;
  const line = page.lines[index] as Line;
  const start = contentStart(line.text);
  const match = findPhrase(library, set, line.text, ({ phrase, at, end }) => {
    const isWholeLine = at <= start && end >= line.text.length - 1;
    const rest = line.text.slice(0, at) + line.text.slice(end);
    return !page.isCovered(line.start + at) && (!phrase.needsFailureWord || isWholeLine || speaksOfFailure(rest));
  });
  if (!match) return undefined;
  const column = Math.min(start, match.at);
  const content = line.text.slice(column);
  const { numbering } = library.owner(format);
  const number = format.codes === "foreign" ? Number.NaN : Number(match.identity.code);
  const head = format.role === "response-head" ? readResponseHead(page, index, match.at) : undefined;
  const report: Report = {
    message: match.captures.message ?? content.replace(/^(?:Uncaught )?Error: /, ""),
    context: contextOf(set, content),
    exitCode: numbering === "exit" ? number : undefined,
    httpStatus: numbering === "http" && number ? number : undefined,
    retryAfterMs: head?.retryAfterMs,
  };
  if (number > (numbering === "exit" ? 255 : 599) || (numbering === "http" && number < 200)) return undefined;
  const succeeded = numbering === "exit" ? number === 0 : numbering === "http" && number < 400;
  const span = spanOfLines(page, line, column, head?.last);
  return {
    kind: succeeded ? "success" : "phrase",
    ...match.identity,
    ...span,
    format,
    report,
    phrase: match.phrase.source,
  };
}

/** Finds the standards' codes in the wording of runtimes and shells. A line gives its most specific one. */
export function recognisePhrases(page: Page): Sighting[] {
  const { library, phraseSets } = page.knowledge;
  // A bare number says least, so any other standard on the same line comes first.
  const isNumbered = ({ format }: PhraseSet): number => Number(Boolean(library.owner(format).numbering));
  const sets = [...phraseSets].sort((a, b) => isNumbered(a) - isNumbered(b));
  return page.lines.flatMap((line, index) => {
    if (
      !line.isCued ||
      (page.isCovered(line.start + contentStart(line.text)) && page.isCovered(line.start + line.text.length - 1))
    )
      return [];
    for (const set of sets) {
      const sighting = sightingOn(page, set, index);
      if (sighting) return [sighting];
    }
    return [];
  });
}
