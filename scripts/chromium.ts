import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function installed(): string | undefined {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return process.env.CHROMIUM_PATH || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** Finds a Chromium, and installs one only where that needs no questions: as root on Debian. */
export function launchOptions(): LaunchOptions {
  if (!installed() && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    execSync(
      "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core",
      { stdio: "inherit" },
    );
  }
  const executablePath = installed();
  if (!executablePath)
    throw new Error("No Chromium was found. Run `npx playwright install chromium`, or set CHROMIUM_PATH.");
  return { executablePath, args: ["--disable-gpu", "--disable-quic"] };
}
