import {
  baseName,
  chapterComments,
  definedLabel,
  type FlowGraph,
  type FlowNode,
  groupBy,
  isTranslationPath,
  nameAsWords,
  opensLabel,
  planIn,
  planOf,
  type ScenePlan,
  SPECIAL_LABELS,
  type Story,
  type StoryFile,
  walk,
} from "../../graph-model/index.ts";
import { chapterOrder } from "../../language/index.ts";
import { labelCountsIn } from "../statistics/counts.ts";

export interface OutlineLabel {
  readonly name: string;
  readonly node: FlowNode;
  readonly plan: ScenePlan;
  /** Its title, or else its name as words. */
  readonly title: string;
  readonly words: number;
  /** By their names in the script, those who say most first. */
  readonly speakers: readonly string[];
}

/** A top-level label. Its words and speakers include those of its parts. */
export interface OutlineScene extends OutlineLabel {
  /** The local labels, and those written inside it, which move with it. */
  readonly parts: readonly OutlineLabel[];
  readonly isUnwritten: boolean;
}

/** A file that holds labels, or says that it is a chapter. */
export interface OutlineChapter {
  readonly file: string;
  readonly plan: ScenePlan;
  readonly title: string;
  readonly words: number;
  readonly speakers: readonly string[];
  readonly scenes: readonly OutlineScene[];
}

type Counts = ReturnType<typeof labelCountsIn>;

function totalsOf(counts: Counts): Pick<OutlineLabel, "words" | "speakers"> {
  const sum = (some: Counts): number => some.reduce((total, { words }) => total + words, 0);
  const spoken = groupBy(
    counts.filter(({ who }) => who && who !== "extend"),
    ({ who }) => who ?? "",
  );
  const speakers = [...spoken].sort(([, a], [, b]) => sum(b) - sum(a)).map(([who]) => who);
  return { words: sum(counts), speakers };
}

/** A label that only leads on may be a junction, so it takes a title or a status to be a scene. */
function isUnwritten(
  { node: { statement, section }, plan }: OutlineLabel,
  chapter: ScenePlan,
): boolean {
  if (statement?.kind !== "label") return false;
  // Its lines may stand below it without an indent.
  const below = section.statements.slice(section.statements.indexOf(statement) + 1);
  const lines = [...statement.block, ...(statement.block.length === 0 ? below.slice(0, 1) : [])];
  if (lines.some(({ kind }) => kind !== "pass" && kind !== "return" && kind !== "jump"))
    return false;
  if (plan.status !== null) return plan.status === "planned";
  if (plan.title !== null) return plan.title !== chapter.title;
  return lines.at(-1)?.kind === "return" && !SPECIAL_LABELS.has(statement.label.name);
}

function chapterOf(file: StoryFile, flow: FlowGraph): OutlineChapter | null {
  const comments = chapterComments(file);
  const plan = comments ? planIn(comments, "chapter") : { title: null, status: null, synopsis: "" };
  const groups: FlowNode[][] = [];
  for (const section of file.sections) {
    walk(section.statements, (statement) => {
      const label = opensLabel(statement) ? definedLabel(statement) : null;
      const node = label && flow.labels.get(label.name);
      // Of two labels with one name, the flow knows one.
      if (!label || node?.statement !== statement) return;
      const isScene = !label.written.startsWith(".") && section.statements.includes(statement);
      if (isScene || groups.length === 0) groups.push([node]);
      else groups.at(-1)?.push(node);
    });
  }
  if (groups.length === 0 && !comments) return null;
  const counts = file.sections.flatMap(labelCountsIn);
  const byLabel = groupBy(counts, ({ label }) => label);
  const labelOf = (node: FlowNode, counted: readonly FlowNode[]): OutlineLabel => {
    const name = node.name ?? "";
    const own = planOf(node);
    const title = own.title ?? nameAsWords(name.slice(name.indexOf(".") + 1));
    return {
      name,
      node,
      plan: own,
      title,
      ...totalsOf(counted.flatMap((one) => byLabel.get(one.name ?? "") ?? [])),
    };
  };
  const scenes = groups.map((nodes): OutlineScene => {
    const [first, ...rest] = nodes as [FlowNode, ...FlowNode[]];
    const scene = labelOf(first, nodes);
    const parts = rest.map((node) => labelOf(node, [node]));
    return { ...scene, parts, isUnwritten: parts.length === 0 && isUnwritten(scene, plan) };
  });
  const title = plan.title ?? nameAsWords(baseName(file.path).replace(/(_ren)?\.\w+$/, ""));
  return { file: file.path, plan, title, scenes, ...totalsOf(counts) };
}

const BY_NUMBER = new Intl.Collator("en", { numeric: true });

/**
 * The chapters with their scenes. They are in the writer's order. Those that it leaves out follow,
 * the one with `start` first and then by name, so that chapter 10 comes after chapter 9.
 */
export function outlineOf(story: Story, flow: FlowGraph): OutlineChapter[] {
  const order = [...chapterOrder(story), flow.labels.get("start")?.section.file];
  const rank = ({ file }: OutlineChapter): number =>
    order.includes(file) ? order.indexOf(file) : order.length;
  return story.files
    .flatMap((file) => (isTranslationPath(file.path) ? [] : (chapterOf(file, flow) ?? [])))
    .sort((a, b) => rank(a) - rank(b) || BY_NUMBER.compare(a.file, b.file));
}
