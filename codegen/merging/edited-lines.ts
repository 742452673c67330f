import * as Y from "yjs";
import { memoized } from "../../graph-model/index.ts";
import { isNewIn } from "./changed-lines.ts";
import { itemsOf, type Key, keyOf, textOf } from "./characters.ts";
import { marginOf } from "./lines.ts";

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
  /** The newline that ended it before, which is all that stays of a line that was typed over from end to end. */
  readonly newline: Key | undefined;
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

function charactersIn({ item, source, wasThere, isThere }: Run, from: number, to: number): EditedCharacter[] {
  const first = keyOf(item.id) + from;
  return source
    .slice(from, to)
    .split("")
    .map((value, at) => ({ key: first + at, value, wasThere, isThere }));
}

/** Each stretch with changes in it, from just after one newline that stayed through the next. */
function changedStretches(runs: readonly Run[]): EditedCharacter[][] {
  const stretches: EditedCharacter[][] = [];
  let open: [run: Run, from: number, to: number][] = [];
  const close = (): void => {
    if (open.some(([run]) => run.wasThere !== run.isThere))
      stretches.push(open.flatMap((part) => charactersIn(...part)));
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

function splitLines(characters: readonly EditedCharacter[]): { body: EditedCharacter[]; newline?: Key }[] {
  const lines: { body: EditedCharacter[]; newline?: Key }[] = [{ body: [] }];
  for (const character of characters) {
    if (character.value !== "\n") lines.at(-1)?.body.push(character);
    else {
      Object.assign(lines.at(-1) ?? {}, { newline: character.key });
      lines.push({ body: [] });
    }
  }
  return lines.map((line) => ({ ...line, body: line.body.slice(marginOf(textOf(line.body))) }));
}

/** It must run before Yjs collects the deleted text. */
export const editedLines = (transaction: Y.Transaction, text: Y.Text): EditedLine[] => readerOf(transaction)(text);

const readerOf = memoized((transaction: Y.Transaction) => memoized((text: Y.Text) => readLines(transaction, text)));

function readLines(transaction: Y.Transaction, text: Y.Text): EditedLine[] {
  return changedStretches(runsOf(transaction, text)).flatMap((stretch) => {
    const olds = splitLines(stretch.filter(({ wasThere }) => wasThere));
    const news = splitLines(stretch.filter(({ isThere }) => isThere));
    const keepsBreaks = stretch.every(({ value, wasThere, isThere }) => value !== "\n" || wasThere === isThere);
    const homes = new Map(news.flatMap(({ body }) => body.map((character) => [character, body] as const)));
    return olds.flatMap(({ body: before, newline }, at): EditedLine[] => {
      const survivor = before.find((character) => homes.has(character));
      const after = keepsBreaks ? news[at]?.body : survivor && homes.get(survivor);
      const isSame = after?.length === before.length && after.every((character, index) => character === before[index]);
      return after && before.length > 0 && !isSame
        ? [{ before, after, newline: keepsBreaks ? newline : undefined }]
        : [];
    });
  });
}
