import { allExitCodes, type Catalog, type Entry } from "./model.ts";

/** What one catalog's tables say an exit code or HTTP status means, and its entries that come with it, guides first. */
export function usesOfNumber(
  catalog: Catalog,
  kind: "exit" | "http",
  value: number,
): { meanings: string[]; entries: Entry[] } {
  const meanings =
    kind === "http"
      ? catalog.statusTable.filter(({ status }) => status === value).map(({ meaning }) => meaning)
      : catalog.exitTables.flatMap(({ title, rows }) =>
          rows.filter(({ exit }) => exit === value).map(({ meaning }) => `${title}: ${meaning}`),
        );
  const numbersOf = (entry: Entry): number[] =>
    catalog.numbering === kind ? [Number(entry.code)] : kind === "http" ? entry.httpStatus : allExitCodes(entry);
  const entries = catalog.entries.filter((entry) => numbersOf(entry).includes(value));
  return { meanings, entries: entries.sort((a, b) => Number(a.brief) - Number(b.brief)) };
}
