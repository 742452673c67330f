import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

/** Two builds: the `forkline` command for Node (`--ssr`), and the editor for the browser. */
export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        // These two ship native code and WebAssembly, so they stay real dependencies.
        ssr: { noExternal: true, external: ["libsql", "pyodide"] },
        build: {
          outDir: "dist/cli",
          target: "node20",
          license: { fileName: "NOTICES.md" },
          rolldownOptions: { input: "cli/forkline.ts", output: { chunkFileNames: "[name]-[hash].js" } },
        },
      }
    : {
        root: "editor",
        plugins: [react()],
        worker: { format: "es" },
        build: {
          outDir: "../dist/editor",
          emptyOutDir: true,
          assetsInlineLimit: 0,
          chunkSizeWarningLimit: 1200,
          license: { fileName: "NOTICES.md" },
        },
      },
);
