const MASK = "[masked]";
const SECRET_NAME =
  "(?:pass(?:word|wd|phrase)?|pwd|secret|token|api[_-]?key|access[_-]?key|private[_-]?key|account[_-]?key|credentials?|signature|sig|cookie|[_-]key|[_-]auth)";
const BOUNDARY = String.raw`(?:(?<![\w-])|(?<=\\[nrt]))`;

/** In each, group 1 is kept and the rest of the match is the secret. */
const SECRETS = [
  /(-----BEGIN [A-Z ]{0,30}PRIVATE KEY-----)[\s\S]{0,10000}?(?=-----END|$)/g,
  /(:\/\/)[^\s/"'\\]{1,300}(?=@[\w[])/g,
  /((?:authorization|cookie)\\{0,3}["']?\s?[:=]\s?\\{0,3}["']?(?:(?:bearer|basic|token|digest) )?)[^\r\n"'\\]{4,}/gi,
  /(\bBearer )(?![a-z]+\b(?![._~+/-]\w))[\w.~+/=-]{8,}/g,
  new RegExp(
    String.raw`(${SECRET_NAME}(\\{0,3}["'])?\s?(?::|=>?)\s?(\\{0,3}["']))(?:(?!\3)(?:\\.|[^\r\n\\])){1,5000}`,
    "gi",
  ),
  new RegExp(String.raw`(${SECRET_NAME}(?:=|: (?=\S*\d|\S{1,200}\s*$)))[^\s&"'\\,;[{]+`, "gim"),
  new RegExp(
    String.raw`(--[\w-]{0,30}?${SECRET_NAME} |\s(?:-u|--user) [\w.@-]{1,80}:|[?&]key=)(?!-)[^\s&"'\\<]+`,
    "gi",
  ),
  new RegExp(
    String.raw`()${BOUNDARY}(?:(?:sk|pk|rk)[-_][\w-]{16,}|(?:gh[pousr]|github_pat|npm|hf)_\w{20,}|(?:glpat|xox[a-z]|pypi)-[\w-]{10,}|(?:AKIA|ASIA)[A-Z\d]{16}|AIza[\w-]{30,}|ya29\.[\w-]{20,}|eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*)`,
    "g",
  ),
];

/** Masks tokens, keys, passwords and credentials in addresses. It goes by names and shapes, so it can miss one. */
export function maskSecrets(text: string): { text: string; count: number } {
  let count = 0;
  const mask = (match: string, kept: string): string => {
    if (!match.slice(kept.length).startsWith(MASK)) count++;
    return kept + MASK;
  };
  return { text: SECRETS.reduce((masked, pattern) => masked.replace(pattern, mask), text), count };
}
