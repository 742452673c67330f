// What a section's Python and screens may do to variables and to the flow, line by line. It errs
// towards more: a proof must hold whatever that code does.
import {
  argumentOf,
  argumentRole,
  dottedName,
  type Expression,
  engineEntry,
  groupBy,
  isDefinition,
  memoized,
  type ParsedSection,
  type PythonCall,
  parameterNaming,
  parsePython,
  perSection,
  type RawLine,
  type Statement,
  type StatementOf,
  sourceOf,
  stringValue,
  tagsIn,
  textOf,
  walk,
  walkLines,
  walkScreen,
} from "../../../graph-model/index.ts";
import {
  dottedPath,
  type Literal,
  type Reference,
  type Snippet,
  sectionIndex,
  withoutStore,
} from "../../../language/index.ts";

/** When code runs: as the story passes it, while loading, at any time, or as a routine is used. */
export type Owner = "story" | "init" | "any time" | `screen ${string}` | `function ${string}`;

export interface Effect {
  readonly line: number;
  readonly owner: Owner;
  readonly kind:
    | "sets"
    /** An attribute of that name is set, on what might be the store under another name. */
    | "sets attribute"
    | "jumps"
    | "calls"
    | "returns"
    | "starts"
    | "replays"
    /** `name` is an owner. */
    | "runs"
    /** The engine is given a string that it may take for a label, and call. */
    | "may name label"
    /** Anything at all: `name` says why. */
    | "hides";
  /** Null when only running the game can tell. */
  readonly name: string | null;
}

export interface PlainFunction {
  readonly name: string;
  readonly section: ParsedSection;
  readonly header: RawLine;
}

/** With these, code can reach variables or labels that it does not spell out. */
const HIDING = new Set([
  ...["eval", "globals", "__dict__", "label_overrides", "missing_label_callback", "goto_label"],
  ...["JumpException", "CallException", "load_module", "include_module"],
]);
const LEAVES_CONTEXT = /^(renpy\.jump_out_of_context|ui\.jumpsoutofcontext)$/;
const REPLAYS = /^(Replay|renpy\.call_replay)$/;
const ONLY_ASKS = /^renpy\.(has|seen|mark)_/;
const NEVER_THE_STORE = /^(self|config|gui|persistent|preferences|_preferences|style|build)$/;
/** The statements whose Python runs once, as the story passes them. */
const RUNS_IN_PLACE = /^(pythonLine|python|if|while|menu|jump|call|return)$/;

/** One long block may hold thousands of strings. */
const namesConfig = memoized(({ code }: Snippet) => code.includes("config."));

class EffectFinder {
  readonly effects: Effect[] = [];
  readonly functions: PlainFunction[] = [];
  /** For the lines of Python blocks that are inside a function, and those of translations. */
  private readonly owners = new Map<number, Owner>();
  private readonly translated = new Set<Statement>();

  constructor(private readonly section: ParsedSection) {
    walk(section.statements, (statement) => this.statement(statement));
    const index = sectionIndex(section);
    if (index.isOpaque) this.add(0, "any time", "hides", "Python that makes up names");
    for (const reference of index.references) this.reference(reference);
    for (const snippet of index.snippets)
      for (const call of snippet.calls) this.call(snippet, call);
    for (const literal of index.literals) this.literal(literal);
    for (const tag of section.text.includes("{a=show") ? tagsIn(section.text, "{") : []) {
      const [, screen] =
        /^show(?:menu)?:(.*)/.exec(tag.name === "a" ? (tag.value ?? "") : "") ?? [];
      if (screen) this.add(0, "any time", "runs", screen.includes("[") ? null : `screen ${screen}`);
    }
    for (const name of index.attributes) if (name !== "__dict__") this.mention(0, name);
    for (const name of index.speakers.keys()) this.add(0, "any time", "runs", `function ${name}`);
  }

  private add(line: number, owner: Owner, kind: Effect["kind"], name: string | null): void {
    this.effects.push({ line, owner, kind, name });
  }

  private mention(line: number, name: string): void {
    if (HIDING.has(name)) this.add(line, "any time", "hides", name);
  }

  private statement(statement: Statement): void {
    const { line } = statement.span;
    if (statement.kind === "translate") walk(statement.block, (one) => this.translated.add(one));
    else if (statement.kind === "python") this.definitions(statement);
    else if (statement.kind === "invalid") this.add(line, "any time", "hides", "a syntax error");
    else if (statement.kind === "useScreen" && statement.action !== "hide") {
      const isCalled = statement.action === "call" && !this.translated.has(statement);
      if (statement.computed) this.add(line, "any time", "runs", null);
      else this.add(line, isCalled ? "story" : "any time", "runs", `screen ${statement.screen}`);
    } else if (statement.kind === "screen") {
      walkScreen(statement.parsed.body, (inner) => {
        if (inner.kind === "fault") this.add(inner.line, "any time", "hides", "a syntax error");
        if (inner.kind !== "use") return;
        const name = stringValue(inner.screen);
        if (name === null) this.add(inner.line, "any time", "runs", null);
        else this.add(inner.line, `screen ${statement.name}`, "runs", `screen ${name}`);
      });
    } else if ("target" in statement && this.translated.has(statement)) {
      const name = "name" in statement.target ? statement.target.name : null;
      this.add(line, "any time", statement.kind === "jump" ? "jumps" : "calls", name);
    }
  }

  /** Only a plain function of the main store is known to run just where it is called. */
  private definitions({ body, store, hide }: StatementOf<"python">): void {
    for (const [at, header] of store || hide ? [] : body.entries()) {
      const [first] = header.text.startsWith("def") ? parsePython(header.text).statements : [];
      const [target] = first?.keyword === "def" ? first.targets : [];
      if (!target || body[at - 1]?.text.startsWith("@")) continue;
      let isPlain = true;
      walkLines(header.children, ({ text }) => {
        isPlain &&= !text.includes("yield") && !parsePython(text).statements.some(isDefinition);
      });
      if (!isPlain) continue;
      const name = sourceOf(header.text, target);
      this.functions.push({ name, section: this.section, header });
      walkLines([header], ({ span }) => this.owners.set(span.line, `function ${name}`));
    }
  }

  private ownerOf({ statement, timing, line, code }: Snippet): Owner {
    if (code.includes("lambda") || this.translated.has(statement)) return "any time";
    if (statement.kind === "screen") return `screen ${statement.name}`;
    if (timing === "inner") return this.owners.get(line) ?? "any time";
    if (timing === "init") return statement.kind === "translateSetup" ? "any time" : "init";
    if (statement.kind === "python" && (statement.store || statement.hide)) return "any time";
    const isCalledScreen = statement.kind === "useScreen" && statement.action === "call";
    return isCalledScreen || RUNS_IN_PLACE.test(statement.kind) ? "story" : "any time";
  }

  /**
   * An action runs later. Only a screen's own are known to be gone with the screen, and not even
   * those if it hands them to another.
   */
  private ownerOfAction(snippet: Snippet): Owner {
    const { kind } = snippet.statement;
    const isHandedOn = snippet.calls.some(
      ({ name, arguments: given }) =>
        /confirm|yesno/i.test(name) ||
        (engineEntry(name)?.flow === "show screen" && given.length > 1) ||
        (argumentRole(name, 0) === "variable" && given[1]?.node.kind === "call"),
    );
    const owner = this.ownerOf(snippet);
    return (kind === "screen" || kind === "useScreen") && !isHandedOn ? owner : "any time";
  }

  private reference(reference: Reference): void {
    const { parts, store, role, snippet, line } = reference;
    const last = parts.at(-1) as Reference["parts"][number];
    const root = parts[0]?.name ?? "";
    for (const { name } of parts)
      if (name !== "__dict__" || parts.length === 1) this.mention(line, name);
    const writes = role !== "reads" && role !== "declares global" && snippet.form !== "keyword";
    if (writes && role !== "mutates" && parts.length > 1 && !NEVER_THE_STORE.test(root))
      this.add(line, "any time", "sets attribute", dottedPath(reference));
    if (store === null) return;
    const path = dottedPath(reference);
    const owner = snippet.form === "quoted" ? this.ownerOfAction(snippet) : this.ownerOf(snippet);
    if (writes) this.add(line, owner, "sets", store ? `${store}.${path}` : path);
    if (role === "imports" && engineEntry(`renpy.${path}`)?.flow)
      this.add(line, "any time", "hides", `an import of ${path}`);
    if (role !== "reads") return;
    const calls = snippet.calls.filter(({ name }) => name === withoutStore(path));
    const isCalled = this.section.text[last.from + last.name.length] === "(";
    if (withoutStore(path) === "") this.wholeStore(snippet);
    else if (isCalled || calls.length > 0) {
      const runner = isCalled && snippet.form !== "field" ? owner : this.ownerOfAction(snippet);
      this.add(line, runner, "runs", `function ${path}`);
    } else {
      this.add(line, "any time", "runs", `function ${path}`);
      const flow = engineEntry(path)?.flow;
      if (
        flow === "jump" ||
        flow === "call" ||
        argumentRole(path, 0) === "variable" ||
        path === "setattr"
      )
        this.add(line, "any time", "hides", `${path} under another name`);
    }
  }

  /** The store itself may be passed only to be read, or with the name of a variable beside it. */
  private wholeStore({ calls, line }: Snippet): void {
    const taking = calls.filter(
      ({ arguments: [first] }) => first && withoutStore(first.value) === "",
    );
    const isPlain = ({ name, arguments: given }: PythonCall): boolean =>
      name === "getattr" || name === "hasattr" || textOf(given[1]?.node) !== null;
    if (taking.length === 0 || !taking.every(isPlain))
      this.add(line, "any time", "hides", "the store as a whole");
  }

  private call(snippet: Snippet, call: PythonCall): void {
    const { line } = snippet;
    const { name } = call;
    const entry = engineEntry(name);
    const isWrapped = /^[\w.]*Function\b/.test(snippet.code.slice(call.start));
    const isAction = entry?.kind === "action" || isWrapped || snippet.form === "field";
    const owner = isAction ? this.ownerOfAction(snippet) : this.ownerOf(snippet);
    const named = (role: "label" | "screen" | "variable"): string | null | undefined => {
      const parameter = parameterNaming(name, role);
      const given = parameter && argumentOf(call, parameter.position, parameter.keyword);
      return given ? textOf(given.node) : call.arguments.length > 0 && parameter ? null : undefined;
    };
    if (named("variable") === null)
      this.add(line, "any time", "hides", `${name} of a computed name`);
    const hasNoArgument = call.arguments.length === 0;
    if ((name === "vars" || name === "locals") && hasNoArgument && snippet.timing !== "inner")
      this.add(line, "any time", "hides", name);
    if (name === "ShowMenu" && textOf(call.arguments[0]?.node) === null && !hasNoArgument)
      this.add(line, "any time", "may name label", null);
    const label = entry?.flow ? named("label") : undefined;
    if (entry?.flow === "return") this.add(line, owner, "returns", null);
    else if (entry?.flow === "show screen") {
      const screen = named("screen") ?? null;
      const runner = name === "renpy.call_screen" && screen ? owner : "any time";
      this.add(line, runner, "runs", screen && `screen ${screen}`);
    } else if (name === "Start") {
      const first = label === undefined ? "start" : label;
      this.add(line, owner, "starts", first);
      // Pressed while a game is under way, it keeps that game's variables.
      const screen = snippet.statement.kind === "screen" ? snippet.statement.name : "";
      if (screen !== "main_menu" && (screen !== "navigation" || first !== "start"))
        this.add(line, owner, "jumps", first);
    } else if (REPLAYS.test(name)) {
      this.add(line, "any time", "replays", label ?? null);
      this.replayScope(line, argumentOf(call, 1, "scope")?.node);
    } else if (LEAVES_CONTEXT.test(name)) this.add(line, "any time", "jumps", label ?? null);
    else if (entry?.flow === "jump" || entry?.flow === "call")
      this.add(line, owner, entry.flow === "jump" ? "jumps" : "calls", label ?? null);
  }

  /** The keys of a dictionary in braces are strings, and count as names already. */
  private replayScope(line: number, scope: Expression | undefined): void {
    if (!scope || scope.kind === "braces") return;
    const isPlain = scope.kind === "call" && dottedName(scope.callee) === "dict";
    for (const item of isPlain ? scope.items : [scope])
      if (item.kind === "keyword") this.add(line, "any time", "sets attribute", `.${item.name}`);
      else this.add(line, "any time", "hides", "a computed scope for a replay");
  }

  private literal({ value, tag, argument, snippet, isPartial, from, line }: Literal): void {
    if (tag === "label") {
      const isCall = this.section.text.slice(Math.max(0, from - 30), from).includes("=call");
      this.add(line, "any time", isCall ? "calls" : "jumps", isPartial ? null : value);
    }
    if (tag || snippet.clause === "strings" || !/^[\p{L}_][\p{L}\p{M}\p{N}_.]*$/u.test(value))
      return;
    const callee = argument?.call.name ?? "";
    const role = argument && argumentRole(callee, argument.slot);
    if (role === "image" || role === "file" || (role && engineEntry(callee)?.flow)) return;
    if (ONLY_ASKS.test(callee) || (role === "variable" && callee !== "renpy.dynamic")) return;
    // Whatever is given a name as a string may use it at any time.
    this.add(line, "any time", "sets attribute", `.${value}`);
    this.add(line, "any time", "runs", `function ${value}`);
    this.add(line, "any time", "runs", `screen ${value}`);
    if (
      /^(ShowMenu$|renpy\.|ui\.|_\w)/.test(callee) ||
      namesConfig(snippet) ||
      this.configures(snippet)
    )
      this.add(line, "any time", "may name label", value);
  }

  private configures({ statement }: Snippet): boolean {
    return statement.kind === "define" && statement.name.startsWith("config.");
  }
}

export const effectsIn = perSection((section) => {
  const { effects, functions } = new EffectFinder(section);
  const inPlace = effects.filter(({ owner }) => owner !== "any time");
  return { effects, functions, byLine: groupBy(inPlace, ({ line }) => line) };
});
