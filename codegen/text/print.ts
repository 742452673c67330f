import {
  type Argument,
  type Block,
  type Choice,
  formatArguments,
  type ImageSpec,
  type Parameter,
  type Prose,
  type RawLine,
  type Statement,
  type StatementOf,
  type Target,
} from "../../graph-model/index.ts";
import { escapeProse, pythonString, quoteProse } from "./quote.ts";
import { DEFAULT_STYLE, type Style } from "./style.ts";

type Word = string | number | false | null;

const words = (...parts: Word[]): string =>
  parts.filter((part) => part !== false && part !== null && part !== "").join(" ");
const clause = (keyword: string, value: string | null): Word =>
  Boolean(value) && `${keyword} ${value}`;
const passed = (list: readonly Argument[] | null): string => (list ? formatArguments(list) : "");
const options = (list: readonly (readonly [string, string | null])[]): string =>
  words(...list.flat());
const colonIf = (body: readonly RawLine[]): string => (body.length > 0 ? ":" : "");
const target = (to: Target): string =>
  "written" in to ? to.written : `expression ${to.expression}`;

function parameters(list: readonly Parameter[] | null): string {
  const each = list?.map(
    ({ marker, name, fallback }) => marker + name + (fallback === null ? "" : `=${fallback}`),
  );
  return each ? `(${each.join(", ")})` : "";
}

const imageSpec = ({ name, expression, alias, at, layer, zorder, behind }: ImageSpec): string =>
  words(
    clause("expression", expression) || name.join(" "),
    clause("as", alias),
    clause("at", at.join(", ")),
    clause("onlayer", layer),
    clause("zorder", zorder),
    clause("behind", behind.join(", ")),
  );

function literal({ value, quote, raw }: Prose, style: Style): string {
  return raw ? `r${quote}${value}${quote}` : quoteProse(value, quote || style.quote);
}

export function sayPrefix({ who, attributes, temporaryAttributes }: StatementOf<"say">): string {
  return words(who, ...attributes, temporaryAttributes.length > 0 && "@", ...temporaryAttributes);
}

/** What follows the closing quote. */
export function sayClauses(say: StatementOf<"say">): string {
  return words(
    !say.interact && "nointeract",
    clause("id", say.id),
    passed(say.arguments),
    clause("with", say.transition),
  );
}

function sayLine(say: StatementOf<"say">, style: Style, indent: string): string {
  const [first] = say.parts;
  const paragraphs = say.parts.map(({ value }) => `${indent}${escapeProse(value, '"""')}\n`);
  const text =
    first && say.parts.length === 1
      ? literal(first, style)
      : `"""\n${paragraphs.join("\n")}${indent}"""`;
  return words(sayPrefix(say), text, sayClauses(say));
}

function choiceLine({ text, arguments: list, condition, block }: Choice, style: Style): string {
  return words(literal(text, style), passed(list), clause("if", condition)) + (block ? ":" : "");
}

/** A statement's first line, without its indentation or block. */
export function printHeader(node: Statement, style: Style = DEFAULT_STYLE, indent = ""): string {
  switch (node.kind) {
    case "say":
      return sayLine(node, style, indent);
    case "label":
      return `${words(node.init && "init", "label", node.label.written + parameters(node.parameters), node.hide && "hide")}:`;
    case "menu":
      return `${words("menu", node.label?.written ?? null)}${passed(node.arguments)}:`;
    case "jump":
      return `jump ${target(node.target)}`;
    case "call": {
      const list =
        "written" in node.target || !node.arguments
          ? passed(node.arguments)
          : ` pass ${passed(node.arguments)}`;
      return words("call", target(node.target) + list, clause("from", node.from?.written ?? null));
    }
    case "return":
      return words("return", node.value);
    case "pass":
      return "pass";
    case "if":
      return `${node.compileTime ? "IF" : "if"} ${node.branches[0]?.condition}:`;
    case "while":
      return `while ${node.condition}:`;
    case "scene": {
      const image = node.image && imageSpec(node.image);
      return (
        words("scene", clause("onlayer", node.layer), image, clause("with", node.transition)) +
        colonIf(node.atl)
      );
    }
    case "show":
      return (
        words("show", imageSpec(node.image), clause("with", node.transition)) + colonIf(node.atl)
      );
    case "hide":
      return words("hide", imageSpec(node.image), clause("with", node.transition));
    case "camera":
      return words(node.keyword, node.layer, clause("at", node.at.join(", "))) + colonIf(node.atl);
    case "with":
      return `with ${node.transition}`;
    case "audio":
      return words(node.action, node.channel, node.file, options(node.clauses));
    case "voice":
      return `voice ${node.file ?? "sustain"}`;
    case "pause":
      return words("pause", node.seconds);
    case "window":
    case "nvl":
      return words(node.kind, node.action, node.value);
    case "useScreen": {
      const list =
        node.computed && node.arguments
          ? ` pass ${passed(node.arguments)}`
          : passed(node.arguments);
      return words(
        node.action,
        "screen",
        node.computed && "expression",
        node.screen + list,
        options(node.clauses),
      );
    }
    case "pythonLine":
      return `$ ${node.code}`;
    case "python":
      return `${words("python", node.early && "early", node.hide && "hide", clause("in", node.store))}:`;
    case "define":
      return words(
        "define",
        node.priority,
        node.name + (node.index === null ? "" : `[${node.index}]`),
        node.operator,
        node.value,
      );
    case "default":
      return words("default", node.priority, node.name, "=", node.value);
    case "transform":
      return `${words("transform", node.priority, node.name + parameters(node.parameters))}:`;
    case "image":
      return `image ${node.name.join(" ")}${node.value === null ? ":" : ` = ${node.value}`}`;
    case "layeredimage":
      return `layeredimage ${node.name.join(" ")}:`;
    case "screen":
      return `${words("screen", node.name + parameters(node.parameters), node.properties)}:`;
    case "style":
      return words("style", node.name, node.clauses) + colonIf(node.body);
    case "init": {
      const [inner] = node.inline ? node.block : [];
      return inner
        ? words("init", node.priority, printHeader(inner, style, indent))
        : `${words("init", node.priority)}:`;
    }
    case "initOffset":
      return `init offset = ${node.offset}`;
    case "translate":
      return `translate ${node.language} ${node.id}:`;
    case "translateStrings":
      return `translate ${node.language} strings:`;
    case "translateSetup":
      return `translate ${node.language} ${printHeader(node.statement, style, indent)}`;
    case "test":
      return `${words(node.keyword, node.header)}:`;
    case "rpy":
      return `rpy ${node.setting} ${node.values.join(", ")}`;
    case "custom":
    case "invalid":
      return node.text;
  }
}

const printRaw = (lines: readonly RawLine[], style: Style, indent: string): string =>
  lines
    .map(
      ({ text, children }) => `${indent}${text}\n${printRaw(children, style, indent + style.unit)}`,
    )
    .join("");

export const printBlock = (block: Block, style: Style = DEFAULT_STYLE, indent = ""): string =>
  block.map((statement) => printStatement(statement, style, indent)).join("");

export const printChoice = (choice: Choice, style: Style, indent: string): string =>
  `${indent}${choiceLine(choice, style)}\n${printBlock(choice.block ?? [], style, indent + style.unit)}`;

function printBody(node: Statement, style: Style, indent: string): string {
  const inner = indent + style.unit;
  const line = (text: Word): string => (text ? `${inner}${text}\n` : "");
  switch (node.kind) {
    case "menu": {
      const prompt = node.prompt && sayLine({ ...node.prompt, interact: true }, style, inner);
      const head = [clause("set", node.set), clause("with", node.transition), prompt]
        .map(line)
        .join("");
      return head + node.choices.map((choice) => printChoice(choice, style, inner)).join("");
    }
    case "if": {
      const word = (keyword: string): string =>
        indent + (node.compileTime ? keyword.toUpperCase() : keyword);
      const header = (condition: string | null): string =>
        condition === null ? word("else") : `${word("elif")} ${condition}`;
      const each = node.branches.map(
        (branch, at) =>
          (at > 0 ? `${header(branch.condition)}:\n` : "") + printBlock(branch.block, style, inner),
      );
      return each.join("");
    }
    case "translateStrings":
      return node.pairs
        .map(
          (pair) => line(`old ${pythonString(pair.old)}`) + line(`new ${pythonString(pair.new)}`),
        )
        .join("");
    case "translateSetup":
      return printBody(node.statement, style, indent);
    default:
      if (node.kind === "init" && node.inline && node.block[0])
        return printBody(node.block[0], style, indent);
      if ("atl" in node) return printRaw(node.atl, style, inner);
      if ("body" in node) return printRaw(node.body, style, inner);
      return "block" in node ? printBlock(node.block, style, inner) : "";
  }
}

/** A statement with its block, as whole lines. */
export function printStatement(
  statement: Statement,
  style: Style = DEFAULT_STYLE,
  indent = "",
): string {
  return `${indent}${printHeader(statement, style, indent)}\n${printBody(statement, style, indent)}`;
}
