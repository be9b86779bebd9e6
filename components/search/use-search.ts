import { useEffect, useRef, useState } from "react";
import type { SearchRequest, SearchResponse } from "@/lib/search/request";
import type { FromSearch, ToSearch, WorkerUrls } from "@/lib/workers/protocol";
import { startWorker } from "@/lib/workers/start-worker";

/** Searches in a worker, which is loaded for the first request. Only the newest request's answer is kept. */
export function useSearch(
  urls: WorkerUrls,
  request: SearchRequest | undefined,
): { response?: SearchResponse; answered?: SearchRequest; failed: boolean } {
  const worker = useRef<Promise<Worker>>(undefined);
  const lastId = useRef(0);
  const [state, setState] = useState<ReturnType<typeof useSearch>>({ failed: false });
  useEffect(
    () => () =>
      void worker.current?.then(
        (started) => started.terminate(),
        () => undefined,
      ),
    [],
  );
  useEffect(() => {
    if (!request) return;
    const id = ++lastId.current;
    worker.current ??= startWorker(urls);
    worker.current.then(
      (started) => {
        started.onmessage = ({ data }: MessageEvent<FromSearch>) =>
          data.id === id && setState({ response: data.response, answered: request, failed: false });
        started.postMessage({ type: "search", id, request } satisfies ToSearch);
      },
      () => {
        worker.current = undefined;
        setState({ failed: true });
      },
    );
  }, [urls, request]);
  return state;
}
