import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { plural } from "@/lib/wording";
import type { WorkerUrls } from "@/lib/workers/protocol";
import { CodeRow } from "../code-list";
import { DecoderOffer } from "./decoder-offer";
import { useSearch } from "./use-search";

const RESULTS = 7;

export default function SearchDialog({
  urls,
  basePath,
  onClose,
}: {
  urls: WorkerUrls;
  basePath: string;
  onClose: () => void;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const [isOpening, setOpening] = useState(false);
  const request = useMemo(() => ({ q: query, limit: RESULTS }), [query]);
  const { response, answered, failed } = useSearch(urls, request);
  const results = query.trim() && answered?.q ? (response?.results ?? []) : [];
  // Enter waits for the answer to what was typed last, so that it never opens an earlier query's result.
  const target = isOpening && answered === request ? results[active]?.url : undefined;
  useEffect(() => dialog.current?.showModal(), []);
  useEffect(() => void (target && location.assign(target)), [target]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Enter") setOpening(true);
    if (!step || results.length === 0) return;
    event.preventDefault();
    setActive((active + step + results.length) % results.length);
  };
  const found = !response
    ? "Loading…"
    : response.total > 0
      ? `${plural(response.total, "code")}. Arrows choose, Enter opens.`
      : "No code matches. Try fewer words.";
  return (
    <dialog
      ref={dialog}
      onClose={onClose}
      closedby="any"
      aria-label="Search"
      className="mx-auto mt-[8vh] w-[min(42rem,94vw)] space-y-2 rounded-xl border border-line bg-page p-3 text-ink shadow-2xl backdrop:bg-black/50"
    >
      <input
        className="field h-11 text-base"
        role="combobox"
        aria-label="Search codes"
        aria-expanded={results.length > 0}
        aria-controls="search-results"
        aria-activedescendant={results[active] && `search-result-${active}`}
        placeholder="A code, a symptom, or exit 137"
        value={query}
        onKeyDown={onKeyDown}
        onChange={(event) => {
          setQuery(event.target.value);
          setActive(0);
          setOpening(false);
        }}
      />
      <DecoderOffer query={query} basePath={basePath} />
      <div id="search-results" role="listbox" aria-label="Results" hidden={results.length === 0}>
        {results.map((item, index) => (
          <a
            key={item.url}
            id={`search-result-${index}`}
            role="option"
            aria-selected={index === active}
            href={item.url}
            className="block rounded-md p-2 hover:bg-panel aria-selected:bg-panel"
          >
            <CodeRow item={item} />
          </a>
        ))}
      </div>
      <p role="status" className="px-2 text-muted text-xs">
        {failed
          ? "Search could not be loaded. Check the connection."
          : query.trim()
            ? found
            : "Type to search every catalog. Escape closes."}
      </p>
    </dialog>
  );
}
