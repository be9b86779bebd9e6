import type { ReactNode } from "react";
import { looksLikeOutput } from "@/lib/search/terms";
import { toFragment } from "@/lib/share/link";

/** The text travels in the fragment, so it is not sent. */
export async function openInDecoder(text: string, basePath: string): Promise<void> {
  location.assign(`${basePath}/decode#${await toFragment({ text, options: {} }).catch(() => "")}`);
}

/** Offers the decoder for a query that is a program's output. */
export function DecoderOffer({ query, basePath }: { query: string; basePath: string }): ReactNode {
  return (
    looksLikeOutput(query) && (
      <p className="flex items-center justify-between gap-3 rounded-md bg-panel p-2 pl-3 text-sm">
        This looks like a program's output.
        <button type="button" className="button text-accent" onClick={() => openInDecoder(query, basePath)}>
          Decode it
        </button>
      </p>
    )
  );
}
