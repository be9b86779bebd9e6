import type { Library } from "../catalog/library.ts";
import { entriesAt, entryAt, numbersOf } from "./paths.ts";

/** Whether a path asks for the page of a code, catalog or number that does not exist. */
export function isMissingPage(library: Library, path: string): boolean {
  const [section, first, ...rest] = path.split("/").filter(Boolean);
  if (first === undefined || /\.(?:json|md)$/.test(path)) return false;
  if (section === "catalogs") return !library.catalog(first);
  if (section === "numbers")
    return !((first === "exit" || first === "http") && numbersOf(library, first).includes(Number(rest[0])));
  if (section !== "errors") return false;
  return rest.length > 0
    ? !entryAt(library, first, rest)
    : entriesAt(library, first).length === 0 && !library.catalog(first);
}
