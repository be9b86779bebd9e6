import { lastAtMost } from "../../collections.ts";

function eachLineStart(text: string, visit: (start: number) => void): void {
  let feed = text.indexOf("\n");
  let carriage = text.indexOf("\r");
  while (feed >= 0 || carriage >= 0) {
    if (carriage >= 0 && (feed < 0 || carriage < feed)) {
      if (carriage + 1 !== feed) visit(carriage + 1);
      carriage = text.indexOf("\r", carriage + 1);
    } else {
      visit(feed + 1);
      feed = text.indexOf("\n", feed + 1);
    }
  }
}

/** Lines of a text with any line ends, numbered from 1. */
export class LineIndex {
  readonly text: string;
  readonly count: number;
  private readonly starts: Uint32Array;

  constructor(text: string) {
    let starts = new Uint32Array(256);
    let count = 1;
    eachLineStart(text, (start) => {
      if (count === starts.length) {
        const larger = new Uint32Array(Math.min(count * 4, text.length + 1));
        larger.set(starts);
        starts = larger;
      }
      starts[count++] = start;
    });
    this.text = text;
    this.count = count;
    this.starts = starts.subarray(0, count);
  }

  lineAt(offset: number): number {
    return lastAtMost(this.starts, offset) + 1;
  }

  /** Where a line starts. Past the last line, the end of the text. */
  start(line: number): number {
    return this.starts[Math.max(line, 1) - 1] ?? this.text.length;
  }

  /** A line without its line end, cut to at most `limit` characters. */
  line(line: number, limit: number): string {
    const start = this.start(line);
    let end = Math.min(this.start(line + 1), start + limit);
    while (end > start && (this.text[end - 1] === "\n" || this.text[end - 1] === "\r")) end--;
    return line < 1 ? "" : this.text.slice(start, end);
  }
}
