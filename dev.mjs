// `npm run dev`: Vite serves the editor with hot reload, and the server restarts whenever its code
// changes. Arguments go to `forkline serve`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { createInterface } from "node:readline";
import { build, createServer } from "vite";

const SERVER_PORT = "4746";
const SERVER = `http://127.0.0.1:${SERVER_PORT}`;
const SERVE = [
  "dist/cli/forkline.js",
  "serve",
  "--port",
  SERVER_PORT,
  "--data",
  ".dev-data",
  "--no-open",
];

/**
 * Builds a part now, and again after each change to its source.
 * @param {import("vite").InlineConfig} config
 * @param {() => void} onBuilt
 */
async function watch(config, onBuilt = () => {}) {
  const watcher = await build({
    ...config,
    logLevel: "warn",
    build: { ...config.build, watch: {} },
  });
  if (!("on" in watcher)) throw new Error("Vite did not start watching.");
  watcher.on("event", ({ code }) => {
    if (code === "BUNDLE_END") onBuilt();
  });
}

// The builds below write into dist/, so the next set-up must not take it for up to date.
rmSync("dist/.built", { force: true });

const editor = await createServer({
  clearScreen: false,
  server: {
    host: "127.0.0.1",
    // The Host header is passed on unchanged, since the server compares it with Origin.
    proxy: { "^/(api|enter|health|play|pyodide|sandbox)\\b": { target: SERVER, ws: true } },
  },
});
await editor.listen();
const editorOrigin = new URL(editor.resolvedUrls?.local[0] ?? "").origin;

/** @type {import("node:child_process").ChildProcess | undefined} */
let server;
let hasShownLink = false;

async function stopServer() {
  // Waiting lets it save what it holds, and frees its port.
  if (server?.kill()) await once(server, "exit");
}

async function restartServer() {
  await stopServer();
  const args = [...SERVE, ...process.argv.slice(2)];
  // In a process group of its own, or Ctrl+C would reach it twice and stop it before it has saved.
  const detached = process.platform !== "win32";
  const started = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"], detached });
  server = started;
  createInterface(started.stdout).on("line", (line) => {
    if (!line.includes(`${SERVER}/enter`)) return;
    const link = line.trim().replace(SERVER, editorOrigin);
    console.log(
      hasShownLink ? "The server has restarted." : `This link signs you in:\n\n  ${link}\n`,
    );
    hasShownLink = true;
  });
}

let restarts = Promise.resolve();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.removeAllListeners(signal).on(signal, () => {
    restarts = restarts.then(stopServer).then(() => process.exit());
  });
}
await watch({ mode: "sandbox" });
await watch({ mode: "player" });
await watch({ build: { ssr: true } }, () => {
  restarts = restarts.then(restartServer);
  // Until it is done, the preview passes over the stale snapshot and starts Python without one.
  spawn(process.execPath, ["dist/cli/make-snapshot.js"], { stdio: "inherit" });
});
