import { llmsText } from "@/lib/site/indexes";
import { currentSite, originOf } from "@/lib/site/site";

export const GET = (request: Request): Response =>
  new Response(llmsText(currentSite(), originOf(request.headers)), {
    headers: { "Content-Type": "text/plain; charset=utf-8" },
  });

export const dynamic = "force-dynamic";
