import { sitemapXml } from "@/lib/site/indexes";
import { currentSite, originOf } from "@/lib/site/site";

export const GET = (request: Request): Response =>
  new Response(sitemapXml(currentSite(), originOf(request.headers)), {
    headers: { "Content-Type": "application/xml; charset=utf-8" },
  });

export const dynamic = "force-dynamic";
