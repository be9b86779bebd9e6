import type { ReactNode } from "react";
import type { Library } from "@/lib/catalog/library";
import type { Entry } from "@/lib/catalog/model";
import { listingOf } from "@/lib/search/document";
import { referencesOf, stepsOf, versionNames } from "@/lib/site/entry-data";
import { CodeList } from "../code-list";
import { Example } from "../example";
import { Steps } from "../steps";
import { Markdown } from "../ui/markdown";
import { Section } from "../ui/section";
import { prose } from "../ui/text";
import { VerdictPanel } from "../verdict";
import { EntryFacts } from "./entry-facts";

export function EntryPage({
  entry,
  library,
  basePath,
}: {
  entry: Entry;
  library: Library;
  basePath: string;
}): ReactNode {
  const catalog = library.owner(entry);
  const list = (title: string, entries: Entry[]): ReactNode =>
    entries.length > 0 && (
      <Section title={title}>
        <CodeList items={entries.map((other) => listingOf(library, other))} />
      </Section>
    );
  const twin = library.spelled(entry.code).find((other) => other.catalog === entry.catalog && other !== entry);
  return (
    <div className="mx-auto grid max-w-5xl gap-10 lg:grid-cols-[minmax(0,1fr)_17rem]">
      <article className="min-w-0 space-y-7">
        <div className="space-y-3">
          <p className="flex items-center gap-2 text-sm">
            <a className="link" href={`${basePath}/catalogs/${catalog.id}`}>
              {catalog.name}
            </a>
            {entry.brief && <span className="tag">brief entry</span>}
            {entry.retired && <span className="tag">retired</span>}
          </p>
          <h1>
            <span className="font-mono">{entry.code}</span>
            {entry.title && ` ${entry.title}`}
          </h1>
          <p className="text-lg">{prose(entry.summary)}</p>
          <VerdictPanel
            verdict={entry.verdict}
            reason={entry.why}
            afterMs={entry.retryAfterMs}
            backoff={entry.backoff}
          />
          {entry.retired && (
            <p className="text-muted text-sm">
              {prose(entry.retired.note ?? `Current versions of ${catalog.name} no longer print this code.`)}
            </p>
          )}
          {twin && (
            <p className="text-muted text-sm">
              Not to be confused with{" "}
              <a className="link font-mono" href={twin.url}>
                {twin.code}
              </a>
              .
            </p>
          )}
        </div>
        {entry.steps.length > 0 && (
          <Section title="What to do">
            <Steps steps={stepsOf(entry.steps)} />
          </Section>
        )}
        {entry.cases.map(({ title, verdict, why, steps }) => (
          <Section key={title} title={prose(`When ${title}`)}>
            {verdict && <VerdictPanel verdict={verdict} reason={why} />}
            <Steps steps={stepsOf(steps)} />
          </Section>
        ))}
        {entry.causes.length > 0 && (
          <Section title="Usual causes">
            <ul className="list-disc space-y-1 pl-5">
              {entry.causes.map((cause) => (
                <li key={cause}>{prose(cause)}</li>
              ))}
            </ul>
          </Section>
        )}
        {entry.details && (
          <Section title="Details">
            <Markdown>{entry.details}</Markdown>
          </Section>
        )}
        {entry.discrepancy && (
          <Section title="Specification and tool">
            <p>{prose(entry.discrepancy)}</p>
          </Section>
        )}
        {entry.example && (
          <Section title="Example">
            <Example output={entry.example} basePath={basePath} />
          </Section>
        )}
        {list("Replaced by", referencesOf(library, entry, entry.retired?.replacedBy ?? []))}
        {list("Related codes", referencesOf(library, entry, entry.related))}
        {list("The same failure elsewhere", library.counterparts(entry))}
        {catalog.credit && <p className="text-muted text-xs">{catalog.credit}</p>}
      </article>
      <EntryFacts entry={entry} catalog={catalog} versions={versionNames(library, entry)} basePath={basePath} />
    </div>
  );
}
