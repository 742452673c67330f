import {
  engineEntry,
  type FlowEdge,
  labelsBehind,
  memoized,
  type PythonCall,
  symbolsOf,
} from "../../../graph-model/index.ts";
import {
  argumentMismatch,
  type Literal,
  type Passed,
  sayScreenFault,
  screenRefuses,
  screensIn,
  sectionIndex,
  storyNames,
} from "../../../language/index.ts";
import { type Context, type Finding, type Rule, siteOf } from "../finding.ts";
import { mayLeave } from "./paths.ts";
import { nodeSite, reachedNodes } from "./reached.ts";

/** Why a label refuses some arguments. Null also if there is no such label. */
export function labelRefuses({ flow }: Context, name: string, passed: Passed): string | null {
  const node = flow.labels.get(name);
  if (!node) return null;
  const isOwn = node.name === name && node.statement?.kind === "label";
  return argumentMismatch((isOwn && node.statement.parameters) || [], passed);
}

/** What a call in Python that names a label passes on to it. Null if that is not known. */
export function passedByCall({ name, arguments: given }: PythonCall): Passed | null {
  if (engineEntry(name)?.flow === "jump" || /replay/i.test(name)) return [];
  if (given.some(({ node }) => node.kind === "unary" && node.operator.startsWith("*"))) return null;
  return given
    .slice(1)
    .filter(({ keyword }) => keyword !== "from_current" && !keyword?.startsWith("_"))
    .map(({ keyword }) => ({ keyword, stars: "" }));
}

export const passedByEdge = ({ statement }: FlowEdge): Passed =>
  (statement?.kind === "call" && statement.arguments) || [];

/** The strings that Python or a screen gives to something that goes to a label. */
export const labelLiterals = memoized(({ story }: Context): Literal[] =>
  storyNames(story).literals.filter(({ argument, isPartial }) => {
    const flow = argument && !isPartial && engineEntry(argument.call.name)?.flow;
    return (
      (flow === "jump" || flow === "call") && (argument?.slot === 0 || argument?.slot === "label")
    );
  }),
);

function edgeFinding(context: Context, edge: FlowEdge): Finding[] {
  const { kind, port, site } = edge;
  const name = edge.override ?? edge.label;
  if (name === null || (kind !== "jump" && kind !== "call" && kind !== "fallthrough")) return [];
  const fault = labelRefuses(context, name, passedByEdge(edge));
  if (!fault) return [];
  const code = "label-arguments";
  if (kind !== "fallthrough") {
    const advice = kind === "jump" ? ", which a jump cannot give. Use call" : "";
    return [{ code, severity: "error", message: `The label ${name} ${fault}${advice}.`, at: site }];
  }
  if (!reachedNodes(context).has(port.node) || mayLeave(context, port)) return [];
  const above = context.flow.nodes.get(port.node)?.owner ?? "The label above";
  const message = `${above} runs on into ${name}, which ${fault}. End ${above} with a return or a jump.`;
  // The conditions above may cover every case.
  return [{ code, severity: port.role === "otherwise" ? "warning" : "error", message, at: site }];
}

export const labelArguments: Rule = (context) => {
  const { flow, story } = context;
  const inPython = labelLiterals(context).flatMap((literal): Finding[] => {
    const passed = literal.argument && passedByCall(literal.argument.call);
    return labelsBehind(story, literal.value).flatMap((name): Finding[] => {
      const fault = passed && labelRefuses(context, name, passed);
      const severity = literal.snippet.timing === "story" ? "error" : "warning";
      return fault
        ? [
            {
              code: "label-arguments",
              severity,
              message: `The label ${name} ${fault}.`,
              at: literal,
            },
          ]
        : [];
    });
  });
  const start = flow.labels.get("start");
  const fault = labelRefuses(context, "start", []);
  const atStart: Finding[] =
    start && fault
      ? [
          {
            code: "label-arguments",
            severity: "error",
            message: `The label start ${fault}, and a new game gives it none.`,
            at: nodeSite(start),
          },
        ]
      : [];
  return [...flow.edges.flatMap((edge) => edgeFinding(context, edge)), ...inPython, ...atStart];
};

export const screenTakes = (context: Context, name: string, passed: Passed | null): boolean =>
  !screenRefuses(context.story, name, passed ?? []);

export const screenArguments: Rule = (context) =>
  context.sections
    .flatMap((section) => screensIn(section).used)
    .flatMap((use): Finding[] => {
      const fault =
        use.passed &&
        !context.hasHiddenScripts &&
        screenRefuses(context.story, use.name, use.passed);
      const severity = use.how === "story" ? "error" : "warning";
      return fault
        ? [
            {
              code: "screen-arguments",
              severity,
              message: `The screen ${use.name} ${fault}.`,
              at: use,
            },
          ]
        : [];
    });

export const characterArguments: Rule = ({ story, sections, hasHiddenScripts }) =>
  [...symbolsOf(story).characters.values()].flatMap((character): Finding[] => {
    const message = !hasHiddenScripts && sayScreenFault(story, character);
    if (!message) return [];
    const { name, section, statement } = character;
    const speaks = sections.some((one) => sectionIndex(one).speakers.has(name));
    const severity = speaks ? "error" : "warning";
    return [{ code: "screen-arguments", severity, message, at: siteOf(section, statement) }];
  });
