import {
  countWords,
  isClearMark,
  isDeclaration,
  isTranslationPath,
  loadedFiles,
  type Port,
  type Prose,
  perSection,
  type Site,
  type Statement,
  type Story,
  walk,
} from "../../../graph-model/index.ts";

type Clause = NonNullable<Port["clause"]>;

/** Something that a player passes. The model and the interpreter both tell of a run in these. */
export interface Mark extends Site {
  readonly statement: Statement;
  /** The choice, branch or loop of the statement that is entered. Null as the statement starts. */
  readonly clause: Clause | null;
  readonly words: number;
}

function clausesOf(statement: Statement): readonly Clause[] {
  if (statement.kind === "menu") return statement.choices.filter(({ block }) => block);
  return statement.kind === "if"
    ? statement.branches
    : statement.kind === "while"
      ? [statement]
      : [];
}

const wordsIn = (texts: readonly Prose[]): number =>
  texts.reduce((sum, { value }) => sum + countWords(value), 0);

/** A menu's own words are its captions. */
function wordsOf(statement: Statement): number {
  if (statement.kind === "menu")
    return wordsIn(statement.choices.flatMap(({ text, block }) => (block ? [] : text)));
  if (statement.kind !== "say") return 0;
  return wordsIn(statement.parts.filter((_, at) => !isClearMark(statement, at)));
}

const marksIn = perSection((section) => {
  const marks: Mark[] = [];
  const played = section.statements.filter(({ kind }) => kind !== "translate");
  walk(played, (statement) => {
    if (isDeclaration(statement)) return;
    const { line } = statement.span;
    marks.push({ section, line, statement, clause: null, words: wordsOf(statement) });
    for (const clause of clausesOf(statement)) {
      const words = "text" in clause ? countWords(clause.text.value) : 0;
      marks.push({ section, line: clause.span.line, statement, clause, words });
    }
  });
  return marks;
});

export class Marks {
  /** In script order. */
  readonly all: readonly Mark[];
  readonly ofStatement = new Map<Statement, Mark>();
  readonly ofClause = new Map<Clause | undefined, Mark>();

  constructor(story: Story) {
    this.all = loadedFiles(story).flatMap(({ path, sections }) =>
      isTranslationPath(path) ? [] : sections.flatMap(marksIn),
    );
    for (const mark of this.all)
      if (mark.clause) this.ofClause.set(mark.clause, mark);
      else this.ofStatement.set(mark.statement, mark);
  }
}
