import type { Library } from "../catalog/library.ts";
import { memoise } from "../collections.ts";
import { searchDocuments } from "./document.ts";
import { SearchIndex } from "./search-index.ts";

/** A library's search index, built on first use. */
export const searchIndexOf = memoise((library: Library): SearchIndex => new SearchIndex(searchDocuments(library)));
