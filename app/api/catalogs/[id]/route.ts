import { catalogDetail } from "@/lib/api/catalogs";
import { onlyAllow, respond } from "@/lib/api/respond";
import { currentSite } from "@/lib/site/site";

export const GET = (request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> =>
  respond(request, async () => ({ data: catalogDetail(currentSite().library, (await params).id) }));

export const POST = onlyAllow("GET");
export { POST as PUT, POST as PATCH, POST as DELETE };
