import {
  isModulePath,
  loadedFiles,
  memoized,
  parsePython,
  type Statement,
  type Story,
} from "../graph-model/index.ts";
import { sectionIndex } from "./section-index.ts";
import type { Snippet } from "./types.ts";
import type { Write } from "./variables.ts";

const USUAL_PRIORITY: Partial<Record<Statement["kind"], number>> = { image: 500, screen: -500 };

/**
 * Sorts declarations, given file by file in source order, as the engine runs them. Only a running
 * game knows the priority of its own statements.
 */
export function inInitOrder<Entry extends { readonly statement: Statement }>(
  files: readonly Entry[][],
  customPriority?: (entry: Entry) => number,
): Entry[] {
  const entries = files.flatMap((declarations) => {
    let offset = 0;
    return declarations.flatMap((entry) => {
      const { statement } = entry;
      if (statement.kind === "initOffset") offset = statement.offset;
      if (statement.kind === "translate" || statement.kind === "initOffset") return [];
      const usual =
        statement.kind === "custom" ? customPriority?.(entry) : USUAL_PRIORITY[statement.kind];
      const own = ("priority" in statement ? statement.priority : usual) ?? 0;
      // The only Python that is a declaration by itself is `python early`.
      return [{ entry, priority: statement.kind === "python" ? -Number.MAX_VALUE : own + offset }];
    });
  });
  return entries.sort((a, b) => a.priority - b.priority).map(({ entry }) => entry);
}

/** Each declaration's turn while the game loads, from 0. */
export const initOrder = memoized((story: Story): ReadonlyMap<Statement, number> => {
  const files = loadedFiles(story).map(({ sections }) =>
    sections.flatMap((section) =>
      sectionIndex(section).declarations.map((statement) => ({ statement })),
    ),
  );
  return new Map(inInitOrder(files).map(({ statement }, turn) => [statement, turn]));
});

/** A `default` in one of these acts at once. Any other waits until a game starts. */
export const isSpecialNamespace = (name: string): boolean =>
  /^(store\.)?(persistent|preferences|config|gui)\./.test(name);

/** When code runs, as numbers that compare in order: the phase, the turn in it, and the offset. */
type Moment = readonly [phase: number, turn: number, offset: number];
const LOADING = 0;
const STARTING = 1;

function momentOf(story: Story, { declaration, statement, start, form }: Snippet): Moment | null {
  const turn = declaration && initOrder(story).get(declaration);
  if (typeof turn !== "number") return null;
  const waits = statement.kind === "default" && !isSpecialNamespace(statement.name);
  // A definition's name is set after its value is worked out, though it is written first.
  return [waits ? STARTING : LOADING, turn, form === "target" ? statement.span.end : start];
}

/** Whether code is evaluated in its declaration's turn. ATL, screens and quoted code wait. */
export function runsInItsTurn({ timing, form, statement, clause, start }: Snippet): boolean {
  if (timing !== "init" || form === "quoted" || form === "unread") return false;
  if (statement.kind === "image") return clause === "image" && start < statement.span.end;
  if (statement.kind === "layeredimage") return clause === "at";
  return /^(define|default|python|pythonLine|if|while|style)$/.test(statement.kind);
}

const hasLoop = ({ statement }: Snippet): boolean =>
  statement.kind === "python" &&
  statement.body.some(({ text }) =>
    /^(for|while)$/.test(parsePython(text).statements[0]?.keyword ?? ""),
  );

/** Whether a write can have happened by the time that a declaration's code runs. */
export function mayComeBefore(story: Story, write: Write, code: Snippet): boolean {
  // Stores exist from the start, and a function or a module can run at any time.
  const own = write.reference?.snippet;
  if (!own || own.timing === "inner" || isModulePath(write.section.file)) return true;
  if (write.reference?.role === "binds" && own.form === "target" && own.timing === "init")
    return true;
  const written = momentOf(story, own);
  const read = momentOf(story, code);
  if (!read) return true;
  if (!written) return false;
  if (own.statement === code.statement && hasLoop(code)) return true;
  return (written[0] - read[0] || written[1] - read[1] || written[2] - read[2]) <= 0;
}
