import {
  assignmentsIn,
  definedLabel,
  ENGINE_NAMES,
  isDeclaration,
  loadedFiles,
  type Statement,
  walk,
  walkExpressions,
} from "../../../graph-model/index.ts";
import { type DeadRun, deadRunsOf, storyNames } from "../../../language/index.ts";
import { type Context, editFix, type Finding, type Fix, type Rule, siteOf } from "../finding.ts";
import { hidesNames } from "./known-names.ts";

/** A last `return` is a harmless habit, and a statement of the game's own may act while loading. */
const isHabit = ({ kind }: Statement): boolean =>
  kind === "return" || kind === "pass" || kind === "custom";

/** Writers head a file with a note in triple quotes, as they would in Python. */
const isNote = ({ section, isAboveLabels }: DeadRun, { span }: Statement): boolean =>
  isAboveLabels && /^("""|''')/.test(section.text.slice(span.start, span.end));

/** A declaration acts wherever it stands, and a saved game can return to a `from` label. */
function doesNothing(statement: Statement): boolean {
  let acts = false;
  walk([statement], (inner) => {
    acts ||= isDeclaration(inner) || inner.kind === "custom" || definedLabel(inner) !== null;
  });
  return !acts;
}

/** Makes a `default` of `$ gold = 5`, if that cannot fail and nothing else declares the name. */
function defaultFix(context: Context, { section }: DeadRun, statement: Statement): Fix[] {
  const [first, ...others] = statement.kind === "pythonLine" ? assignmentsIn(statement.code) : [];
  if (!first || others.length > 0 || first.operator !== "=" || hidesNames(context)) return [];
  const { name, value, node } = first;
  let isConstant = true;
  walkExpressions([node], ({ kind }) => {
    isConstant &&= /^(constant|number|string|list|tuple|braces|colons|unary)$/.test(kind);
  });
  const writes = storyNames(context.story).writes.get(name);
  if (!isConstant || ENGINE_NAMES.has(name) || !writes?.every(({ how }) => how === "story"))
    return [];
  const { start, end } = statement.span;
  return [editFix(`Change to default ${name}`, section, start, end, `default ${name} = ${value}`)];
}

export const unreachableCode: Rule = (context) =>
  loadedFiles(context.story)
    .flatMap(deadRunsOf)
    .flatMap((run): Finding[] => {
      const { section, statements, isAboveLabels } = run;
      const statement = statements.find((one) => !isHabit(one) && !isNote(run, one));
      if (!statement) return [];
      const { lineStart, blockEnd } = statement.span;
      const isPython = statement.kind === "pythonLine" || statement.kind === "python";
      const advice = isPython
        ? " To run it while the game loads, use default, define or init python."
        : "";
      const message = isAboveLabels
        ? `This never runs: it stands above the first label of its file.${advice}`
        : "No player gets here: every path above has jumped or returned.";
      const fixes = [
        ...(isAboveLabels ? defaultFix(context, run, statement) : []),
        ...(doesNothing(statement)
          ? [editFix("Delete this statement", section, lineStart, blockEnd, "")]
          : []),
      ];
      return [
        {
          code: "unreachable-code",
          severity: "warning",
          message,
          at: siteOf(section, statement),
          fixes,
        },
      ];
    });
