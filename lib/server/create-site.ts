import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { withStaticAddresses } from "../catalog/address.ts";
import { Library } from "../catalog/library.ts";
import { packageRoot } from "../package-root.ts";
import type { Site } from "../site/site.ts";

export type SiteSettings = { title?: string; editUrl?: string; baseUrl?: URL; isStatic?: boolean };

export function createSite(loaded: Library, { title, editUrl, baseUrl, isStatic = false }: SiteSettings): Site {
  const basePath = (isStatic && baseUrl?.pathname.replace(/\/+$/, "")) || "";
  const catalogs = loaded.catalogs
    .map((catalog) => (catalog.bundled ? catalog : { ...catalog, editUrl: editUrl ?? catalog.editUrl }))
    .map((catalog) => (isStatic ? withStaticAddresses(catalog, basePath) : catalog));
  const folder = join(packageRoot(), "dist", "workers");
  const settings = {
    title: title ?? catalogs.find((catalog) => catalog.siteTitle)?.siteTitle ?? "Errdex",
    origin: baseUrl?.protocol.startsWith("http") ? baseUrl.origin : null,
    basePath,
    isStatic,
    workers: Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")])),
  };
  const build = readFileSync(join(packageRoot(), ".next", "BUILD_ID"), "utf8");
  const revision = createHash("sha256")
    .update(JSON.stringify([build, settings, catalogs]))
    .digest("hex")
    .slice(0, 16);
  return { ...settings, library: new Library(catalogs), revision };
}
