import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Finding } from "../../lib/decode/finding.ts";
import { makeLog } from "./fixtures.ts";
import { medianTime, report, serve } from "./measure.ts";

const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

export async function decoding(scratch: string): Promise<void> {
  const [small, large] = [join(scratch, "10.log"), join(scratch, "100.log")];
  const { text, planted } = makeLog(10);
  writeFileSync(small, text);
  writeFileSync(large, makeLog(100).text);

  const server = await serve();

  const api = await medianTime(15, () => {
    const { data } = JSON.parse(
      execFileSync("curl", ["-s", "--data-binary", `@${small}`, `${server.url}/api/decode`], { encoding: "utf8" }),
    );
    const found = data.findings.reduce((sum: number, { count }: Finding) => sum + count, 0);
    if (found !== planted) throw new Error(`found ${found} of ${planted} envelopes`);
  });
  server.stop();
  const jq = await medianTime(5, () =>
    execFileSync("jq", ["-cR", "fromjson? | objects | select(.error or .error_code)", small]),
  );
  report("10 MB through the API, against jq", api, jq, "ms");

  let peak = 0;
  const command = (file: string): Promise<number> =>
    medianTime(3, () => {
      const { stderr } = spawnSync(
        process.execPath,
        ["--import", PRINT_PEAK, "dist/cli.js", "decode", "--json", file],
        { stdio: ["ignore", "ignore", "pipe"] },
      );
      peak = Math.max(peak, Number(stderr) / 1000);
    });
  report("100 MB on the command line, against 10 MB", await command(large), await command(small), "ms");
  report("Peak memory, against the input", peak, 100, "MB");
}
