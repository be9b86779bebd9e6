export const VERDICTS = ["retry", "fix-first", "check-first", "stop", "unknown"] as const;

export type Verdict = (typeof VERDICTS)[number];

/** How each verdict is named and explained, on every page and in every report. */
export const VERDICT_WORDS: Record<Verdict, { label: string; meaning: string }> = {
  retry: { label: "Retry", meaning: "The same call may work if you run it again." },
  "fix-first": { label: "Fix first", meaning: "Change something, then run it again." },
  "check-first": { label: "Check first", meaning: "It may have half happened, so look before you run it again." },
  stop: { label: "Stop", meaning: "Nothing that the caller does will help." },
  unknown: { label: "Unknown", meaning: "Nothing says whether a retry is safe." },
};
