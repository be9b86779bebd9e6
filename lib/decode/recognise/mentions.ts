import { codeOfSlug } from "../../catalog/address.ts";
import type { Library } from "../../catalog/library.ts";
import type { Entry } from "../../catalog/model.ts";
import { originalSpan } from "../text/mapped-text.ts";
import { contentStart } from "../text/prefix.ts";
import { exactly, identifyForeign, probably } from "./identify.ts";
import { type Line, type Page, speaksOfFailure } from "./lines.ts";
import type { Identity, Sighting } from "./sighting.ts";

/** A paste of this many lines or fewer is a question about the codes in it, not a log that happens to name them. */
const SHORT_PASTE = 5;
const DOCS_LINK = /\/errors\/(?:([a-z\d-]{1,64})\/)?([\w.~%-]{1,200})/g;
const WORD = /[A-Za-z][\w.-]{0,118}\w/g;

/** Whether a word could only be a code, unlike `timeout` or `404`. */
export const looksLikeCode = (word: string): boolean => /[A-Za-z].*[_\d]|^[A-Z-]{4,}$|^-\d{4,}$/.test(word);

/** A code with nothing around it to say whose it is. */
function identifyBare(library: Library, word: string, named: string | undefined): Identity | undefined {
  const spelled = library.spelled(word);
  const chosen = spelled.filter((entry) => entry.catalog === named);
  const isOnlyNumericAlias = (entry: Entry): boolean => /^\d+$/.test(word) && entry.code !== word;
  const pool = chosen.length > 0 ? chosen : spelled.filter((entry) => !isOnlyNumericAlias(entry));
  const exact = pool.filter((entry) => entry.code === word || entry.aliases.includes(word));
  const contenders = exact.length > 0 ? exact : pool;
  const [entry] = contenders;
  if (!entry) return undefined;
  if (contenders.length > 1) {
    return {
      catalog: null,
      code: word,
      confidence: "ambiguous",
      candidates: pool,
      evidence: ["More than one catalog has this code."],
    };
  }
  if (exact.length === 0) return probably(entry, `It is \`${entry.code}\` in another spelling.`);
  return exactly(entry, library.owner(entry).kind === "tool" ? word : entry.code);
}

function identifyLinked(library: Library, catalog: string | undefined, segment: string): Identity | undefined {
  const code = codeOfSlug(segment.replace(/\.(?:json|md)$|\.$/, ""));
  const entry = catalog ? library.resolve(catalog, code) : undefined;
  if (entry) return exactly(entry);
  return looksLikeCode(code) && library.named(code).length > 0 ? identifyBare(library, code, undefined) : undefined;
}

function* mentionsOn(page: Page, line: Line, lineCount: number): Generator<[Identity | undefined, number, number]> {
  const { library } = page.knowledge;
  const named = page.options.catalog;
  const start = contentStart(line.text);
  const whole = line.text.slice(start).replace(/^[`'"*]+|[`'"*.?]+$/g, "");
  if (whole.length <= 120 && (looksLikeCode(whole) || lineCount === 1) && !(/\s/.test(whole) && lineCount > 1)) {
    const isPlausible = lineCount <= SHORT_PASTE || library.named(whole).length > 0;
    yield [isPlausible ? identifyBare(library, whole, named) : undefined, start, line.text.length];
  }
  for (const match of line.text.matchAll(DOCS_LINK)) {
    yield [identifyLinked(library, match[1], match[2] as string), match.index, match.index + match[0].length];
  }
  const isShort = lineCount <= SHORT_PASTE;
  if (!isShort && !speaksOfFailure(line.text)) return;
  for (const { 0: word, index } of line.text.matchAll(WORD)) {
    if (!looksLikeCode(word) || library.named(word).length === 0) continue;
    const claimed = identifyForeign(library, word, named);
    // Tools share names such as NOT_FOUND, so in a sentence they only suggest a catalog.
    const bare = claimed || !isShort || !word.includes("_") ? undefined : identifyBare(library, word, named);
    const evidence = ["The code is named, but nothing shows which program printed it."];
    const suggested: Identity | undefined = bare && {
      catalog: null,
      code: word,
      confidence: "ambiguous",
      candidates: library.named(word),
      evidence,
    };
    yield [claimed ?? suggested, index, index + word.length];
  }
}

/** Finds codes that stand alone, in a link to their page, or in a sentence. */
export function recogniseMentions(page: Page): Sighting[] {
  const lineCount = page.isWhole
    ? page.lines.filter(({ text }) => text !== "" && !text.startsWith("```")).length
    : Infinity;
  return page.lines.flatMap((line) => {
    if (!line.isCued) return [];
    const found = new Map<string | null, Sighting>();
    for (const [identity, start, end] of mentionsOn(page, line, lineCount)) {
      if (!identity || found.has(identity.code) || page.isCovered(line.start + start)) continue;
      const span = originalSpan(page.source, { start: line.start + start, end: line.start + end });
      if ([...found.values()].some((other) => other.start < span.end && span.start < other.end)) continue;
      found.set(identity.code, { kind: "mention", ...identity, ...span, report: {} });
    }
    return [...found.values()];
  });
}
