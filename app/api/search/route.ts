import { integerArgument } from "@/lib/api/arguments";
import { onlyAllow, respond } from "@/lib/api/respond";
import { searchIndexOf } from "@/lib/search/library-search";
import { requestFrom } from "@/lib/search/request";
import { currentSite } from "@/lib/site/site";

export const GET = (request: Request): Promise<Response> =>
  respond(request, () => {
    const params = new URL(request.url).searchParams;
    const limit = integerArgument("limit", params.get("limit"), 1, 200);
    return { data: searchIndexOf(currentSite().library).search({ ...requestFrom(params), limit }) };
  });

export const POST = onlyAllow("GET");
export { POST as PUT, POST as PATCH, POST as DELETE };
