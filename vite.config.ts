import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin, type Rolldown, type UserConfig } from "vite";

const license = { fileName: "NOTICES.md" };

const command: UserConfig = {
  // These two ship native code and WebAssembly, so they stay real dependencies.
  ssr: { noExternal: true, external: ["libsql", "pyodide"] },
  build: {
    outDir: "dist/cli",
    target: "node20",
    license,
    rolldownOptions: {
      input: {
        forkline: "cli/forkline.ts",
        sandbox: "cli/sandbox/main.ts",
        "make-snapshot": "cli/make-snapshot.ts",
      },
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
};

/**
 * Has each `import()` go through `load-chunk.ts`, so that one which failed offline can be tried
 * again.
 */
const retriableImports: Plugin = {
  name: "retriable-imports",
  enforce: "pre",
  resolveId: {
    filter: { id: /vite\/preload-helper\.js$/ },
    handler: () => fileURLToPath(new URL("editor/ui/load-chunk.ts", import.meta.url)),
  },
};

/**
 * CodeMirror's view is one module, so the parts that only the Script tab uses would come in the first
 * load with the rest. The screenplay gets a copy of its own, from which they are dropped.
 */
const leanScreenplay: Plugin = {
  name: "lean-screenplay",
  enforce: "pre",
  apply: "build",
  resolveId: {
    filter: { id: /^@codemirror\/view$/ },
    async handler(id, importer) {
      const found = importer?.includes("/editor/screenplay/") && (await this.resolve(id, importer));
      return found ? `${found.id}?screenplay` : null;
    },
  },
};

/** Each stroke of an icon has a random key for React, which does not compress. A number will do. */
const shortIconKeys: Plugin = {
  name: "short-icon-keys",
  apply: "build",
  transform: {
    filter: { id: /lucide-react\/dist\/esm\/icons\// },
    handler(code) {
      let count = 0;
      return { code: code.replace(/\bkey: "\w+"/g, () => `key: "${count++}"`), map: null };
    },
  },
};

/** React Flow does not say that `memo()` has no effect, which keeps the components that are not used. */
const pureComponents: Plugin = {
  name: "pure-components",
  apply: "build",
  transform: {
    filter: { id: /@xyflow\/react\/dist\/index\.js$/ },
    handler(code) {
      const names = [...code.matchAll(/\b(?:memo|forwardRef) as (\w+)/g)].map(([, name]) => name);
      const calls = new RegExp(`=(?=(?:${names.join("|")})\\()`, "g");
      return { code: names.length > 0 ? code.replace(calls, "=/*@__PURE__*/") : code, map: null };
    },
  },
};

/** Leaves out a dependency's hint to the React compiler, which is not used here. */
const onLog: Rolldown.InputOptions["onLog"] = (level, log, print) =>
  log.code === "MODULE_LEVEL_DIRECTIVE" || print(level, log);

const editor: UserConfig = {
  root: "editor",
  plugins: [react(), retriableImports, leanScreenplay, shortIconKeys, pureComponents],
  // React Flow brings a stand-in for this, which only React 18 needs.
  resolve: { alias: { "react-compiler-runtime": "react/compiler-runtime" } },
  worker: { format: "es" },
  build: {
    outDir: "../dist/editor",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // Vite lists no files for a chunk that needs no others.
    modulePreload: {
      resolveDependencies: (chunk, needed, { hostType }) =>
        hostType === "js" ? [...new Set([chunk, ...needed])] : needed,
    },
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      // Each kind of diff makes an object as it loads, which would keep them all in the first load.
      treeshake: { moduleSideEffects: [{ test: /\/diff\/libesm\//, sideEffects: false }] },
      onLog,
    },
    license,
  },
};

/**
 * The page and worker in which a game's Python runs. They may load nothing else, so they are built
 * apart.
 */
const sandbox: UserConfig = {
  root: "editor/preview/sandbox",
  build: {
    outDir: "../../../dist/editor/sandbox",
    emptyOutDir: true,
    license,
    lib: { entry: "worker.ts", formats: ["es"], fileName: "worker" },
  },
};

/** The page of a published game, which may lie at any path of any host. */
const player: UserConfig = {
  root: "editor/player",
  base: "./",
  plugins: [react()],
  build: {
    outDir: "../../dist/player",
    emptyOutDir: true,
    assetsDir: "player",
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { onLog },
    license,
  },
};

export default defineConfig(({ isSsrBuild, mode }) =>
  isSsrBuild ? command : ({ sandbox, player }[mode] ?? editor),
);
