import { pythonString } from "../../../codegen/index.ts";
import screens from "../../../examples/last-ferry/game/screens.rpy?raw";
import { newId } from "../../../graph-model/index.ts";
import options from "./options.rpy?raw";
import script from "./script.rpy?raw";

/** The scripts of a new, complete game, by path. */
export function newGame(name: string): Record<string, string> {
  const slug = name.toLowerCase().match(/[a-z0-9]+/g) ?? ["game"];
  const saves = `${slug.join("-").slice(0, 40)}-${newId().slice(0, 7)}`;
  const named = options.replace(/"[Uu]ntitled"/g, (blank) =>
    pythonString(blank === '"Untitled"' ? name : saves),
  );
  return { "options.rpy": named, "screens.rpy": screens, "script.rpy": script };
}
