import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { CodeList } from "@/components/code-list";
import { PageTitle } from "@/components/ui/section";
import { codeOfSlug } from "@/lib/catalog/address";
import { listingOf } from "@/lib/search/document";
import { entriesAt } from "@/lib/site/paths";
import { currentSite, href } from "@/lib/site/site";

export const metadata: Metadata = { title: "Choose a tool" };

export default async function ShortLink({ params }: { params: Promise<{ first: string }> }): Promise<ReactNode> {
  const { first } = await params;
  const { library, isStatic } = currentSite();
  // A static site has one file for all the ways to capitalise a code.
  const entries = isStatic ? library.spelled(codeOfSlug(first)) : entriesAt(library, first);
  if (entries.length <= 1) redirect(entries[0]?.url ?? href(`/catalogs/${first}`));
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageTitle title={codeOfSlug(first)}>
        More than one catalog has this code. Choose the tool that printed it.
      </PageTitle>
      <CodeList items={entries.map((entry) => listingOf(library, entry))} />
    </div>
  );
}
