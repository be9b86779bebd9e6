// Bundles what Next does not build: the command, the package's exports and the browser's workers.
import { build } from "esbuild";

await build({
  entryPoints: { cli: "lib/cli/main.ts", index: "lib/index.ts" },
  outdir: "dist",
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
});
await build({
  entryPoints: ["lib/workers/decoder-worker.ts", "lib/workers/search-worker.ts"],
  outdir: "dist/workers",
  bundle: true,
  minify: true,
  // The schema validator would build a base address from this, which fails in a worker made from a blob.
  define: { "self.location": "undefined" },
});
