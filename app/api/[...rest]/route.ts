import { Failure } from "@/lib/api/failure";
import { respond } from "@/lib/api/respond";

export const GET = (request: Request): Promise<Response> =>
  respond(request, () => {
    throw new Failure(
      "ROUTE_NOT_FOUND",
      "The API has no such route.",
      "Use /api/decode, /api/search or /api/catalogs.",
    );
  });

export { GET as POST, GET as PUT, GET as PATCH, GET as DELETE };
