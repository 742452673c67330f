import * as Y from "yjs";

type Step = Y.UndoManager["undoStack"][number];

const sourceOf = ({ content }: Y.Item): string =>
  content instanceof Y.ContentString ? content.str : "";

/** Whether an item is the first of several pieces of a whole line that is to come back. */
function beginsLineInPieces(item: Y.Item, returning: ReadonlySet<Y.Item>): boolean {
  if (sourceOf(item) === "" || sourceOf(item).endsWith("\n")) return false;
  let left = item.left;
  while (left?.deleted && !returning.has(left)) left = left.left;
  if (left && (returning.has(left) || !sourceOf(left).endsWith("\n"))) return false;
  for (let right = item.right; right?.deleted; right = right.right)
    if (returning.has(right) && sourceOf(right).includes("\n")) return true;
  return false;
}

/**
 * Yjs brings each deleted piece of text back just before its old self. A line that a teammate adds
 * above meanwhile competes for that place with the first piece, and can end up between it and the
 * second. So this brings the first piece back just after its old self, and Yjs does the rest.
 */
export function restoreLineStarts(transaction: Y.Transaction, step: Step): void {
  const { doc } = transaction;
  const returning = new Set<Y.Item>();
  Y.iterateDeletedStructs(transaction, step.deletions, (item) => {
    if (item instanceof Y.Item && !item.redone && !Y.isDeleted(step.insertions, item.id))
      returning.add(item);
  });
  for (const item of returning) {
    const { parent, right, lastId, content } = item;
    if (!(parent instanceof Y.Text) || parent._item?.deleted) continue;
    if (!beginsLineInPieces(item, returning)) continue;
    const id = Y.createID(doc.clientID, Y.getState(doc.store, doc.clientID));
    const copy = new Y.Item(
      id,
      item,
      lastId,
      right,
      right?.id ?? null,
      parent,
      null,
      content.copy(),
    );
    copy.keep = true;
    item.redone = id;
    copy.integrate(transaction, 0);
  }
}
