import { catalogSummary } from "@/lib/api/catalogs";
import { onlyAllow, respond } from "@/lib/api/respond";
import { currentSite } from "@/lib/site/site";

export const GET = (request: Request): Promise<Response> =>
  respond(request, () => ({ data: { catalogs: currentSite().library.catalogs.map(catalogSummary) } }));

export const POST = onlyAllow("GET");
export { POST as PUT, POST as PATCH, POST as DELETE };
