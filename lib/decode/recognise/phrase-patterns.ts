import type { Library } from "../../catalog/library.ts";
import type { Entry, PhraseFormat } from "../../catalog/model.ts";
import { wordRuns } from "./message-index.ts";
import { isNumericSlot, parseTemplate } from "./template.ts";

export type Phrase = { source: string; pattern: RegExp; slots: string[]; needsFailureWord: boolean };

/** A phrase format compiled against its catalog. */
export type PhraseSet = {
  format: PhraseFormat;
  phrases: Phrase[];
  context: Phrase[];
  /** Entries by the lower-case text that a `{wording}` or `{titled}` slot matches. */
  byText: Map<string, Entry>;
  /** Templates of which a line that matches must hold at least one. */
  cueTexts: string[];
};

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/-]/g, "\\$&");

const anyOf = (texts: string[]): string =>
  [...texts]
    .sort((a, b) => b.length - a.length)
    .map(escaped)
    .join("|") || "(?!)";

/**
 * Builds a pattern that cannot backtrack its way into a hang: a free slot stops at the next fixed character, and
 * each of the slots with several alternatives is used at most once.
 */
function compile(source: string, choices: Map<string, string>, needsFailureWord = false): Phrase {
  const { texts, slots } = parseTemplate(source);
  const unused = new Map(choices);
  const parts = slots.map((name, index) => {
    const next = texts[index + 1] as string;
    const choice = unused.get(name);
    unused.delete(name);
    if (choice) return `(?<![\\w-])(${choice})(?!\\w)${escaped(next)}`;
    if (name === "message" && index === slots.length - 1) return `(.+)${escaped(next)}`;
    const stop = next ? escaped(next.charAt(0)) : "'\",)";
    const isQuoted = /^['"]/.test(next);
    return `${isNumericSlot(name) ? "(-?\\d{1,10})(?!\\d)" : `([^${isQuoted ? "" : "\\s"}${stop}]{1,300})`}${escaped(next)}`;
  });
  const first = texts[0] as string;
  const pattern = new RegExp(`${/^\w/.test(first) ? "(?<![A-Za-z])" : ""}${escaped(first)}${parts.join("")}`, "gi");
  return { source, pattern, slots, needsFailureWord };
}

export function compilePhrases(format: PhraseFormat, library: Library): PhraseSet {
  const { entries, numbering } = library.owner(format);
  const titles = entries.flatMap((entry): [string, Entry][] =>
    entry.title ? [[`${entry.code} ${entry.title}`, entry]] : [],
  );
  const wordings = entries.flatMap((entry) => entry.messages.map((text): [string, Entry] => [text, entry]));
  const lists = new Map([
    ["code", entries.flatMap((entry) => [entry.code, ...entry.aliases])],
    ["wording", wordings.map(([text]) => text)],
    ["titled", titles.map(([text]) => text)],
  ]);
  const choices = new Map([...lists].map(([name, texts]) => [name, anyOf(texts)]));
  if (numbering) choices.set("code", `\\d{1,3}(?![.:]\\d)|${choices.get("code")}`);
  if (format.codes === "foreign") choices.delete("code");

  const sources = [...format.phrases, ...format.phrasesInErrors];
  const cueTexts = sources.flatMap((source) => {
    const template = parseTemplate(source);
    return wordRuns(template).flat().length > 0 ? [source] : template.slots.flatMap((name) => lists.get(name) ?? []);
  });
  return {
    format,
    phrases: sources.map((source, index) => compile(source, choices, index >= format.phrases.length)),
    context: format.context.map((source) => compile(source, choices)),
    byText: new Map([...titles, ...wordings].map(([text, entry]) => [text.toLowerCase(), entry])),
    cueTexts: [...new Set(cueTexts)],
  };
}
