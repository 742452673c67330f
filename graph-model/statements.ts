import type { ParsedScreen } from "./display-statements.ts";
import type { Argument, Range, RawLine, Span } from "./source.ts";

export type * from "./source.ts";

/** A bare `*` or `/` is a parameter with an empty name. */
export interface Parameter {
  readonly marker: "" | "*" | "**" | "/";
  readonly name: string;
  readonly fallback: string | null;
}

export interface LabelName {
  /** As the engine knows it: `chapter.part` for `.part`. */
  readonly name: string;
  readonly written: string;
  readonly range: Range;
}

export interface ComputedName {
  readonly expression: string;
  /** The global label that a result such as ".part" belongs to. */
  readonly scope: string | null;
}

export type Target = LabelName | ComputedName;

/** The inside of a string literal: `value` is what the engine reads from the source at `range`. */
export interface Prose {
  readonly value: string;
  readonly range: Range;
  readonly quote: string;
  readonly raw: boolean;
}

export interface ImageSpec {
  readonly name: readonly string[];
  readonly expression: string | null;
  readonly alias: string | null;
  readonly at: readonly string[];
  readonly layer: string | null;
  readonly zorder: string | null;
  readonly behind: readonly string[];
}

export type Block = readonly Statement[];

export interface Choice {
  readonly span: Span;
  readonly text: Prose;
  readonly arguments: readonly Argument[] | null;
  readonly condition: string | null;
  /** Null for a caption. */
  readonly block: Block | null;
}

export interface Branch {
  readonly span: Span;
  /** Null for `else`. */
  readonly condition: string | null;
  readonly block: Block;
}

interface Definition {
  readonly priority: number | null;
  /** Dotted when it names a store: `gui.text_size`. */
  readonly name: string;
}

interface Fields {
  say: {
    who: string | null;
    attributes: readonly string[];
    temporaryAttributes: readonly string[];
    /** One for an ordinary line, one for each paragraph of a monologue. */
    parts: readonly Prose[];
    interact: boolean;
    id: string | null;
    arguments: readonly Argument[] | null;
    transition: string | null;
  };
  label: {
    label: LabelName;
    parameters: readonly Parameter[] | null;
    hide: boolean;
    init: boolean;
    block: Block;
  };
  menu: {
    label: LabelName | null;
    arguments: readonly Argument[] | null;
    set: string | null;
    transition: string | null;
    prompt: StatementOf<"say"> | null;
    choices: readonly Choice[];
  };
  jump: { target: Target };
  call: { target: Target; arguments: readonly Argument[] | null; from: LabelName | null };
  return: { value: string | null };
  pass: unknown;
  /** `compileTime` is the upper-case `IF`, which the engine decides while loading. */
  if: { branches: readonly Branch[]; compileTime: boolean };
  while: { condition: string; block: Block };
  scene: {
    image: ImageSpec | null;
    layer: string | null;
    transition: string | null;
    atl: readonly RawLine[];
  };
  show: { image: ImageSpec; transition: string | null; atl: readonly RawLine[] };
  hide: { image: ImageSpec; transition: string | null };
  camera: {
    keyword: "camera" | "show layer";
    layer: string | null;
    at: readonly string[];
    atl: readonly RawLine[];
  };
  with: { transition: string };
  audio: {
    action: "play" | "queue" | "stop";
    channel: string;
    file: string | null;
    /** Clauses in source order. A flag such as `loop` has the value null. */
    clauses: readonly (readonly [string, string | null])[];
  };
  /** `voice sustain` has no file. */
  voice: { file: string | null };
  pause: { seconds: string | null };
  window: { action: "show" | "hide" | "auto" | "auto show" | "auto hide"; value: string | null };
  nvl: { action: "show" | "hide" | "clear"; value: string | null };
  useScreen: {
    action: "show" | "hide" | "call";
    screen: string;
    computed: boolean;
    arguments: readonly Argument[] | null;
    clauses: readonly (readonly [string, string | null])[];
  };
  pythonLine: { code: string };
  python: { early: boolean; hide: boolean; store: string | null; body: readonly RawLine[] };
  define: Definition & { index: string | null; operator: "=" | "+=" | "|="; value: string };
  default: Definition & { value: string };
  transform: Definition & { parameters: readonly Parameter[] | null; atl: readonly RawLine[] };
  image: { name: readonly string[]; value: string | null; atl: readonly RawLine[] };
  layeredimage: { name: readonly string[]; body: readonly RawLine[] };
  screen: {
    name: string;
    parameters: readonly Parameter[] | null;
    properties: string;
    body: readonly RawLine[];
    /** Made when it is first asked for. */
    parsed: ParsedScreen;
  };
  style: { name: string; clauses: string; body: readonly RawLine[] };
  /** `inline` is `init 5 python:`, as against `init 5:` with a block. */
  init: { priority: number | null; inline: boolean; block: Block };
  initOffset: { offset: number };
  translate: { language: string; id: string; block: Block };
  translateStrings: {
    language: string;
    pairs: readonly { span: Span; old: string; new: string }[];
  };
  translateSetup: { language: string; statement: StatementOf<"python"> | StatementOf<"style"> };
  test: { keyword: "testcase" | "testsuite"; header: string; body: readonly RawLine[] };
  rpy: { setting: "monologue" | "python"; values: readonly string[] };
  /** A creator-defined statement. `blocks` are the parts of `body` that are Ren'Py script. */
  custom: {
    name: string;
    text: string;
    body: readonly RawLine[];
    blocks: readonly Block[];
    /** Whether the one block always runs, as against Python choosing among them. */
    sequential: boolean;
    init: boolean;
    translatable: boolean;
  };
  /** A line with a syntax error. What could be read of its block is in `block`. */
  invalid: { text: string; body: readonly RawLine[]; block: Block };
}

export type StatementKind = keyof Fields;
export type StatementOf<Kind extends StatementKind> = {
  readonly kind: Kind;
  readonly span: Span;
} & Readonly<Fields[Kind]>;
export type Statement = { [Kind in StatementKind]: StatementOf<Kind> }[StatementKind];
