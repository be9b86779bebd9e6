import { SearchIndex } from "../search/search-index.ts";
import type { FromSearch, ToSearch } from "./protocol.ts";

let index = new SearchIndex([]);

addEventListener("message", ({ data: message }: MessageEvent<ToSearch>) => {
  if (message.type === "setup") index = new SearchIndex(JSON.parse(message.data));
  else postMessage({ id: message.id, response: index.search(message.request) } satisfies FromSearch);
});
