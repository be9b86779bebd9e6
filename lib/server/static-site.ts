import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { entryPath } from "../catalog/address.ts";
import { uniqueBy } from "../collections.ts";
import { packageRoot } from "../package-root.ts";
import { browserData } from "../site/browser-data.ts";
import { entryJson, entryMarkdown } from "../site/entry-data.ts";
import { overviewPaths, schemaPath, shortPath } from "../site/paths.ts";
import { type Site, setSite } from "../site/site.ts";
import { contentSecurityPolicy } from "./headers.ts";
import { ASSET_PREFIX, NOT_FOUND_PATH, startServer } from "./server.ts";

const PARALLEL_PAGES = 4;

const redirectPage = (url: string): string =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta http-equiv="refresh" content="0;url=${url}"><title>Redirecting</title><a href="${url}">Go to the page</a></html>\n`;

/** A file host sends no headers of ours, so the page carries its policy, naming each inline script by its hash. */
function withPolicy(html: string): string {
  const hashes = [...html.matchAll(/<script(?![^>]* src=)[^>]*>(.*?)<\/script>/gs)].map(
    ([, script = ""]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  return html.replace(
    /<meta charSet="utf-8"\/>/,
    (charset) => `${charset}<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy(hashes)}"/>`,
  );
}

/** Writes a whole site as files, by asking the built pages for each in turn. Nothing is compiled. */
export async function writeStaticSite(
  site: Site,
  folder: string,
  onProgress: (done: number, total: number) => void,
): Promise<number> {
  const { library, basePath } = site;
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const moved = (text: string): string => text.replaceAll(`${ASSET_PREFIX}/_next`, `${basePath}${ASSET_PREFIX}/_next`);
  const assets = join(ASSET_PREFIX, "_next", "static");
  cpSync(join(packageRoot(), ".next", "static"), join(folder, assets), { recursive: true });
  for (const name of readdirSync(join(folder, assets), { recursive: true, encoding: "utf8" }).filter((file) =>
    /\.(?:js|css)$/.test(file),
  )) {
    write(join(assets, name), moved(readFileSync(join(folder, assets, name), "utf8")));
  }
  for (const [name, text] of browserData(site)) write(`data/${name}`, text);
  // GitHub Pages would otherwise drop every folder whose name starts with an underscore.
  write(".nojekyll", "");

  const pathOf = (url: string): string => url.slice(basePath.length);
  const pages = [...overviewPaths(library), ...library.entries.map(({ url }) => pathOf(url))];
  const names = library.entries.flatMap((entry) => [entry.code, ...entry.aliases].map((name) => ({ entry, name })));
  const extra = [
    ...library.catalogs.map(({ id }) => shortPath(id)),
    ...names.flatMap(({ entry, name }) => [entryPath(entry.catalog, name), shortPath(name)]),
  ];
  const schemas = library.formats.filter((format) => format.kind === "json" && format.schema).map(schemaPath);
  const queue = [
    ...uniqueBy([...pages, ...extra], (path) => path.toLowerCase()).map((path) => ({
      path,
      file: `${path}/index.html`,
    })),
    ...["/llms.txt", "/sitemap.xml", "/logo.svg", ...schemas].map((path) => ({ path, file: path })),
    { path: NOT_FOUND_PATH, file: "404.html" },
  ];
  for (const entry of library.entries) {
    write(`${pathOf(entry.url)}.json`, JSON.stringify(entryJson(library, entry)));
    write(`${pathOf(entry.url)}.md`, entryMarkdown(library, entry, site.origin ?? ""));
  }

  setSite(site);
  const { server, origin } = await startServer(0, "127.0.0.1");
  const total = queue.length;
  const work = async (): Promise<void> => {
    for (let next = queue.pop(); next; next = queue.pop()) {
      const response = await fetch(origin + next.path, {
        redirect: "manual",
        headers: { "accept-encoding": "identity" },
      });
      const body = await response.text();
      const target = response.headers.get("location")?.split(",")[0];
      if (!response.ok && !target && next.path !== NOT_FOUND_PATH)
        throw new Error(`the page ${next.path} gave status ${response.status}`);
      write(next.file, target ? redirectPage(target) : next.file.endsWith(".html") ? withPolicy(moved(body)) : body);
      onProgress(total - queue.length, total);
    }
  };
  try {
    await Promise.all(Array.from({ length: PARALLEL_PAGES }, work));
  } finally {
    queue.length = 0;
    server.close().closeAllConnections();
  }
  return pages.length;
}
