import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { DecodeOptions } from "@/lib/decode/finding";
import { toFragment } from "@/lib/share/link";
import { maskSecrets } from "@/lib/share/mask";
import { plural, showHidden } from "@/lib/wording";
import { CopyButton } from "../ui/copy-button";

/** A share link for a paste, with a preview of exactly what it carries. */
export function SharePanel({
  text,
  options,
  basePath,
}: {
  text: string;
  options: DecodeOptions;
  basePath: string;
}): ReactNode {
  const masked = useMemo(() => maskSecrets(text), [text]);
  const [outcome, setOutcome] = useState<{ link?: string; refusal?: string }>({});
  useEffect(() => {
    toFragment({ text: masked.text, options }).then(
      (fragment) => setOutcome({ link: `${location.origin}${basePath}/decode#${fragment}` }),
      (error: Error) => setOutcome({ refusal: error.message }),
    );
  }, [masked, options, basePath]);
  return (
    <div className="card space-y-2 text-sm">
      <p>
        The link itself carries the text below, with {plural(masked.count, "secret")} masked. Masking can miss one, so
        read it first.
      </p>
      <textarea
        readOnly
        aria-label="What will be shared"
        className="field h-32 bg-panel py-2 font-mono text-[13px]"
        value={showHidden(masked.text)}
      />
      {outcome.refusal && (
        <p role="alert" className="text-bad">
          {outcome.refusal}
        </p>
      )}
      {outcome.link && (
        <p className="flex items-center gap-2">
          <input readOnly aria-label="Share link" className="field" value={outcome.link} />
          <CopyButton label="Copy link" text={outcome.link} />
        </p>
      )}
    </div>
  );
}
