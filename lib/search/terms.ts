const STOP_WORDS = new Set(
  "a an and are as at be by can do does for from get getting got has have how i if in is it its keep keeps me my of on or says so that the there this to trying was what when why with".split(
    " ",
  ),
);

/** A text's words, divided at separators and inside camelCase. */
export const wordsOf = (text: string): string[] =>
  text
    .replace(/\b(?:can['’]?t|cannot)\b/gi, "can not")
    .replace(/n['’]t\b/gi, " not")
    .replace(/(\p{Ll})(?=\p{Lu})/gu, "$1 ")
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** A word as the index holds it: in lower case and without its ending, so that `locked` finds `locks`. */
export function termOf(word: string): string | null {
  const lower = word.toLowerCase();
  if (STOP_WORDS.has(lower)) return null;
  const stem = lower.replace(/ies$/, "y").replace(/(?<=.{3})(?:ing|ed|es|e|(?<!s)s)$/, "");
  return stem.replace(/(?<=..)([bdgmnpt])\1$/, "$1");
}

/** A text in parts, of which the odd ones are words that a search matched. */
export function splitMatches(text: string, terms: string[]): string[] {
  const parts = [""];
  for (const piece of text.split(/(\p{Lu}?\p{Ll}+|[\p{Lu}\p{N}]+)/u)) {
    if (piece && terms.includes(termOf(piece) ?? "")) parts.push(piece, "");
    else parts[parts.length - 1] += piece;
  }
  return parts;
}

/** Whether a query is a program's output, which the decoder reads better than search does. */
export const looksLikeOutput = (query: string): boolean =>
  /\n|[{}].*[:=]|\b(?:error|fatal|exception|hint):\s|\[(?:error|errno)|traceback/i.test(query.trim()) ||
  query.length > 120;
