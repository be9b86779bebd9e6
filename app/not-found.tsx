import { headers } from "next/headers";
import type { ReactNode } from "react";
import { NearMatches } from "@/components/search/near-matches";
import { PageTitle } from "@/components/ui/section";
import { searchIndexOf } from "@/lib/search/library-search";
import { missingCodeRequest } from "@/lib/site/missing-code";
import { isMissingPage } from "@/lib/site/missing-page";
import { currentSite, href, REQUEST_HEADERS, workerUrls } from "@/lib/site/site";

export default async function NotFound(): Promise<ReactNode> {
  const { library, basePath, isStatic } = currentSite();
  const path = (await headers()).get(REQUEST_HEADERS.path) ?? "";
  // Next renders this beside every page, so it must not search unless the page really is missing.
  const request = isMissingPage(library, path) ? missingCodeRequest(path) : undefined;
  const near = request ? searchIndexOf(library).search(request).results : [];
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageTitle title={request ? `No page for ${request.q}` : "Page not found"}>
        The address may be mistyped, or the code newer than the catalog. You can{" "}
        <a className="link" href={href("/errors")}>
          search all codes
        </a>
        , or{" "}
        <a className="link" href={href("/decode")}>
          paste the whole output
        </a>
        , which works for unknown codes too.
      </PageTitle>
      <NearMatches urls={workerUrls("search")} basePath={basePath} served={isStatic ? undefined : near} />
    </div>
  );
}
