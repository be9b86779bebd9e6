const TRACES: [string, RegExp][] = [
  ["Python", /Traceback \(most recent call last\)|File "[^"\n]{1,300}", line \d+, in /],
  [
    ".NET",
    /\bat [\w.`<>+|[\]]{1,300}\([^)\n]{0,300}\)(?: in [^\n]{1,300}:line \d+)|\n {3}at [A-Z][\w.`<>+|[\]]{1,300}\([^):\n]{0,300}\)|--- End of (?:inner exception )?stack trace/,
  ],
  ["Java", /\bat [\w$./<>]{1,300}\((?:[\w$]{1,100}\.(?:java|kt|scala|groovy):\d+|Native Method|Unknown Source)\)/],
  ["Rust", /thread '[^'\n]{1,100}'(?: \(\d+\))? panicked at|stack backtrace:\s/i],
  ["Go", /goroutine \d+ \[[^\]\n]{1,60}\]:|\.go:\d+ \+0x[\da-f]+/],
  ["Node", /\bat (?:async |new )?[\w$.<>[\] ]{1,200} \([^)\n]{1,300}:\d+:\d+\)|\n\s{1,12}at \S{1,300}:\d+:\d+/],
];

/** The language and place of the first stack trace in a text. */
export function findStackTrace(text: string): { language: string; start: number; end: number } | undefined {
  for (const [language, pattern] of TRACES) {
    const match = pattern.exec(text);
    if (match) return { language, start: match.index, end: match.index + match[0].length };
  }
  return undefined;
}
