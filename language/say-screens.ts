import {
  type CharacterInfo,
  findCalls,
  groupBy,
  memoized,
  type Story,
  stringValue,
  symbolsOf,
} from "../graph-model/index.ts";
import { argumentMismatch, type Passed } from "./arguments.ts";
import { screensIn } from "./screens.ts";

/** The `show_` options that the engine uses itself, or passes to the screen only if they are true. */
const OWN_OPTIONS = new Set([
  "image",
  "layer",
  "multiple",
  "properties",
  "retain",
  "say_vbox_properties",
  "side_image",
  "transform",
  "two_window",
  "two_window_vbox_properties",
  "variant",
  "what_args",
  "who_args",
  "who_window_properties",
  "window_args",
]);

const screensByName = memoized((story: Story) =>
  groupBy(
    [...story.sections.values()].flatMap((section) => screensIn(section).statements),
    ({ name }) => name,
  ),
);

/** Why a screen refuses some arguments, if all its variants do. One with no list takes any. */
export function screenRefuses(story: Story, name: string, passed: Passed): string | null {
  const own = passed.filter(({ keyword }) => !keyword?.startsWith("_"));
  const faults = (screensByName(story).get(name) ?? []).map(
    ({ parameters }) => parameters && argumentMismatch(parameters, own),
  );
  return (faults.every(Boolean) && faults[0]) || null;
}

/**
 * A character passes its `show_` options to the screen that shows its lines. This says why that
 * screen refuses them, which stops the game at the character's first line.
 */
export function sayScreenFault(story: Story, { name, value }: CharacterInfo): string | null {
  const [call] = value.includes("show_") ? findCalls(value) : [];
  if (call?.name !== "Character" || symbolsOf(story).variables.has("Character")) return null;
  const options = new Map(call.arguments.map(({ keyword, value }) => [keyword ?? "", value]));
  if (options.has("kind") || options.has("show_function")) return null;
  const screen = stringValue(options.get("screen") ?? options.get("show_screen") ?? '"say"');
  const extras = [...options.keys()]
    .flatMap((keyword) => /^show_(\w+)$/.exec(keyword)?.[1] ?? [])
    .filter((keyword) => keyword !== "screen" && !OWN_OPTIONS.has(keyword));
  if (!screen || extras.length === 0) return null;
  const passed = ["who", "what", ...extras].map((keyword) => ({ keyword, stars: "" as const }));
  const fault = screenRefuses(story, screen, passed);
  const listed = extras.map((keyword) => `show_${keyword}`).join(" and ");
  return fault && `${name} is defined with ${listed}, but the screen ${screen} ${fault}.`;
}
