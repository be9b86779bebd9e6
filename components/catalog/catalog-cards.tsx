import type { ReactNode } from "react";
import type { Catalog } from "@/lib/catalog/model";
import { groupBy } from "@/lib/collections";
import { plural } from "@/lib/wording";
import { Section } from "../ui/section";
import { prose } from "../ui/text";

export function CatalogCards({ catalogs, basePath }: { catalogs: Catalog[]; basePath: string }): ReactNode {
  const groups = [...groupBy(catalogs, ({ kind }) => (kind === "tool" ? "Tools" : "Standards"))].sort().reverse();
  return (
    <>
      {groups.map(([title, members]) => (
        <Section key={title} title={title}>
          <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
            {members.map(({ id, name, summary, entries }) => (
              <a key={id} href={`${basePath}/catalogs/${id}`} className="card space-y-1 hover:border-accent">
                <span className="flex items-baseline justify-between font-medium">
                  {name} <span className="font-normal text-muted text-xs">{plural(entries.length, "code")}</span>
                </span>
                <span className="block text-muted text-sm">{prose(summary)}</span>
              </a>
            ))}
          </div>
        </Section>
      ))}
      <p className="flex flex-wrap gap-x-6 gap-y-2 text-sm">
        <a className="link" href={`${basePath}/numbers`}>
          Look up an exit code or HTTP status
        </a>
        <a className="link" href={`${basePath}/formats`}>
          Compare the envelopes
        </a>
        <a className="link" href={`${basePath}/llms.txt`}>
          Index for agents
        </a>
      </p>
    </>
  );
}
