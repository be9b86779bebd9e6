import type { ReactNode } from "react";
import type { Step } from "@/lib/decode/finding";
import { CopyButton } from "./ui/copy-button";
import { alternate, prose, visible } from "./ui/text";

function Command({ command, placeholders }: { command: string; placeholders: string[] }): ReactNode {
  const placeholder = (part: string): ReactNode =>
    placeholders.includes(part) ? (
      <var className="rounded-sm border border-warn border-dashed text-warn" title="Fill this in">
        {part}
      </var>
    ) : (
      visible(part)
    );
  return (
    <div className="flex items-start gap-2 rounded-md border border-line bg-panel p-1 pl-3">
      <pre className="min-w-0 flex-1 py-1.5">{alternate(command.split(/(<[^<>]+>)/), placeholder, visible)}</pre>
      <CopyButton text={command} />
    </div>
  );
}

export function Steps({ steps }: { steps: Step[] }): ReactNode {
  return (
    <ol className="list-decimal space-y-3 pl-5 marker:text-muted">
      {steps.map(({ text, command, source, risk, placeholders }) => (
        <li key={`${text} ${command}`} className="space-y-1.5">
          <p>
            {prose(text)} {source === "input" && <span className="tag">from your paste</span>}
          </p>
          {command && <Command command={command} placeholders={placeholders} />}
          {risk && (
            <p className="text-bad text-sm">
              <strong>Risky.</strong> {risk}
            </p>
          )}
        </li>
      ))}
    </ol>
  );
}
