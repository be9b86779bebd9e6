"use client";
import { type ReactNode, useState } from "react";
import { looksLikeOutput } from "@/lib/search/terms";
import { openInDecoder } from "./decoder-offer";

/** A plain search form. Pasted output goes to the decoder instead, so that it is not sent as a query. */
export function SearchForm({ basePath }: { basePath: string }): ReactNode {
  const [query, setQuery] = useState("");
  const isOutput = looksLikeOutput(query);
  return (
    <form
      action={`${basePath}/errors`}
      className="flex gap-2"
      onSubmit={(event) => {
        if (!isOutput) return;
        event.preventDefault();
        void openInDecoder(query, basePath);
      }}
    >
      <input
        type="search"
        name="q"
        aria-label="Search codes"
        placeholder="A code, a symptom, or exit 137"
        className="field px-3"
        onChange={(event) => setQuery(event.target.value)}
      />
      <button type="submit" className="button">
        {isOutput ? "Decode it" : "Look up"}
      </button>
    </form>
  );
}
