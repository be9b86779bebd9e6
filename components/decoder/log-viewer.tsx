import { type ReactNode, useEffect, useRef } from "react";
import { megabytes } from "@/lib/decode/limits";
import { plural, showHidden } from "@/lib/wording";
import type { Excerpt } from "@/lib/workers/protocol";

type Props = {
  size: number;
  isReady: boolean;
  excerpt?: Excerpt;
  chosenLine?: number;
  showLines: (firstLine: number, count: number) => void;
};

const PAGE = 60;
const LINES_ABOVE = 4;

/** A large log, one page of lines at a time. The text itself stays in the worker. */
export function LogViewer({ size, isReady, excerpt, chosenLine = 1, showLines }: Props): ReactNode {
  const frame = useRef<HTMLElement>(null);
  useEffect(
    () => void (isReady && showLines(Math.max(1, chosenLine - LINES_ABOVE), PAGE)),
    [isReady, chosenLine, showLines],
  );
  useEffect(() => {
    if (excerpt) frame.current?.scrollTo(0, 0);
  }, [excerpt]);
  const { firstLine = 1, lines = [], lineCount = 0 } = excerpt ?? {};
  const turn = (label: string, to: number): ReactNode => (
    <button type="button" className="button" onClick={() => to <= lineCount && showLines(Math.max(1, to), PAGE)}>
      {label}
    </button>
  );
  return (
    <div className="rounded-lg border border-line bg-panel">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard */}
      <section ref={frame} tabIndex={0} aria-label="Log" className="h-56 overflow-y-auto p-2 lg:h-92">
        {lines
          .map((text, index) => ({ text, number: firstLine + index }))
          .map(({ text, number }) => (
            <div
              key={number}
              aria-current={number === chosenLine}
              className="flex gap-3 font-mono text-[13px] aria-current:bg-accent/12"
            >
              <span className="min-w-12 shrink-0 select-none text-right text-muted">{number}</span>
              <pre className="min-w-0">{showHidden(text)}</pre>
            </div>
          ))}
      </section>
      <p className="flex items-center gap-2 border-line border-t p-2 text-sm">
        <span className="mr-auto text-muted">
          {megabytes(size)}
          {excerpt && `, ${plural(lineCount, "line")}`}
        </span>
        {turn("Earlier", firstLine - PAGE)}
        {turn("Later", firstLine + PAGE)}
      </p>
    </div>
  );
}
