import type { ReactNode } from "react";
import type { DecodeResult, Place } from "@/lib/decode/finding";
import { prose } from "../ui/text";
import { FindingBrowser } from "./finding-browser";
import { FindingCard } from "./finding-card";

const MAX_CARDS = 5;

export function Notice({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="card space-y-2 text-sm">
      <h2 className="font-semibold text-base">{title}</h2>
      {children}
    </div>
  );
}

export function Results({
  result: { findings, successes, unrecognised },
  onChoose,
}: {
  result: DecodeResult;
  onChoose: (place: Place) => void;
}): ReactNode {
  if (findings.length > MAX_CARDS) return <FindingBrowser findings={findings} onChoose={onChoose} />;
  if (findings.length > 0)
    return findings.map((finding) => (
      <FindingCard key={`${finding.places[0]?.start} ${finding.code}`} finding={finding} onChoose={onChoose} />
    ));
  const [success] = successes;
  if (success && !unrecognised) {
    return (
      <Notice title="This is a success">
        <p>
          Line {success.line} reports that {success.tool ?? "the command"} succeeded. If it failed all the same, enter
          its exit code, or paste its stderr too.
        </p>
      </Notice>
    );
  }
  return (
    <Notice title="No known error found">
      {unrecognised && (
        <p>
          {prose(
            `This line reads like an error, but no catalog has its wording: \`${unrecognised.replaceAll("`", "'")}\``,
          )}
        </p>
      )}
      <ul className="list-disc space-y-1 pl-5">
        <li>
          Paste both streams: add <code>2&gt;&amp;1</code> to the command.
        </li>
        <li>
          Run it again with the tool's JSON flag, such as <code>--json</code>. Many tools print no code on a terminal.
        </li>
        <li>Choose the tool, or enter the exit code, under the paste.</li>
      </ul>
    </Notice>
  );
}
