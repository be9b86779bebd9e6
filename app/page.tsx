import type { ReactNode } from "react";
import { CatalogCards } from "@/components/catalog/catalog-cards";
import { Decoder } from "@/components/decoder/decoder";
import { PageTitle } from "@/components/ui/section";
import { decoderSetup } from "@/lib/site/decoder-setup";
import { currentSite, href } from "@/lib/site/site";
import { plural } from "@/lib/wording";

export default function Home(): ReactNode {
  const { library, basePath } = currentSite();
  return (
    <>
      <div className="grid items-end gap-x-6 gap-y-4 lg:grid-cols-2">
        <PageTitle title="What does this error mean?">
          Paste the output, or look up one of {plural(library.entries.length, "code")}.
        </PageTitle>
        <form action={href("/errors")} className="flex gap-2">
          <input
            type="search"
            name="q"
            aria-label="Search codes"
            placeholder="A code, a symptom, or exit 137"
            className="field px-3"
          />
          <button type="submit" className="button">
            Look up
          </button>
        </form>
      </div>
      <Decoder {...decoderSetup()} />
      <CatalogCards catalogs={library.catalogs} basePath={basePath} />
    </>
  );
}
