import type { Block, Branch, Choice, ImageSpec, LabelName, Of, Prose, Span } from "../graph-model/index.ts";
import { pythonString } from "./text/quote.ts";

const span: Span = { line: 0, lineStart: 0, start: 0, end: 0, lineEnd: 0, blockEnd: 0 };
const range = { from: 0, to: 0 };

/** An empty quote leaves the choice to the file's style. */
const prose = (value: string): Prose => ({ value, range, quote: "", raw: false });
const labelName = (name: string): LabelName => ({ name, written: name, range });

function image(name: string, at: readonly string[] = []): ImageSpec {
  return { name: name.trim().split(/\s+/), expression: null, alias: null, at, layer: null, zorder: null, behind: [] };
}

/** Makes statements that stand nowhere yet, for commands to print. */
export const build = {
  labelName,
  say: (who: string | null, value: string): Of<"say"> => ({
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
  label: (name: string, block: Block): Of<"label"> => {
    return { kind: "label", span, label: labelName(name), parameters: null, hide: false, init: false, block };
  },
  choice: (value: string, block: Block, condition: string | null = null): Choice => {
    return { span, text: prose(value), arguments: null, condition, block };
  },
  menu: (choices: readonly Choice[]): Of<"menu"> => {
    return { kind: "menu", span, label: null, arguments: null, set: null, transition: null, prompt: null, choices };
  },
  branch: (condition: string | null, block: Block): Branch => ({ span, condition, block }),
  if: (branches: readonly Branch[]): Of<"if"> => ({ kind: "if", span, branches, compileTime: false }),
  jump: (name: string): Of<"jump"> => ({ kind: "jump", span, target: labelName(name) }),
  call: (name: string): Of<"call"> => ({ kind: "call", span, target: labelName(name), arguments: null, from: null }),
  return: (): Of<"return"> => ({ kind: "return", span, value: null }),
  pass: (): Of<"pass"> => ({ kind: "pass", span }),
  scene: (name: string): Of<"scene"> => ({
    kind: "scene",
    span,
    image: image(name),
    layer: null,
    transition: null,
    atl: [],
  }),
  show: (name: string): Of<"show"> => ({ kind: "show", span, image: image(name), transition: null, atl: [] }),
  hide: (name: string): Of<"hide"> => ({ kind: "hide", span, image: image(name), transition: null }),
  with: (transition: string): Of<"with"> => ({ kind: "with", span, transition }),
  pause: (seconds: string | null): Of<"pause"> => ({ kind: "pause", span, seconds }),
  play: (channel: string, path: string): Of<"audio"> => {
    return { kind: "audio", span, action: "play", channel, file: pythonString(path), clauses: [] };
  },
  stop: (channel: string): Of<"audio"> => ({ kind: "audio", span, action: "stop", channel, file: null, clauses: [] }),
  nvlClear: (): Of<"nvl"> => ({ kind: "nvl", span, action: "clear", value: null }),
  python: (code: string): Of<"pythonLine"> => ({ kind: "pythonLine", span, code }),
  default: (name: string, value: string): Of<"default"> => ({ kind: "default", span, priority: null, name, value }),
  define: (name: string, value: string): Of<"define"> => {
    return { kind: "define", span, priority: null, name, index: null, operator: "=", value };
  },
  image: (name: string, value: string): Of<"image"> => ({
    kind: "image",
    span,
    name: image(name).name,
    value,
    atl: [],
  }),
};
