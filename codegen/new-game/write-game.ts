import { newId } from "../../graph-model/index.ts";
import { pythonString } from "../text/quote.ts";
import { DEFAULT_SIZE, type NewGameOptions } from "./choices.ts";
import options from "./options.rpy?raw";
import screens from "./screens.rpy?raw";
import script from "./script.rpy?raw";

export function writeGame({ title, size = DEFAULT_SIZE }: NewGameOptions): Record<string, string> {
  const slug = title.toLowerCase().match(/[a-z0-9]+/g) ?? ["game"];
  const saves = `${slug.join("-").slice(0, 40)}-${newId().slice(0, 7)}`;
  const named = options
    .replace("1280", String(size.width))
    .replace("height = 720", `height = ${size.height}`)
    .replace(/"[Uu]ntitled"/g, (blank) => pythonString(blank === '"Untitled"' ? title : saves));
  return { "options.rpy": named, "screens.rpy": screens, "script.rpy": script };
}
