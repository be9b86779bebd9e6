const QUOTED = /`([^`\n]{2,300})`|(?<![\w'])'([^'\n]{2,300})'(?!\w)|(?<![\w"])"([^"\n]{2,300})"(?!\w)/g;
const AFTER_COLON = /(?:^|: |\b(?:[Rr]un|[Tt]ry|[Uu]se) )(?=[a-z])/g;
const INTRODUCED = /\b(?:run|try|execute)(?: again)?:? $/i;
const PROMPT_BEFORE = /(?:^|[$>#%❯+|\]]|\b(?:Run|run|npx|exec|sudo|failed:|Running:?|\d+Z))\s*(?:\S*\/)?$/;
const PROSE_START = /^(?:add|check|choose|contact|ensure|fix|provide|remove|retry|run|see|set|try|use|verify|wait) /;

/** Whether a command line starts with one of a tool's programs. */
export const runsProgram = (command: string, programs: string[]): boolean =>
  programs.some((program) => command === program || command.startsWith(`${program} `));

/** Whether a line of a log or terminal shows one of a tool's programs being run. */
export const invokes = (line: string, programs: string[]): boolean =>
  programs.some((program) => {
    const at = line.indexOf(`${program} `);
    return at >= 0 && at < 400 && PROMPT_BEFORE.test(line.slice(0, at));
  });

/** Whether a field meant for a command holds one. Tools put sentences there too. */
export function looksLikeCommand(text: string, programs: string[]): boolean {
  if (runsProgram(text, programs)) return true;
  return /^(?:[a-z./~$][\w./+-]*(?:\s|$)|[A-Z_]+=)/.test(text) && !PROSE_START.test(text) && !/[a-z]\.$/.test(text);
}

/** The commands that a hint quotes, or gives after `Run:` and the like. */
export function commandsIn(text: string, programs: string[]): string[] {
  const hint = text.slice(0, 2000);
  const quoted = [...hint.matchAll(QUOTED)].flatMap(({ 1: ticked, 2: single, 3: double, index }) => {
    const command = (ticked ?? single ?? double) as string;
    const isOffered = ticked !== undefined || INTRODUCED.test(hint.slice(Math.max(0, index - 16), index));
    const isCommand =
      command.includes(" ") && (runsProgram(command, programs) || (isOffered && looksLikeCommand(command, [])));
    return isCommand ? [command] : [];
  });
  if (quoted.length > 0) return quoted;
  for (const { 0: lead, index } of hint.matchAll(AFTER_COLON)) {
    const rest = (hint.slice(index + lead.length).split("\n", 1)[0] as string).replace(/\.\s.*$|(?<=\w)\.$/, "");
    const isProse = lead !== ": " && / (?:to|first|or|and|for|if|is|has) |\bfirst$/.test(`${rest} `);
    const isLabelled = lead === ": " && INTRODUCED.test(hint.slice(Math.max(0, index - 16), index + 2));
    if (rest.includes(" ") && !isProse && (runsProgram(rest, programs) || (isLabelled && looksLikeCommand(rest, []))))
      return [rest];
  }
  return [];
}
