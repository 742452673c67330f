// Parsing and compiling the build's chunks is a large part of a short run, so the build keeps V8's
// bytecode for them. Node 20 takes that only for scripts, which is why the chunks are CommonJS.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

const BUILT = dirname(fileURLToPath(import.meta.url));

/** Bytecode fits one V8 with one set of flags. A chunk's name holds a hash of its content. */
const cacheOf = (chunk: string): string =>
  join(BUILT, "code-cache", String(cachedDataVersionTag()), `${basename(chunk, ".js")}.bin`);

function scriptOf(chunk: string, cachedData?: Buffer): Script {
  const code = readFileSync(chunk, "utf8");
  const wrapped = `(function (exports, require, module, __filename, __dirname) {${code}\n})`;
  return new Script(wrapped, { filename: chunk, ...(cachedData && { cachedData }) });
}

function loadChunksWith(compile: (chunk: string) => Script): void {
  const { extensions } = createRequire(import.meta.url);
  const loadPlainly = extensions[".js"];
  extensions[".js"] = (module, path) => {
    if (dirname(path) !== BUILT) return loadPlainly(module, path);
    compile(path).runInThisContext()(module.exports, createRequire(path), module, path, BUILT);
  };
}

/** Chunks that are loaded from now on take their bytecode from the cache, where it has any. */
export function readCodeCache(): void {
  loadChunksWith((chunk) => {
    const cache = cacheOf(chunk);
    return scriptOf(chunk, existsSync(cache) ? readFileSync(cache) : undefined);
  });
}

/** Chunks that are loaded from now on are put in the cache, with every function compiled. */
export function writeCodeCache(): void {
  loadChunksWith((chunk) => {
    setFlagsFromString("--no-lazy");
    const script = scriptOf(chunk);
    setFlagsFromString("--lazy");
    const cache = cacheOf(chunk);
    mkdirSync(dirname(cache), { recursive: true });
    writeFileSync(cache, script.createCachedData());
    return script;
  });
}
