const TABLE_BITS = 18;
const PAIR_FACTOR = 0x9e3779b1;
const [SEPARATOR, LOWER, UPPER, DIGIT, SKIPS] = [0, 1, 2, 3, 4];
const BACKSLASH = 92;

const ASCII_CLASS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[a-z]/.test(character)) return LOWER;
  if (/[A-Z]/.test(character)) return UPPER;
  if (/\d/.test(character)) return DIGIT;
  return character === "\\" || character === "[" ? SKIPS : SEPARATOR;
});

const slotOf = (hash: number): number => Math.imul(hash, 0x85ebca6b) >>> (32 - TABLE_BITS);

/** The last offset of a colour code or backslash escape at `offset`, which must not be glued to the next word. */
function endOfEscape(text: string, offset: number): number {
  if (text.charCodeAt(offset) === BACKSLASH) {
    const next = text[offset + 1];
    return offset + (next === "u" ? 5 : next === "x" ? 3 : next === "n" || next === "t" || next === "r" ? 1 : 0);
  }
  let end = offset + 1;
  for (let code = text.charCodeAt(end); code >= 48 && code <= 59 && end < offset + 24; ) code = text.charCodeAt(++end);
  return text[end] === "m" || text[end] === "K" ? end : offset;
}

/**
 * Finds any of thousands of words and pairs of words in one pass, so that most of a large log is never parsed.
 * Case and separators are ignored. It may report a place that has no cue, but never misses one that has.
 */
export class Cues {
  /** A bit for each cue, small enough to stay in the processor's cache. `hashes` confirms a hit. */
  private readonly table = new Uint8Array(1 << (TABLE_BITS - 3));
  private readonly hashes = new Set<number>();

  /** Adds a word, or two words that stand next to each other. */
  add(words: string[]): void {
    const hashes = words.map((word) =>
      [...word].reduce((hash, letter) => (Math.imul(hash, 31) + (letter.charCodeAt(0) | 32)) | 0, 0),
    );
    const cue = hashes.reduce((previous, hash) => (Math.imul(previous, PAIR_FACTOR) + hash) | 0, 0);
    const slot = slotOf(cue);
    this.hashes.add(cue);
    this.table[slot >> 3] = (this.table[slot >> 3] as number) | (1 << (slot & 7));
  }

  /** The offset of the last character of the first cue between two offsets, or -1. */
  find(text: string, from = 0, to = text.length): number {
    const { table } = this;
    let previous = 0;
    let offset = from;
    while (offset < to) {
      let code = text.charCodeAt(offset);
      let kind = code < 128 ? ASCII_CLASS[code] : SEPARATOR;
      if (kind === SEPARATOR || kind === SKIPS) {
        offset = (kind === SKIPS ? endOfEscape(text, offset) : offset) + 1;
        continue;
      }
      let hash = 0;
      let last: number | undefined;
      do {
        hash = (Math.imul(hash, 31) + (code | 32)) | 0;
        last = kind;
        code = ++offset < to ? text.charCodeAt(offset) : 0;
        kind = code < 128 ? ASCII_CLASS[code] : SEPARATOR;
      } while (kind === LOWER || kind === DIGIT || (kind === UPPER && last !== LOWER));
      const single = slotOf(hash);
      const pairHash = (Math.imul(previous, PAIR_FACTOR) + hash) | 0;
      const pair = slotOf(pairHash);
      const hit = ((table[single >> 3] as number) >> (single & 7)) | ((table[pair >> 3] as number) >> (pair & 7));
      if (hit & 1 && (this.hashes.has(hash) || this.hashes.has(pairHash))) return offset - 1;
      previous = hash;
    }
    return -1;
  }
}

/** A text's words as `Cues` divides them: at anything but ASCII letters and digits, and inside camelCase. */
export const cueWords = (text: string): string[] =>
  text
    .replace(/([a-z])(?=[A-Z])/g, "$1 ")
    .split(/[^A-Za-z\d]+/)
    .filter(Boolean);
