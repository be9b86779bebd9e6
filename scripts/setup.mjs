// Installs and builds, skipping what is already done. Plain JavaScript, because it runs before anything is installed.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];

/** Runs a command unless the stamp shows that it has run on these very inputs. */
function unlessDone(stamp, inputs, command) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesIn).filter((name) => !name.endsWith(".test.ts")))
    hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  // Progress goes to stderr, because `npm pack` runs this and its callers read stdout.
  execSync(command, { stdio: ["ignore", 2, 2], env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" } });
  writeFileSync(stamp, digest);
}

const STEPS = {
  install: () =>
    unlessDone(
      "node_modules/.errdex-stamp",
      ["package-lock.json"],
      "npm ci --include=dev --ignore-scripts --no-audit --no-fund",
    ),
  build: () => {
    if (!existsSync("node_modules/next")) STEPS.install();
    const sources = ["app", "components", "lib", "scripts/bundle.mjs", "next.config.mjs", "package.json"];
    const command = "npx next build && npx tsc -p scripts/tsconfig.types.json && node scripts/bundle.mjs";
    if (!existsSync("dist")) rmSync(".next/errdex-stamp", { force: true });
    unlessDone(".next/errdex-stamp", sources, command);
  },
};

for (const step of process.argv.slice(2)) STEPS[step]();
