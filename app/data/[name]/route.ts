import { browserData } from "@/lib/site/browser-data";
import { currentSite } from "@/lib/site/site";

export async function GET(_: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  const { name } = await params;
  const text = browserData(currentSite()).get(name);
  if (text === undefined) return new Response("Not found", { status: 404 });
  const type = name.endsWith(".js") ? "text/javascript" : "application/json";
  return new Response(text, { headers: { "Content-Type": `${type}; charset=utf-8` } });
}
