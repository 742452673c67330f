import * as Y from "yjs";
import { memoized } from "../../graph-model/index.ts";
import { marginOf } from "../lines.ts";
import { isNewIn } from "./changed-lines.ts";
import { itemsOf, type Key, keyOf, textOf } from "./characters.ts";

/** A character that was in the text before a transaction, after it, or both. */
export interface EditedCharacter {
  readonly key: Key;
  readonly value: string;
  readonly wasThere: boolean;
  readonly isThere: boolean;
}

/** A line that a transaction changed and did not replace, without its margin or newline. */
export interface EditedLine {
  readonly before: readonly EditedCharacter[];
  readonly after: readonly EditedCharacter[];
  /**
   * The characters just outside it, which are all that stays of a line that was typed over from end
   * to end.
   */
  readonly edges: readonly Key[];
  /** Whether a newline was typed or deleted in it or beside it. */
  readonly hasNewBreaks: boolean;
}

interface Run {
  readonly item: Y.Item;
  readonly source: string;
  readonly wasThere: boolean;
  readonly isThere: boolean;
}

function runsOf(transaction: Y.Transaction, text: Y.Text): Run[] {
  const runs: Run[] = [];
  for (const item of itemsOf(text)) {
    if (!(item.content instanceof Y.ContentString)) continue;
    const isThere = !item.deleted;
    const isOld = !isNewIn(transaction, item.id, item.id.clock);
    const wasThere = isOld && (isThere || Y.isDeleted(transaction.deleteSet, item.id));
    if (wasThere || isThere) runs.push({ item, source: item.content.str, wasThere, isThere });
  }
  return runs;
}

function charactersIn(parts: readonly Part[]): EditedCharacter[] {
  const characters: EditedCharacter[] = [];
  for (const [{ item, source, wasThere, isThere }, from, to] of parts) {
    const first = keyOf(item.id);
    for (let at = from; at < to; at++)
      characters.push({ key: first + at, value: source.charAt(at), wasThere, isThere });
  }
  return characters;
}

type Part = [run: Run, from: number, to: number];

/** Commands replace whole lines, often by the thousand, and that edits no line. */
function changesOnlyWholeLines(parts: readonly Part[]): boolean {
  const runs = parts.filter(([, from, to]) => from < to).map(([run]) => run);
  const count = runs.findLastIndex(({ wasThere, isThere }) => wasThere !== isThere) + 1;
  const changed = runs.slice(0, count);
  const endsLine = (side: "wasThere" | "isThere"): boolean =>
    changed.findLast((run) => run[side])?.source.endsWith("\n") ?? true;
  return (
    changed.every(({ wasThere, isThere }) => wasThere !== isThere) &&
    endsLine("wasThere") &&
    endsLine("isThere")
  );
}

/** Each stretch with changes in it, from just after one newline that stayed through the next. */
function changedStretches(runs: readonly Run[]): EditedCharacter[][] {
  const stretches: EditedCharacter[][] = [];
  let open: Part[] = [];
  const close = (): void => {
    if (open.some(([run]) => run.wasThere !== run.isThere) && !changesOnlyWholeLines(open))
      stretches.push(charactersIn(open));
    open = [];
  };
  for (const run of runs) {
    const { source } = run;
    const firstBreak = run.wasThere && run.isThere ? source.indexOf("\n") : -1;
    open.push([run, 0, firstBreak < 0 ? source.length : firstBreak + 1]);
    if (firstBreak < 0) continue;
    close();
    open.push([run, source.lastIndexOf("\n") + 1, source.length]);
  }
  close();
  return stretches;
}

function splitLines(characters: readonly EditedCharacter[]) {
  const lines: EditedCharacter[][] = [[]];
  for (const character of characters) {
    lines.at(-1)?.push(character);
    if (character.value === "\n") lines.push([]);
  }
  return lines.map((line) => {
    const newline = line.at(-1)?.value === "\n" ? line.splice(-1) : [];
    const margin = line.splice(0, marginOf(textOf(line)));
    return { margin, body: line, newline };
  });
}

/** It must run before Yjs collects the deleted text. */
export const editedLines = (transaction: Y.Transaction, text: Y.Text): EditedLine[] =>
  readerOf(transaction)(text);

const readerOf = memoized((transaction: Y.Transaction) =>
  memoized((text: Y.Text) => readLines(transaction, text)),
);

function readLines(transaction: Y.Transaction, text: Y.Text): EditedLine[] {
  return changedStretches(runsOf(transaction, text)).flatMap((stretch) => {
    const olds = splitLines(stretch.filter(({ wasThere }) => wasThere));
    const keepsBreaks = stretch.every(
      ({ value, wasThere, isThere }) => value !== "\n" || wasThere === isThere,
    );
    // What a teammate wrote into a line outlives an undo that takes the line away. It is no version
    // of that line, nor of the next, which it now stands in front of.
    const leftOver = new Set(
      olds.flatMap(({ body }) =>
        keepsBreaks || body[0]?.isThere || body.at(-1)?.isThere ? [] : body,
      ),
    );
    const news = splitLines(stretch.filter((one) => one.isThere && !leftOver.has(one)));
    const homes = new Map(
      keepsBreaks
        ? []
        : news.flatMap(({ body }) => body.map((character) => [character, body] as const)),
    );
    return olds.flatMap(({ margin, body: before, newline }, at): EditedLine[] => {
      const survivor = keepsBreaks ? undefined : before.find((character) => homes.has(character));
      const after = keepsBreaks ? news[at]?.body : survivor && homes.get(survivor);
      const isSame =
        after?.length === before.length &&
        after.every((character, index) => character === before[index]);
      const edges = [...margin.slice(-1), ...(keepsBreaks ? newline : [])].map(({ key }) => key);
      return after && before.length > 0 && !isSame
        ? [{ before, after, edges, hasNewBreaks: !keepsBreaks }]
        : [];
    });
  });
}
