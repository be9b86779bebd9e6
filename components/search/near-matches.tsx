"use client";
import { type ReactNode, useEffect, useState } from "react";
import type { Listing } from "@/lib/search/document";
import type { SearchRequest } from "@/lib/search/request";
import { exactTarget, missingCodeRequest } from "@/lib/site/missing-code";
import type { WorkerUrls } from "@/lib/workers/protocol";
import { CodeList } from "../code-list";
import { useSearch } from "./use-search";

/** A static host has one 404 page for every address, so the browser finds the near matches, or the page itself. */
export function NearMatches({
  urls,
  basePath,
  served,
}: {
  urls: WorkerUrls;
  basePath: string;
  served?: Listing[];
}): ReactNode {
  const [request, setRequest] = useState<SearchRequest>();
  const items = useSearch(urls, request).response?.results ?? served ?? [];
  const target = request && exactTarget(location.pathname.slice(basePath.length), items);
  useEffect(
    () => setRequest(served ? undefined : missingCodeRequest(location.pathname.slice(basePath.length))),
    [served, basePath],
  );
  useEffect(
    () => void (target && target !== location.pathname.replace(/\/$/, "") && location.replace(target)),
    [target],
  );
  return <CodeList items={items} />;
}
