import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { browser } from "./browser.ts";
import { decoding } from "./decoding.ts";
import { load } from "./load.ts";
import { scale } from "./scale.ts";

const wanted = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), "errdex-bench-"));
try {
  for (const [name, part] of Object.entries({ decoding, browser, scale, load })) {
    if (wanted.length === 0 || wanted.includes(name)) await part(scratch);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
