import type { Library } from "../../catalog/library.ts";
import type { JsonFormat } from "../../catalog/model.ts";
import { memoise } from "../../collections.ts";
import { pointerKeys } from "../json/pointer.ts";
import { Cues, cueWords } from "../text/cues.ts";
import { compileLayout, type Layout } from "./layout.ts";
import { MessageIndex, standsUnmarked, wordRuns } from "./message-index.ts";
import { compilePhrases, type PhraseSet } from "./phrase-patterns.ts";
import { parseTemplate, type Template } from "./template.ts";

/** A library's formats and templates, compiled for matching. */
export type Knowledge = {
  library: Library;
  /** In the order in which they are tried. */
  jsonFormats: JsonFormat[];
  layouts: Layout[];
  phraseSets: PhraseSet[];
  messages: MessageIndex;
  cues: Cues;
};

const GENERAL_CUES = [
  "error",
  "errors",
  "err",
  "fatal",
  "fail",
  "failed",
  "failure",
  "ok false",
  "success false",
  "status code",
];

/** Adds the longest pair of neighbouring words, which is likely to be the rarest, or else the longest word. */
function addCue(cues: Cues, runs: string[][]): void {
  const pairs = runs.flatMap((run) => run.slice(1).map((word, index) => [run[index] as string, word]));
  const options = pairs.length > 0 ? pairs : runs.flat().map((word) => [word]);
  const [best] = options.sort((a, b) => b.join("").length - a.join("").length);
  if (best && /\D/.test(best.join(""))) cues.add(best);
}

function cuesFor({ library, jsonFormats, layouts, phraseSets, messages }: Omit<Knowledge, "cues">): Cues {
  const cues = new Cues();
  const addTemplate = (template: Template): void => addCue(cues, wordRuns(template));
  for (const cue of GENERAL_CUES) cues.add(cue.split(" "));
  for (const message of messages.all.filter(standsUnmarked)) addTemplate(message.template);
  for (const { opens, codeLine } of layouts) [...opens, ...(codeLine ? [codeLine] : [])].forEach(addTemplate);
  for (const { cueTexts } of phraseSets) cueTexts.map(parseTemplate).forEach(addTemplate);
  for (const condition of jsonFormats.flatMap((format) => format.match)) {
    const names = Object.entries(condition).map(([pointer, test]) =>
      cueWords(`${pointerKeys(pointer).at(-1)} ${typeof test === "object" ? "" : test}`),
    );
    if (!names.some((words) => cues.find(words.join(" ")) >= 0)) addCue(cues, names.slice(0, 1));
  }
  for (const entry of library.entries.filter((entry) => library.owner(entry).claimsCodes !== "never")) {
    for (const name of [entry.code, ...entry.aliases]) addCue(cues, [cueWords(name)]);
  }
  return cues;
}

export const knowledgeOf = memoise((library: Library): Knowledge => {
  const { formats } = library;
  const compiled = {
    library,
    jsonFormats: formats.filter((format) => format.kind === "json").sort((a, b) => b.priority - a.priority),
    layouts: formats.filter((format) => format.kind === "text").map(compileLayout),
    phraseSets: formats.filter((format) => format.kind === "phrase").map((format) => compilePhrases(format, library)),
    messages: new MessageIndex(library),
  };
  return { ...compiled, cues: cuesFor(compiled) };
});
