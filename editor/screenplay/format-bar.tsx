import {
  ALargeSmall,
  Bold,
  Braces,
  Hourglass,
  Italic,
  Keyboard,
  Palette,
  Plus,
  Strikethrough,
  Underline,
} from "lucide-react";
import type { MouseEvent } from "react";
import { symbolsOf } from "../../graph-model/index.ts";
import { nameOf, Swatch } from "../characters/index.ts";
import { Button, IconButton, KeyList, Popover } from "../ui/index.ts";
import { storyVariables } from "../variables/index.ts";
import { attempt } from "../workspace/index.ts";
import { insertAtRow, pickAt } from "./pickers/load.ts";
import type { Offer } from "./pickers/picker.tsx";
import { KEYS, TAG_KEYS } from "./shortcuts.ts";
import { insertText } from "./surface/input.ts";
import { formatSelection } from "./surface/passage-edits.ts";
import { caretOf, type Surface } from "./surface/surface.ts";

const COLORS = {
  Red: "#ff6b6b",
  Orange: "#ffa94d",
  Yellow: "#ffe066",
  Green: "#8ce99a",
  Blue: "#74c0fc",
  Purple: "#d0bfff",
  Gray: "#adb5bd",
};
const TEXT_EFFECTS = {
  Larger: "size=+8",
  Smaller: "size=-6",
  "Typed slowly": "cps=8",
  Faint: "alpha=0.5",
};

const KEY_LIST = [
  ["Enter", "Next line. Twice: leave a choice"],
  ["Shift+Enter", "Break within the line"],
  ["Name:", "At the start of a line: the speaker"],
  ["Tab", "Take an offer, or go to the line's buttons"],
  ["/", "In an empty line: insert something"],
  [KEYS.insert, "Insert below this line"],
  [KEYS.below, "New line below anything"],
  [KEYS.speaker, "Change the speaker"],
  [KEYS.expression, "Change the expression"],
  [KEYS.follow, "Open the label that a jump leads to"],
  ["Alt+↑", "Move the line up"],
  ["Alt+↓", "Move the line down"],
  [KEYS.menu, "The line's menu"],
] as const;

/** The caret stays in the line while a button is pressed. */
const keepCaret = (event: MouseEvent): void => event.preventDefault();

export function FormatBar({ surface }: { surface: Surface }) {
  const { model, view } = surface;
  const { live } = model.session;
  const tag = (text: string) => (): void => formatSelection(surface, text);
  const put = (text: string) => (): void => {
    view.focus();
    insertText(view, text, "input");
  };
  const choose =
    (title: string, offers: () => Offer<() => unknown>[]) =>
    ({ currentTarget }: MouseEvent): unknown =>
      attempt(async () => (await pickAt(currentTarget, { title, offers: offers() }))?.());
  const names = (): Offer<() => unknown>[] => [
    ...storyVariables(live.story).map(({ name }) => ({
      label: name,
      detail: "Variable",
      value: put(`[${name}]`),
    })),
    ...[...symbolsOf(live.story).characters.values()].map((one) => ({
      label: one.name,
      detail: `The name of ${nameOf(one)}`,
      value: put(`[${one.name}]`),
    })),
  ];
  const insert = ({ currentTarget }: MouseEvent): void => {
    const row = caretOf(view)?.row;
    if (row) attempt(() => insertAtRow(model, row, currentTarget));
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps presses from moving the focus.
    <div className="screenplay-tools" onMouseDown={keepCaret}>
      <Button size="small" variant="ghost" icon={Plus} onClick={insert}>
        Insert
      </Button>
      <hr aria-orientation="vertical" />
      <IconButton size="small" icon={Bold} label="Bold" keys={TAG_KEYS.b} onClick={tag("b")} />
      <IconButton size="small" icon={Italic} label="Italic" keys={TAG_KEYS.i} onClick={tag("i")} />
      <IconButton
        size="small"
        icon={Underline}
        label="Underline"
        keys={TAG_KEYS.u}
        onClick={tag("u")}
      />
      <IconButton size="small" icon={Strikethrough} label="Strike through" onClick={tag("s")} />
      <IconButton
        size="small"
        icon={Palette}
        label="Colour"
        onClick={choose("Choose a colour", () =>
          Object.entries(COLORS).map(([label, color]) => ({
            label,
            leading: <Swatch color={color} />,
            value: tag(`color=${color}`),
          })),
        )}
      />
      <IconButton
        size="small"
        icon={ALargeSmall}
        label="Size and speed"
        onClick={choose("Show the words", () =>
          Object.entries(TEXT_EFFECTS).map(([label, text]) => ({ label, value: tag(text) })),
        )}
      />
      <IconButton
        size="small"
        icon={Hourglass}
        label="Wait for a click here"
        onClick={put("{w}")}
      />
      <IconButton
        size="small"
        icon={Braces}
        label="Show a variable's value"
        onClick={choose("Show the value of", names)}
      />
      <Popover
        label="Keys for writing"
        align="end"
        trigger={<IconButton size="small" icon={Keyboard} label="Keys for writing" />}
      >
        <KeyList className="screenplay-keys" rows={KEY_LIST} />
      </Popover>
    </div>
  );
}
