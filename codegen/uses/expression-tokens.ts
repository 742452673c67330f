import { type Token, tokenize } from "../../graph-model/index.ts";
import type { CodeLine } from "./code-lines.ts";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const OPERATORS = words("and or not in is if else for lambda");
const BEFORE_CODE = words("expression at with zorder fadein fadeout volume channel if pass");
const BEFORE_WORDS = words("as behind onlayer from id loop noloop if_changed nopredict nointeract");
/** Screen, ATL and style keywords that no value follows. */
const WITHOUT_VALUE = words(
  "bar vbar button imagebutton fixed frame window hbox vbox null input viewport vpgrid imagemap mousearea drag " +
    "draggroup transform nearrect dismiss areapicker transclude has else block parallel clockwise counterclockwise " +
    "animation always clear",
);
/** Those that a plain word follows. */
const BEFORE_A_WORD = words("use tag has attribute group event");
const ATL_WORDS = words("pause repeat time block parallel choice contains pass animation function on warp");

const depthChange = ({ type, text }: Token): number =>
  type === "symbol" ? Number("([{".includes(text)) - Number(")]}".includes(text)) : 0;

/** How many tokens of a line of script come before its first expression, or null if a keyword has to announce one. */
function leadingWords({ statement, prose }: CodeLine, tokens: readonly Token[]): number | null {
  if (!statement) return prose.length > 0 ? null : 1;
  const after = (text: string): number => tokens.findIndex((token) => token.text === text) + 1;
  switch (statement.kind) {
    case "pythonLine":
      return after("$");
    case "define":
    case "default":
      return after(statement.kind);
    case "image":
      return after("=") || null;
    case "if":
    case "while":
    case "return":
    case "pause":
    case "with":
    case "voice":
      return 1;
    case "window":
    case "nvl":
      return statement.action.split(" ").length + 1;
    default:
      return null;
  }
}

function inScript(line: CodeLine, tokens: readonly Token[]): Token[] {
  const leading = leadingWords(line, tokens);
  if (leading !== null) return tokens.slice(leading);
  const { statement } = line;
  const speakerEnd = statement?.kind === "say" ? (statement.who?.length ?? 0) : 0;
  let [depth, inCode] = [0, false];
  return tokens.filter((token, at) => {
    const isTop = depth === 0 && tokens[at - 1]?.text !== ".";
    depth += depthChange(token);
    if (token.start < speakerEnd || depth > 0 || depthChange(token) < 0) return true;
    if (statement?.kind === "audio" && at === 2) inCode = true;
    const isKeyword = isTop && (BEFORE_CODE.has(token.text) || BEFORE_WORDS.has(token.text));
    if (isKeyword) inCode = BEFORE_CODE.has(token.text);
    return inCode && !isKeyword;
  });
}

/** In a list of properties, a word is a property's name unless a value is due. */
function inProperties({ dialect }: CodeLine, tokens: readonly Token[]): Token[] {
  const [first, second] = tokens;
  if (/^(\$|if|elif|showif|for|default)$/.test(first?.text ?? "")) return tokens.slice(1);
  const isBareValue =
    dialect === "atl" && !ATL_WORDS.has(first?.text ?? "") && (!second || /^(with|\.)$/.test(second.text));
  let depth = 0;
  let due: "property" | "value" | "word" = isBareValue ? "value" : "property";
  return tokens.filter((token) => {
    const { type, text } = token;
    depth += depthChange(token);
    if (depth > 0) return true;
    if (type === "symbol") due = depthChange(token) < 0 || text === ":" ? "property" : "value";
    else if (OPERATORS.has(text)) due = "value";
    else if (type !== "name" || due === "value") due = "property";
    else {
      if (due === "word") due = text === "expression" ? "value" : "property";
      else due = BEFORE_A_WORD.has(text) ? "word" : WITHOUT_VALUE.has(text) ? "property" : "value";
      return false;
    }
    return true;
  });
}

/** The tokens of a line that are Python, as against keywords, properties and the names of labels and images. */
export function expressionTokens(line: CodeLine): Token[] {
  const tokens = tokenize(line.text);
  if (line.dialect === "python" || line.dialect === "other") return tokens;
  return line.dialect === "script" ? inScript(line, tokens) : inProperties(line, tokens);
}
