import { createHighlighterCore, type HighlighterCore } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";

const MAX_REMEMBERED = 2000;
const remembered = new Map<string, string>();
let highlighter: Promise<HighlighterCore> | undefined;

/** An example of output as escaped, coloured HTML. One that is all JSON is indented first. */
export async function highlight(output: string): Promise<string> {
  const known = remembered.get(output);
  if (known) return known;
  highlighter ??= createHighlighterCore({
    themes: [
      import("shiki/themes/github-light-high-contrast.mjs"),
      import("shiki/themes/github-dark-high-contrast.mjs"),
    ],
    langs: [import("shiki/langs/json.mjs")],
    engine: createJavaScriptRegexEngine(),
  });
  const html = (await highlighter).codeToHtml(indented(output), {
    lang: /^\{/m.test(output) ? "json" : "text",
    themes: { light: "github-light-high-contrast", dark: "github-dark-high-contrast" },
    defaultColor: false,
    tabindex: false,
    tokenizeMaxLineLength: 2000,
  });
  if (remembered.size < MAX_REMEMBERED) remembered.set(output, html);
  return html;
}

function indented(output: string): string {
  try {
    return JSON.stringify(JSON.parse(output), null, 2);
  } catch {
    return output;
  }
}
