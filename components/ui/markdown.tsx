import MarkdownIt from "markdown-it";
import type { ReactNode } from "react";

const parser = new MarkdownIt({ html: false }).disable(["image", "heading", "lheading"]);
parser.validateLink = (url) => /^https?:\/\//i.test(url);

/** A catalog's Markdown. Raw HTML stays text, images are off, and only http(s) links become links. */
export function Markdown({ children }: { children: string }): ReactNode {
  return <div className="markdown" dangerouslySetInnerHTML={{ __html: parser.render(children) }} />;
}
