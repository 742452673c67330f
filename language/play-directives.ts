// The `# forkline:` comments that speak of playing: `always`, `assume` and `state`.
import {
  definedLabel,
  loadedFiles,
  memoized,
  parseExpression,
  parsePython,
  type Story,
  tokenize,
  walk,
} from "../graph-model/index.ts";
import { type Directive, directivesIn } from "./directives.ts";

export const PLAY_VERBS: readonly string[] = ["always", "assume", "state"];

/** What to take as the outcome of a statement that no search can pass. */
export interface Assumption {
  /** The Python to run. A `return` has become an assignment to `_return`. */
  readonly code: string;
  /** Where the story goes on. */
  readonly label: string | null;
}

/** Values that a writer has kept under a name, to play with. */
export interface NamedState {
  readonly name: string;
  readonly code: string;
}

function splitAtSemicolons(code: string): string[] {
  const cuts = tokenize(code).flatMap(({ text, start }) => (text === ";" ? [start] : []));
  return [-1, ...cuts]
    .map((cut, index) => code.slice(cut + 1, cuts[index]).trim())
    .filter((part) => part !== "");
}

/** Reads Python that may end in `return VALUE` or `jump LABEL`. Null if it is not valid. */
export function readAssumption(text: string): Assumption | null {
  const parts = splitAtSemicolons(text);
  const last = parts.pop();
  if (last === undefined) return null;
  const [first, second] = tokenize(last);
  const operand = second ? last.slice(second.start) : "";
  const isJump = first?.text === "jump" && second?.type === "name";
  if (!isJump) parts.push(first?.text === "return" ? `_return = ${operand || "True"}` : last);
  const code = parts.join("; ");
  if (code !== "" && !parsePython(code).isValid) return null;
  return { code, label: isJump ? operand : null };
}

/** Reads `NAME: PYTHON`. Null if it is not valid. */
function readNamedState(text: string): NamedState | null {
  const colon = text.indexOf(":");
  const name = text.slice(0, Math.max(0, colon)).trim();
  const code = text.slice(colon + 1).trim();
  return name !== "" && code !== "" && parsePython(code).isValid ? { name, code } : null;
}

const playDirectives = memoized((story: Story): Directive[] =>
  loadedFiles(story)
    .flatMap(({ sections }) => sections.flatMap(directivesIn))
    .filter(({ verb }) => PLAY_VERBS.includes(verb)),
);

export const directivesWithVerb = (story: Story, verb: "always" | "assume" | "state") =>
  playDirectives(story).filter((directive) => directive.verb === verb);

export const namedStates = (story: Story): (NamedState & { directive: Directive })[] =>
  directivesWithVerb(story, "state").flatMap((directive) => {
    const state = readNamedState(directive.rest);
    return state ? [{ ...state, directive }] : [];
  });

function hasLabel(story: Story, name: string): boolean {
  let isFound = false;
  for (const { statements } of story.sections.values())
    walk(statements, (statement) => {
      isFound ||= definedLabel(statement)?.name === name;
    });
  return isFound;
}

export function mistakeInPlayDirective(directive: Directive, story: Story): string | null {
  const { verb, rest, target } = directive;
  if (verb === "state") {
    const state = readNamedState(rest);
    if (!state) return 'Write "state", a name, a colon and Python: state rich: coins = 99';
    const first = namedStates(story).find(({ name }) => name === state.name);
    return first && first.directive !== directive
      ? `Another state is already named ${state.name}.`
      : null;
  }
  if (target < 0) return `Put "${verb}" on a statement, or on the line above one.`;
  if (verb === "always")
    return rest !== "" && parseExpression(rest).isValid
      ? null
      : 'Write "always" and then a Python condition: always coins >= 0';
  return mistakeInAssumption(rest, story);
}

export function mistakeInAssumption(text: string, story: Story): string | null {
  const assumption = readAssumption(text);
  if (!assumption)
    return 'An assumption is Python, "return VALUE" or "jump LABEL", with semicolons between them.';
  return assumption.label === null || hasLabel(story, assumption.label)
    ? null
    : `There is no label named ${assumption.label}.`;
}
