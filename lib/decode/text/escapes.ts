const SIMPLE: Record<string, string> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  f: "\f",
  '"': '"',
  "'": "'",
  "`": "`",
  "\\": "\\",
  "/": "/",
};

/** A backslash escape of JSON, Python, Go, Rust or JavaScript. */
export const ESCAPE =
  /\\(?:u[\da-fA-F]{4}|u\{[\da-fA-F]{1,5}\}|U000[\da-fA-F]{5}|(?:x[\da-fA-F]{2})(?:\\x[89abAB][\da-fA-F]){0,3}|.)/g;

/** What one match of `ESCAPE` stands for. An unknown escape, as in a Windows path, stays as it is. */
export function unescapeOne(sequence: string): string {
  if (sequence.length === 2) return SIMPLE[sequence.charAt(1)] ?? sequence;
  if (sequence[1] !== "x") return String.fromCodePoint(Number.parseInt(sequence.replace(/^..\{?/, ""), 16));
  const bytes = sequence
    .split("\\x")
    .slice(1)
    .map((hex) => Number.parseInt(hex, 16));
  // Several in a row are the UTF-8 of a Python bytes value.
  return bytes.length > 1 ? new TextDecoder().decode(Uint8Array.from(bytes)) : String.fromCharCode(...bytes);
}
