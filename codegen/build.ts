import type {
  Block,
  Branch,
  Choice,
  ImageSpec,
  LabelName,
  Prose,
  Span,
  StatementOf,
} from "../graph-model/index.ts";
import { pythonString } from "./text/quote.ts";

const span: Span = { line: 0, lineStart: 0, start: 0, end: 0, lineEnd: 0, blockEnd: 0 };
const range = { from: 0, to: 0 };

/** An empty quote leaves the choice to the file's style. */
const prose = (value: string): Prose => ({ value, range, quote: "", raw: false });
const labelName = (name: string): LabelName => ({ name, written: name, range });

function image(name: string, at: readonly string[] = []): ImageSpec {
  return {
    name: name.trim().split(/\s+/),
    expression: null,
    alias: null,
    at,
    layer: null,
    zorder: null,
    behind: [],
  };
}

/** Makes statements that stand nowhere yet, for commands to print. */
export const build = {
  labelName,
  say: (who: string | null, value: string): StatementOf<"say"> => ({
    kind: "say",
    span,
    who,
    attributes: [],
    temporaryAttributes: [],
    parts: [prose(value)],
    interact: true,
    id: null,
    arguments: null,
    transition: null,
  }),
  label: (name: string, block: Block): StatementOf<"label"> => {
    return {
      kind: "label",
      span,
      label: labelName(name),
      parameters: null,
      hide: false,
      init: false,
      block,
    };
  },
  choice: (value: string, block: Block, condition: string | null = null): Choice => {
    return { span, text: prose(value), arguments: null, condition, block };
  },
  menu: (choices: readonly Choice[]): StatementOf<"menu"> => {
    return {
      kind: "menu",
      span,
      label: null,
      arguments: null,
      set: null,
      transition: null,
      prompt: null,
      choices,
    };
  },
  branch: (condition: string | null, block: Block): Branch => ({ span, condition, block }),
  if: (branches: readonly Branch[]): StatementOf<"if"> => ({
    kind: "if",
    span,
    branches,
    compileTime: false,
  }),
  jump: (name: string): StatementOf<"jump"> => ({ kind: "jump", span, target: labelName(name) }),
  call: (name: string): StatementOf<"call"> => ({
    kind: "call",
    span,
    target: labelName(name),
    arguments: null,
    from: null,
  }),
  return: (): StatementOf<"return"> => ({ kind: "return", span, value: null }),
  pass: (): StatementOf<"pass"> => ({ kind: "pass", span }),
  scene: (name: string): StatementOf<"scene"> => ({
    kind: "scene",
    span,
    image: image(name),
    layer: null,
    transition: null,
    atl: [],
  }),
  show: (name: string): StatementOf<"show"> => ({
    kind: "show",
    span,
    image: image(name),
    transition: null,
    atl: [],
  }),
  hide: (name: string): StatementOf<"hide"> => ({
    kind: "hide",
    span,
    image: image(name),
    transition: null,
  }),
  with: (transition: string): StatementOf<"with"> => ({ kind: "with", span, transition }),
  pause: (seconds: string | null): StatementOf<"pause"> => ({ kind: "pause", span, seconds }),
  play: (channel: string, path: string): StatementOf<"audio"> => {
    return { kind: "audio", span, action: "play", channel, file: pythonString(path), clauses: [] };
  },
  stop: (channel: string): StatementOf<"audio"> => ({
    kind: "audio",
    span,
    action: "stop",
    channel,
    file: null,
    clauses: [],
  }),
  nvlClear: (): StatementOf<"nvl"> => ({ kind: "nvl", span, action: "clear", value: null }),
  python: (code: string): StatementOf<"pythonLine"> => ({ kind: "pythonLine", span, code }),
  default: (name: string, value: string): StatementOf<"default"> => ({
    kind: "default",
    span,
    priority: null,
    name,
    value,
  }),
  define: (name: string, value: string): StatementOf<"define"> => {
    return { kind: "define", span, priority: null, name, index: null, operator: "=", value };
  },
  image: (name: string, value: string): StatementOf<"image"> => ({
    kind: "image",
    span,
    name: image(name).name,
    value,
    atl: [],
  }),
};
