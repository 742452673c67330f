import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin, type Rolldown, type UserConfig } from "vite";

const license = { fileName: "NOTICES.md" };

/** Has Node read the command's files as CommonJS, which `cli/code-cache.ts` needs. */
const commonJsFolder: Plugin = {
  name: "commonjs-folder",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
};

const command: UserConfig = {
  plugins: [commonJsFolder],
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
        "folder-thread": "collab-server/folder/folder-thread.ts",
        "make-snapshot": "cli/make-snapshot.ts",
        "make-code-cache": "cli/make-code-cache.ts",
      },
      // Otherwise shared code may be put in an entry, and loading that code would run the entry.
      preserveEntrySignatures: "strict",
      output: {
        format: "cjs",
        strict: true,
        dynamicImportInCjs: false,
        entryFileNames: "[name].js",
        chunkFileNames: "[name]-[hash].js",
      },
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

/** Gives one of the editor's folders its own copy of a package that is one module. */
const ownCopy = (name: RegExp, folder: string): Plugin => ({
  name: `own-copy-for-${folder}`,
  enforce: "pre",
  apply: "build",
  resolveId: {
    filter: { id: name },
    async handler(id, importer) {
      const found = importer?.includes(`/editor/${folder}/`) && (await this.resolve(id, importer));
      return found ? `${found.id}?${folder}` : null;
    },
  },
});

/**
 * CodeMirror's view is one module, so the parts that only the Script tab uses would come in the first
 * load with the rest. The screenplay gets a copy of its own, from which they are dropped.
 */
const leanScreenplay = ownCopy(/^@codemirror\/view$/, "screenplay");

/** Likewise for valibot, of which the preview uses more than the first load does. */
const leanSchemas = ownCopy(/^valibot$/, "preview");

/**
 * Each stroke of an icon has a random key for React, which does not compress. A number will do. An
 * icon's names only become classes, which no style here uses.
 */
const shortIcons: Plugin = {
  name: "short-icons",
  apply: "build",
  transform: {
    filter: { id: /lucide-react\/dist\/esm\/icons\// },
    handler(code) {
      let count = 0;
      const short = code
        .replace(/\bkey: "\w+"/g, () => `key: "${count++}"`)
        .replace(/^ {2}(?:name: ".*"|size: 24|aliases: \[.*\]),?$|^__iconData\.node;$/gm, "");
      return { code: short, map: null };
    },
  },
};

/** Radix names each function for debuggers, which keeps the functions that are not used. */
const unnamedRadix: Plugin = {
  name: "unnamed-radix",
  apply: "build",
  transform: {
    filter: { id: /@radix-ui\/.*\.mjs$/ },
    handler(code) {
      const unnamed = code
        .replace(/^ *__name\(\w+, "\w+"\);$|static \{\s*__name\(this, "\w+"\);\s*\}/gm, "")
        .replace(/^var __name = .*$/m, "var __name = (target) => target;")
        .replace(/^( *\}), "[A-Z]\w+"\)(?=\)?;?$)/gm, "$1)");
      return { code: unnamed, map: null };
    },
  },
};

/** These modules make values as they load, which keeps code that nothing here calls. */
const pureValues: Plugin = {
  name: "pure-values",
  apply: "build",
  transform: {
    filter: { id: /node_modules\/(?:lib0\/dom\.js$|d3-(?:ease|interpolate)\/)/ },
    handler(code) {
      const calls = /^(?:export )?(?:const|var) [\w$]+ = (?=[\w$.]+\(|\(function)/gm;
      return { code: code.replace(calls, "$&/*@__PURE__*/ "), map: null };
    },
  },
};

/**
 * React Flow names its components for debuggers, and does not say that `memo()` has no effect. Both
 * keep the components that are not used.
 */
const pureComponents: Plugin = {
  name: "pure-components",
  apply: "build",
  transform: {
    filter: { id: /@xyflow\/react\/dist\/index\.js$/ },
    handler(code) {
      const names = [...code.matchAll(/\b(?:memo|forwardRef) as (\w+)/g)].map(([, name]) => name);
      const calls = new RegExp(`=(?=(?:${names.join("|")})\\()`, "g");
      const pure = names.length > 0 ? code.replace(calls, "=/*@__PURE__*/") : code;
      return { code: pure.replace(/(?<=[;,}])[\w$]+\.displayName=`\w+`/g, "void 0"), map: null };
    },
  },
};

/** React Flow has d3 animate only numbers, so the names of colours and the rarer models can go. */
const fewerColors: Plugin = {
  name: "fewer-colors",
  apply: "build",
  transform: {
    filter: { id: /node_modules\/d3-color\// },
    handler(code) {
      const fewer = code
        .replace(/^var named = \{[^}]*\};$/m, "var named = {};")
        .replace(/^define\((?:Lab|Hcl|Cubehelix),.*?^\}\)\);$/gms, "");
      return { code: fewer, map: null };
    },
  },
};

/** Leaves out a dependency's hint to the React compiler, which is not used here. */
const onLog: Rolldown.InputOptions["onLog"] = (level, log, print) =>
  log.code === "MODULE_LEVEL_DIRECTIVE" || print(level, log);

const editor: UserConfig = {
  root: "editor",
  plugins: [
    react(),
    retriableImports,
    leanScreenplay,
    leanSchemas,
    shortIcons,
    unnamedRadix,
    pureValues,
    pureComponents,
    fewerColors,
  ],
  // React Flow brings a stand-in for this, which only React 18 needs.
  resolve: { alias: { "react-compiler-runtime": "react/compiler-runtime" } },
  worker: { format: "es" },
  build: {
    outDir: "../dist/editor",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // Vite lists no files for a chunk that needs no others.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (chunk, needed, { hostType }) =>
        hostType === "js" ? [...new Set([chunk, ...needed])] : needed,
    },
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      // Each kind of diff or schema makes an object as it loads, which would keep them all in the first load.
      treeshake: {
        moduleSideEffects: [{ test: /\/(?:diff\/libesm\/|lib0\/schema\.js)/, sideEffects: false }],
      },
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
