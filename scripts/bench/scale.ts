import { execFileSync } from "node:child_process";
import { loadCatalogs } from "../../lib/catalog/load.ts";
import { searchIndexOf } from "../../lib/search/library-search.ts";
import { makeCatalog } from "./fixtures.ts";
import { medianTime, percentile, report, serve, timed } from "./measure.ts";

const QUERIES = ["LEDGER_EXPIRED_51", "the mirror is locked", "quota full in zone 12", "gatewayDenied", "exit 3"];

async function figuresFor(folder: string): Promise<Record<string, number>> {
  const server = await serve(folder, "--no-bundled");
  const get = async (path: string): Promise<string> => (await fetch(server.url + path)).text();
  const figures = {
    "Start, ms": server.startMs,
    "A code page, ms": await medianTime(40, () => get("/errors/big/ACCOUNT_MISSING_0")),
    "/errors, ms": await medianTime(20, () => get("/errors")),
    "/errors, kB": (await get("/errors")).length / 1000,
  };
  server.stop();
  const args = ["dist/cli.js", "export", folder, "--no-bundled", "--out", `${folder}-site`];
  return {
    ...figures,
    "Export, s": (await timed(() => execFileSync(process.execPath, args, { stdio: "ignore" }))) / 1000,
  };
}

export async function scale(scratch: string): Promise<void> {
  const [small, large] = [makeCatalog(scratch, 1000), makeCatalog(scratch, 10_000)];
  const index = searchIndexOf(loadCatalogs({ folders: [large], bundled: false }).library);
  const times: number[] = [];
  for (const query of [...QUERIES, ...QUERIES]) {
    for (let length = 1; length <= query.length; length++)
      times.push(await timed(() => index.search({ q: query.slice(0, length) })));
  }
  report("A keystroke over 10,000 codes, 95th percentile, against a frame", percentile(times, 0.95), 16, "ms");

  const [few, many] = [await figuresFor(small), await figuresFor(large)];
  for (const [name, value] of Object.entries(many)) {
    const [work, unit = ""] = name.split(", ");
    report(`${work} at 10,000 codes, against 1,000`, value, few[name] ?? 0, unit);
  }
}
