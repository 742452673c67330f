import {
  type Block,
  certainExit,
  childBlocks,
  isDeclaration,
  memoized,
  opensLabel,
  type ParsedSection,
  perFile,
  perSection,
  type Statement,
  type Story,
} from "../graph-model/index.ts";

export const isAlways = (condition: string | null): boolean =>
  condition === null || condition === "True";

const holdsLabel = (statement: Statement): boolean =>
  opensLabel(statement) || childBlocks(statement).some((block) => block.some(holdsLabel));

/** Whether control can pass a statement without going through one of its blocks. */
function maySkip(statement: Statement): boolean {
  switch (statement.kind) {
    case "if":
      return !statement.branches.some(({ condition }) => condition === null);
    case "menu":
      return (
        statement.set !== null ||
        !statement.choices.some(({ block, condition }) => block && isAlways(condition))
      );
    case "while":
      return !isAlways(statement.condition) || statement.block.some(isUnread);
    case "pythonLine":
      return certainExit(statement.code) === null;
    default:
      return statement.kind !== "jump" && statement.kind !== "return" && statement.kind !== "label";
  }
}

const isUnread = (statement: Statement): boolean =>
  statement.kind === "custom" ||
  statement.kind === "invalid" ||
  childBlocks(statement).some((block) => block.some(isUnread));

/** Statements in a row that control never gets to. The declarations among them still act. */
export interface DeadRun {
  readonly section: ParsedSection;
  readonly statements: Statement[];
  /** No label stands above it in its file. */
  readonly isAboveLabels: boolean;
}

/** Adds a block's dead runs, and tells whether control can get past its end. */
function readBlock(block: Block, entered: boolean, runs: Statement[][]): boolean {
  let live = entered;
  let run: Statement[] | null = null;
  for (const statement of block) {
    if (isDeclaration(statement)) continue;
    // A line with a syntax error may be meant as a label.
    if (statement.kind === "invalid") live = true;
    if (!live && !holdsLabel(statement)) {
      run ??= [];
      if (run.push(statement) === 1) runs.push(run);
      continue;
    }
    run = null;
    const enters: boolean = live || opensLabel(statement);
    const ends: boolean[] = childBlocks(statement).map((inner) => readBlock(inner, enters, runs));
    live = (enters && maySkip(statement)) || (statement.kind !== "while" && ends.includes(true));
  }
  return live;
}

const reader = (entered: boolean) =>
  perSection(({ statements }) => {
    const runs: Statement[][] = [];
    return { runsPast: readBlock(statements, entered, runs), runs };
  });
const whenEntered = reader(true);
const whenNotEntered = reader(false);

export const deadRunsOf = perFile(({ sections }): DeadRun[] => {
  let live = false;
  let labelSeen = false;
  return sections.flatMap((section) => {
    const { runs, runsPast } = (live ? whenEntered : whenNotEntered)(section);
    const firstLabel = labelSeen
      ? -1
      : (section.statements.find(holdsLabel)?.span.start ?? Infinity);
    live = runsPast;
    labelSeen = firstLabel < Infinity;
    return runs.map((statements) => ({
      section,
      statements,
      isAboveLabels: (statements[0]?.span.start ?? 0) < firstLabel,
    }));
  });
});

/** Every statement that never runs, those in the blocks of others too. */
export const deadStatements = memoized((story: Story): ReadonlySet<Statement> => {
  const dead = new Set(story.files.flatMap(deadRunsOf).flatMap(({ statements }) => statements));
  for (const statement of dead) {
    // A statement of the game's own may do its work while loading.
    if (statement.kind === "custom") dead.delete(statement);
    else
      for (const inner of childBlocks(statement).flat()) if (!isDeclaration(inner)) dead.add(inner);
  }
  return dead;
});
