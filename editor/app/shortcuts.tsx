import { Dialog, KeyList, type MenuItem, showDialog } from "../ui/index.ts";

type Shortcut = readonly [keys: string, does: string];

const ANYWHERE: readonly Shortcut[] = [
  ["Mod+K", "Command palette: every action and label"],
  ["F6", "Go to the next pane"],
];

const ON_THE_MAP: readonly Shortcut[] = [
  ["Arrows", "Go from card to card"],
  ["Shift+Arrows", "Add to the selection"],
  ["Mod+Arrows", "Move the selection"],
  ["Enter", "Write in the card"],
  ["Shift+F10", "The card's menu"],
  ["N", "New label"],
  ["A", "Add the next label"],
  ["C", "Connect to a label"],
  ["M", "Add a menu"],
  ["T", "Tags"],
  ["F", "Focus mode"],
  ["Mod+X", "Cut"],
  ["Mod+C", "Copy as script"],
  ["Mod+V", "Paste script"],
  ["Mod+D", "Duplicate"],
  ["Delete", "Delete"],
  ["0", "Show the whole map"],
];

function Table({ title, rows }: { title: string; rows: readonly Shortcut[] }) {
  return (
    <section>
      <h3>{title}</h3>
      <KeyList rows={rows} />
    </section>
  );
}

export function listShortcuts(actions: readonly MenuItem[]): void {
  const others = new Map(
    actions.flatMap(({ keys, label }) => (keys ? [[keys, label] as const] : [])),
  );
  void showDialog((close) => (
    <Dialog title="Keyboard shortcuts" size="wide" onClose={close}>
      <div className="shortcuts">
        <Table title="Anywhere" rows={[...ANYWHERE, ...others]} />
        <Table title="On the map" rows={ON_THE_MAP} />
      </div>
    </Dialog>
  ));
}
