import { gzipSync } from "node:zlib";
import { browserData } from "@/lib/site/browser-data";
import { currentSite } from "@/lib/site/site";

export async function GET(request: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  const { name } = await params;
  const text = browserData(currentSite()).get(name);
  if (text === undefined) return new Response("Not found", { status: 404 });
  const headers = {
    "Content-Type": `${name.endsWith(".js") ? "text/javascript" : "application/json"}; charset=utf-8`,
    Vary: "Accept-Encoding",
  };
  // Next compresses pages, but not what routes return.
  if (!request.headers.get("accept-encoding")?.includes("gzip")) return new Response(text, { headers });
  return new Response(gzipSync(text), { headers: { ...headers, "Content-Encoding": "gzip" } });
}
