// Installs and builds whatever is missing or out of date. It runs before any package is installed,
// so it uses none.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findChromium } from "./tests/support/chromium.mjs";

const SOURCES = [
  "graph-model",
  "importer",
  "language",
  "codegen",
  "merge",
  "engine-runtime",
  "analysis",
  "collab-server",
  "editor",
  "cli",
];
const flags = new Set(process.argv.slice(2));
process.chdir(fileURLToPath(new URL(".", import.meta.url)));

/** @param {string} command */
function succeeds(command) {
  return spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status === 0;
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(2);
}

/**
 * Runs commands unless the files are as they were when `stamp` was written.
 * @param {string} stamp
 * @param {string[]} files
 * @param {string[]} commands
 */
function whenChanged(stamp, files, commands, always = false) {
  const hash = createHash("sha1");
  for (const file of files) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (!always && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  for (const command of commands)
    if (!succeeds(command)) fail(`Set-up stopped, because "${command}" failed.`);
  writeFileSync(stamp, digest);
}

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)))
  fail(`Forkline needs Node 20.19, or 22.12 or later, and this is ${process.version}.`);

// For `npm install -g` on a git URL, npm runs this in a clone in which it has installed nothing.
const isInstalled = flags.has("--installed") && existsSync("node_modules");
const install = isInstalled
  ? []
  : ["npm ci --global=false --ignore-scripts --include=dev --no-audit --no-fund"];
if (existsSync("package-lock.json"))
  whenChanged("node_modules/.installed", ["package-lock.json"], install);
if (flags.has("--no-build")) process.exit(0);

const sources = SOURCES.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => join(folder, path)),
).filter((path) => statSync(path).isFile() && !path.endsWith(".pyc"));
const vite = "node node_modules/vite/bin/vite.js build --logLevel warn";
whenChanged(
  "dist/.built",
  [...sources.sort(), "package.json", "vite.config.ts"],
  [
    `${vite} --ssr`,
    vite,
    `${vite} --mode sandbox`,
    `${vite} --mode player`,
    "node dist/cli/make-snapshot.js",
    "node dist/cli/make-code-cache.js",
  ],
  flags.has("--rebuild"),
);

if (flags.has("--browser") && !(await findChromium())) {
  const canUseApt = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  const installed =
    succeeds("node node_modules/@playwright/test/cli.js install chromium --no-shell") ||
    (canUseApt && succeeds("apt-get update && apt-get install -y chromium"));
  if (!installed)
    fail("The tests need Chromium. Install it, or set FORKLINE_CHROMIUM to its path.");
}
