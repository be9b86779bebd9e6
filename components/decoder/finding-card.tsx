import { type ReactNode, useState } from "react";
import type { ExplainedRef, Finding, Place } from "@/lib/decode/finding";
import { plural, valueText } from "@/lib/wording";
import { Steps } from "../steps";
import { prose, visible } from "../ui/text";
import { VerdictPanel } from "../verdict";

const MAX_SHOWN = 2000;
const MAX_CONTEXT_ROWS = 30;
const clipped = (text: string): ReactNode => visible(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="space-y-1.5 text-sm">
      <h3 className="font-semibold text-muted text-xs uppercase tracking-wide">{title}</h3>
      {children}
    </div>
  );
}

function References({ title, items }: { title: string; items: ExplainedRef[] }): ReactNode {
  return (
    items.length > 0 && (
      <Part title={title}>
        {items.map(({ url, code, tool, summary }) => (
          <p key={url}>
            <a className="link wrap-anywhere font-mono" href={url}>
              {code}
            </a>{" "}
            <span className="text-muted">{tool}.</span> {prose(summary)}
          </p>
        ))}
      </Part>
    )
  );
}

export function FindingCard({ finding, onChoose }: { finding: Finding; onChoose: (place: Place) => void }): ReactNode {
  const { code, tool, url, summary, confidence, message, retry, steps, problems, places, count, cause } = finding;
  const [visits, setVisits] = useState(0);
  const place = places[visits % places.length] as Place;
  const facts = [
    tool ?? "Unknown tool",
    finding.formatName,
    finding.exitCode !== null && `exit ${finding.exitCode}`,
    finding.httpStatus && `HTTP ${finding.httpStatus}`,
    count > 1 && plural(count, "time"),
  ];
  const context = [...(cause ? [["cause", cause] as const] : []), ...Object.entries(finding.context)].slice(
    0,
    MAX_CONTEXT_ROWS,
  );
  return (
    <article className="card space-y-4">
      <div className="space-y-1.5">
        <div className="flex items-start gap-2">
          <h2 className="wrap-anywhere mr-auto font-semibold text-lg">
            {code === null ? "Error with no code" : <span className="font-mono">{clipped(code)}</span>}{" "}
            {(confidence === "likely" || confidence === "ambiguous") && (
              <span className="tag border-warn align-middle text-warn">{confidence}</span>
            )}
          </h2>
          <button
            type="button"
            className="button"
            title="Show it in the paste"
            onClick={() => {
              onChoose(place);
              setVisits(visits + 1);
            }}
          >
            {visits > 0 && count > 1 ? "Next: line" : "Line"} {place.line}
          </button>
        </div>
        <p className="text-muted text-sm">{facts.filter(Boolean).join(" · ")}</p>
        {summary && <p className="text-base">{prose(summary)}</p>}
        {message && <pre className="border-line border-l-2 pl-3 text-muted">{clipped(message)}</pre>}
      </div>
      {finding.evidence.length > 0 && (
        <p className="text-sm">
          {prose(finding.evidence.join(" "))}{" "}
          {confidence === "ambiguous" && "If you know the tool, choose it under the paste."}
        </p>
      )}
      <VerdictPanel {...retry} />
      {steps.length > 0 && (
        <Part title="What to do">
          <Steps steps={steps} />
        </Part>
      )}
      <References
        title={url ? "It could also be" : "It could be"}
        items={finding.candidates.filter((candidate) => candidate.url !== url)}
      />
      <References title="Causes" items={finding.causes} />
      {context.length > 0 && (
        <Part title="Context">
          <dl className="wrap-anywhere grid grid-cols-[fit-content(40%)_1fr] gap-x-4 font-mono text-[13px]">
            {context.map(([key, value]) => (
              <div key={key} className="contents">
                <dt className="text-muted">{clipped(key)}</dt>
                <dd>{clipped(valueText(value))}</dd>
              </div>
            ))}
          </dl>
        </Part>
      )}
      {(problems.length > 0 || finding.validated) && (
        <Part title="Validation">
          {finding.validated && problems.every(({ level }) => level !== "error") && (
            <p className="text-good">✓ Valid as {finding.formatName}.</p>
          )}
          {problems.map((problem) => (
            <button
              key={`${problem.pointer} ${problem.message}`}
              type="button"
              className="block min-h-6 w-full rounded text-left hover:bg-panel"
              onClick={() => onChoose(problem)}
            >
              <strong className={problem.level === "error" ? "text-bad" : "text-warn"}>
                {problem.level === "error" ? "Error" : "Note"}
              </strong>{" "}
              <span className="text-muted">
                {problem.line}:{problem.column}
              </span>{" "}
              {prose(problem.message)}
            </button>
          ))}
        </Part>
      )}
      {url && (
        <p className="text-sm">
          <a className="link" href={url}>
            Read the page for {code}
          </a>
        </p>
      )}
      {finding.docsUrl && (
        <p className="wrap-anywhere text-muted text-sm">
          Your paste links to{" "}
          <a className="link" rel="noreferrer nofollow" href={finding.docsUrl}>
            {finding.docsUrl}
          </a>
        </p>
      )}
    </article>
  );
}
