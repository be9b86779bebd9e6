import MiniSearch from "minisearch";
import { foldCode } from "../catalog/library.ts";
import { matchTemplate, parseTemplate, type Template } from "../decode/recognise/template.ts";
import type { SearchDocument } from "./document.ts";
import { type Filters, PAGE_SIZE, type SearchHit, type SearchRequest, type SearchResponse } from "./request.ts";
import { termOf, wordsOf } from "./terms.ts";

type Indexed = SearchDocument & { id: number; folds: string[]; templates: Template[] };

/** Each kind of match outranks all those below it. Within one, the text's relevance decides. */
const TIER = { exact: 8, respelled: 7, number: 6, inText: 5, message: 4, prefix: 3, typo: 2, words: 0 };
const BOOSTS = { name: 3, keywords: 2.5, summary: 1.5, wording: 1, causes: 0.8 };
const MAX_QUERY = 500;
const MAX_WORDS = 12;
const NUMBER_QUERY =
  /^(?:(exit(?:ed)?|http|status|error)(?: with)?(?: (?:code|status|error))? ?)?(\d{1,3})(?: error)?$/;
const MARKER = /^(?:\[\w+\] ?|(?:fatal|error): )+/i;

const passes = (doc: Indexed, { catalog, category, verdict, exit, status }: Filters): boolean =>
  (!catalog || doc.catalog === catalog) &&
  (!category || doc.category === category) &&
  (!verdict || doc.verdict === verdict) &&
  (!exit || doc.exits.includes(Number(exit))) &&
  (!status || doc.statuses.includes(Number(status)));

const standing = (doc: Indexed): number => (doc.brief ? 0.55 : 1) * (doc.retired ? 0.9 : 1);

function fieldOf(doc: Indexed, field: string): string {
  if (field === "name") return [doc.code, doc.title].join(" ");
  if (field === "wording") return [...new Set(doc.templates.flatMap(({ texts }) => texts.flatMap(wordsOf)))].join(" ");
  return field === "causes" ? [doc.causes, ...doc.aliases].join(" ") : Reflect.get(doc, field);
}

/** One ranking for the search box, the list of codes and the API. */
export class SearchIndex {
  private readonly docs: Indexed[];
  private readonly text = new MiniSearch<Indexed>({
    fields: Object.keys(BOOSTS),
    extractField: fieldOf,
    tokenize: wordsOf,
    processTerm: termOf,
  });
  private readonly codes = new MiniSearch<Indexed>({ fields: ["folds"], tokenize: (text) => text.split(",") });
  private readonly tools = new Map<string, string>();

  constructor(documents: SearchDocument[]) {
    this.docs = documents.map((doc, id) => ({
      ...doc,
      id,
      folds: [doc.code, ...doc.aliases].map(foldCode),
      templates: doc.messages.map(parseTemplate),
    }));
    this.text.addAll(this.docs);
    this.codes.addAll(this.docs);
    for (const { catalog, tool, isNumber } of this.docs) {
      if (!isNumber)
        for (const name of [tool.toLowerCase(), catalog.replaceAll("-", " "), catalog]) this.tools.set(name, catalog);
    }
  }

  search({ q, offset = 0, limit = PAGE_SIZE, ...filters }: SearchRequest): SearchResponse {
    const query = q.trim().slice(0, MAX_QUERY);
    const terms = new Map<number, string[]>();
    const ranked = (query ? this.rank(query, terms) : this.docs).filter((doc) => passes(doc, filters));
    const typed = wordsOf(query).flatMap((word) => termOf(word) ?? []);
    const results = ranked.slice(offset, offset + limit).map((doc): SearchHit => {
      const { catalog, tool, code, title, summary, url, category, verdict, brief, retired } = doc;
      return {
        catalog,
        tool,
        code,
        title,
        summary,
        url,
        category,
        verdict,
        brief,
        retired,
        terms: terms.get(doc.id) ?? typed,
      };
    });
    return { results, total: ranked.length };
  }

  /** Separates the name of a tool from the rest of a query. */
  private splitTool(query: string): { tool?: string; rest: string } {
    const padded = ` ${query.toLowerCase()} `;
    for (const [name, tool] of this.tools) {
      const at = padded.indexOf(` ${name} `);
      if (at >= 0) return { tool, rest: `${query.slice(0, at)}${query.slice(at + name.length + 1)}`.trim() };
    }
    return { rest: query };
  }

  private rank(query: string, terms: Map<number, string[]>): Indexed[] {
    const { tool, rest } = this.splitTool(query);
    const tiers = new Int8Array(this.docs.length).fill(-1);
    const scores = new Float64Array(this.docs.length);
    const lift = ({ id }: Indexed, tier: number): void => {
      tiers[id] = Math.max(tiers[id] as number, tier);
    };
    const [, numberKind, number] = NUMBER_QUERY.exec(rest.toLowerCase()) ?? [];
    if (!number) this.scoreWords(rest, scores, terms);

    const [whole, folded] = [foldCode(query), foldCode(rest)];
    const message = query.replace(MARKER, "");
    const tokens = rest.match(/[\w-]*(?:_|[A-Z]{3})[\w-]+|-\d{4,}/g) ?? [];
    const isCodeLike = folded.length >= 3 && !number && (!rest.includes(" ") || /\d/.test(rest));
    for (const doc of this.docs) {
      if (doc.code === query || doc.aliases.includes(query)) lift(doc, doc.code === query ? TIER.exact : TIER.number);
      else if (!number && doc.folds.includes(whole)) lift(doc, TIER.respelled);
      if (
        message.includes(" ") &&
        doc.templates.some((template) => template.fixedLength > 8 && matchTemplate(template, message))
      )
        lift(doc, TIER.message);
      const isOfTool = !tool || doc.catalog === tool;
      if (!number && tokens.some((token) => token === doc.code || doc.aliases.includes(token)))
        lift(doc, isOfTool ? TIER.inText : TIER.typo);
      if ((scores[doc.id] as number) > 0 || (!rest && isOfTool)) lift(doc, TIER.words);
      if (!isOfTool) {
        scores[doc.id] = (scores[doc.id] as number) * 0.15;
      } else if (number) {
        const lists = [numberKind === "http" ? [] : doc.exits, numberKind?.startsWith("exit") ? [] : doc.statuses];
        if (lists.some((list) => list.includes(Number(number)))) lift(doc, doc.isNumber ? TIER.respelled : TIER.number);
      } else if (doc.folds.includes(folded) || doc.folds.includes(`e${folded}`))
        lift(doc, doc.code === rest ? TIER.respelled : TIER.inText);
      else if (isCodeLike && /[\d_A-Z-]/.test(rest) && doc.folds.some((fold) => fold.startsWith(folded)))
        lift(doc, TIER.prefix);
    }
    if (isCodeLike && folded.length >= 6) {
      for (const { id, score } of this.codes.search(folded, { fuzzy: folded.length > 9 ? 2 : 1 })) {
        lift(this.docs[id] as Indexed, TIER.typo);
        scores[id] = (scores[id] as number) + score;
      }
    }
    const worth = this.docs.map((doc) => ((scores[doc.id] as number) + 1) * standing(doc));
    return this.docs
      .filter(({ id }) => (tiers[id] as number) >= 0)
      .sort(
        (a, b) =>
          (tiers[b.id] as number) - (tiers[a.id] as number) || (worth[b.id] as number) - (worth[a.id] as number),
      );
  }

  private scoreWords(query: string, scores: Float64Array, terms: Map<number, string[]>): void {
    const words = wordsOf(query).filter(termOf).slice(0, MAX_WORDS);
    const hits = this.text.search(words.join(" "), {
      boost: BOOSTS,
      prefix: (term, index, all) => index === all.length - 1 && term.length >= (all.length === 1 ? 2 : 3),
      fuzzy: (term) => (term.length >= 5 ? 1 : false),
      weights: { prefix: 0.4, fuzzy: 0.2 },
    });
    // Far down a long query's results, one common word is all that matched.
    const floor = (hits[0]?.score ?? 0) * 0.05;
    for (const hit of hits) {
      if (hit.score < floor) break;
      scores[hit.id] = hit.score;
      terms.set(hit.id, hit.terms);
    }
  }
}
