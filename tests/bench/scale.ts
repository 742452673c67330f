import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { newFolder } from "../support/server.ts";
import { madeStory } from "./browser.ts";
import { forklineCost, medianCost } from "./processes.ts";

function inOneFile(project: string) {
  const [game, folder] = [join(project, "game"), newFolder()];
  writeFileSync(
    join(folder, "script.rpy"),
    readdirSync(game)
      .map((name) => readFileSync(join(game, name), "utf8"))
      .join("\n"),
  );
  return folder;
}

function costsOf(game: string, runs: number) {
  const bundle = join(newFolder(), "story.forkline");
  const median = (...args: string[]) =>
    medianCost(Array.from({ length: runs }, () => forklineCost(...args)));
  return {
    import: median("import", game, bundle),
    export: median("export", bundle, newFolder(), "--force"),
    check: median("check", game, "--json"),
    layout: median("graph", game, "--format", "svg"),
  };
}

/**
 * Import, export, check and layout as whole processes: at 2,000 labels, at ten times that, and in a
 * single file.
 */
export async function benchScale({ labels = 2000, runs = 3 } = {}) {
  const game = madeStory(labels);
  return {
    base: costsOf(game, runs),
    tenfold: costsOf(madeStory(10 * labels), runs),
    oneFile: costsOf(inOneFile(game), runs),
  };
}
