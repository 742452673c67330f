import {
  acceptedParameters,
  type EngineParameter,
  listedName,
  listedNames,
  type Parameter,
  type PythonCall,
  perSection,
} from "../../../graph-model/index.ts";
import {
  argumentMismatch,
  type Reference,
  sectionIndex,
  storyNames,
} from "../../../language/index.ts";
import { didYouMean, type Finding, type Rule, suggester, swapFix } from "../finding.ts";

/** The namespaces of which the table has every name. `settings.ts` looks after `config`. */
const CLOSED = new Set("renpy renpy.music renpy.sound ui im anim".split(" "));

const dotted = (parts: Reference["parts"]): string => parts.map(({ name }) => name).join(".");

/** The part of a reference up to the first name that the engine lacks. */
function unknownStart({ parts }: Reference): Reference["parts"] | null {
  for (let count = 1; count < parts.length && CLOSED.has(dotted(parts.slice(0, count))); count++) {
    const start = parts.slice(0, count + 1);
    if (!parts[count]?.name.startsWith("__") && !listedName(dotted(start))) return start;
  }
  return null;
}

function asParameters(parameters: readonly EngineParameter[]): Parameter[] {
  const hasRest = parameters.some(({ kind }) => kind === "*");
  const firstKeyword = parameters.find(({ kind }) => kind === "keyword");
  return parameters.flatMap((one): Parameter[] => {
    const marker = one.kind === "*" || one.kind === "**" ? one.kind : "";
    const own: Parameter = { marker, name: one.name, fallback: one.optional ? "None" : null };
    return one === firstKeyword && !hasRest
      ? [{ marker: "*", name: "", fallback: null }, own]
      : [own];
  });
}

/** Why a call fails in every release that has the function. The newest gives the words. */
function refusal({ name, arguments: given }: PythonCall): string | null {
  if (given.some(({ node }) => node.kind === "unary" && node.operator.startsWith("*"))) return null;
  const passed = given.map(({ keyword }) => ({ keyword, stars: "" as const }));
  const faults = acceptedParameters(name).map((own) => argumentMismatch(asParameters(own), passed));
  return (faults.every(Boolean) && faults.at(-1)) || null;
}

const usesIn = perSection((section) => {
  const references = sectionIndex(section).references.filter(
    ({ store, snippet }) => store !== null && snippet.isValid && snippet.form !== "quoted",
  );
  return {
    /** `import renpy.store` binds `renpy` to what it already is. */
    bound: references
      .filter(({ role, parts }) => role !== "imports" || parts[0]?.name !== "renpy")
      .filter(({ role }) => role !== "reads" && role !== "mutates")
      .map(({ parts }) => dotted(parts)),
    unknown: references.flatMap((reference) => {
      const parts = unknownStart(reference);
      return parts ? [{ reference, parts }] : [];
    }),
    refused: references.flatMap((reference) =>
      reference.snippet.calls
        .filter(({ name }) => name === dotted(reference.parts))
        .flatMap((call) => {
          const fault = refusal(call);
          return fault ? [{ reference, name: call.name, fault }] : [];
        }),
    ),
  };
});

/** A function or a screen may never run, and a `try` may expect the error. */
function severityAt({ snippet, section }: Reference): Finding["severity"] {
  const isTried = snippet.statement.kind === "python" && /^\s*except\b/m.test(section.text);
  return snippet.timing === "inner" || isTried ? "warning" : "error";
}

const membersOf = (owner: string): string[] =>
  listedNames()
    .filter(({ name, until }) => name.startsWith(`${owner}.`) && !until)
    .map(({ name }) => name.slice(owner.length + 1));

export const engineCalls: Rule = ({ story, sections, assets, hasHiddenScripts }) => {
  const uses = sections.map(usesIn);
  if (uses.every(({ unknown, refused }) => unknown.length + refused.length === 0)) return [];
  const bound = new Set(uses.flatMap((own) => own.bound));
  const { quoted, isOpaque } = storyNames(story);
  const mayAddNames = hasHiddenScripts || assets.some((path) => /\.(py|rpe)$/.test(path));
  const unknown = uses
    .flatMap((own) => own.unknown)
    .flatMap(({ reference, parts }): Finding[] => {
      const name = dotted(parts);
      const owner = dotted(parts.slice(0, -1));
      const last = parts.at(-1);
      // A string that is just the name guards it, as in `hasattr`.
      if (!last || bound.has(name) || bound.has(owner) || quoted.has(last.name)) return [];
      const meant = suggester(() => membersOf(owner))(last.name);
      const message = `Ren'Py has no ${name}.`;
      return [
        {
          code: "unknown-engine-name",
          severity: mayAddNames ? "warning" : severityAt(reference),
          message: message + didYouMean(meant && `${owner}.${meant}`),
          at: reference,
          fixes: swapFix(reference, last.name, meant, last.from),
        },
      ];
    });
  const refused = uses
    .flatMap((own) => own.refused)
    .filter(({ name, reference }) => !bound.has(name) && !bound.has(reference.parts[0]?.name ?? ""))
    .map(
      ({ reference, name, fault }): Finding => ({
        code: "engine-arguments",
        severity: hasHiddenScripts || isOpaque ? "warning" : severityAt(reference),
        message: `${name} ${fault}.`,
        at: reference,
      }),
    );
  return [...unknown, ...refused];
};
