"use client";
import { type ReactNode, useState } from "react";

const LABEL_MS = 1500;

export function CopyButton({ text, label = "Copy" }: { text: string | (() => string); label?: string }): ReactNode {
  const [outcome, setOutcome] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(typeof text === "string" ? text : text());
      setOutcome("Copied");
    } catch {
      setOutcome("Not allowed");
    }
    setTimeout(setOutcome, LABEL_MS, undefined);
  };
  return (
    <button type="button" className="button min-w-17 justify-center" aria-live="polite" onClick={copy}>
      {outcome ?? label}
    </button>
  );
}
