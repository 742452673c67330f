import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin, type UserConfig } from "vite";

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

const editor: UserConfig = {
  root: "editor",
  plugins: [react(), retriableImports],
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
      // A dependency's hint to the React compiler, which is not used here.
      onLog: (level, log, print) => log.code === "MODULE_LEVEL_DIRECTIVE" || print(level, log),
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

export default defineConfig(({ isSsrBuild, mode }) =>
  isSsrBuild ? command : mode === "sandbox" ? sandbox : editor,
);
