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
import { Button, IconButton, KeyList, Popover, toast } from "../ui/index.ts";
import { storyVariables } from "../variables/index.ts";
import { attempt } from "../workspace/index.ts";
import { takesLineBelow } from "./model/places.ts";
import type { ScreenplayModel } from "./model/screenplay-model.ts";
import { insertAtRow } from "./pickers/insertions.tsx";
import { type Offer, pickAt } from "./pickers/picker.tsx";
import { SPEAKER_KEYS, TAG_KEYS } from "./rows/prose-keys.ts";
import { ROW_KEYS } from "./rows/row-menu.ts";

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

const KEYS = [
  ["Enter", "Next line, or split this one"],
  ["Shift+Enter", "Break within the line"],
  ["/", "In an empty line: insert something"],
  [ROW_KEYS.insert, "Insert below this line"],
  [ROW_KEYS.below, "New line below anything"],
  ["@", "In an empty line: the speaker"],
  [SPEAKER_KEYS, "Change the speaker"],
  ["Alt+↑", "Move the line up"],
  ["Alt+↓", "Move the line down"],
  [ROW_KEYS.menu, "The line's menu"],
] as const;

/** The caret stays in the line while a button is pressed. */
const keepCaret = (event: MouseEvent): void => event.preventDefault();

export function FormatBar({ model }: { model: ScreenplayModel }) {
  const { live } = model.session;
  const hasLine = (): boolean => {
    if (!model.row(model.field?.key ?? null))
      toast("Click in a line first, or select some of its words.");
    return Boolean(model.row(model.field?.key ?? null));
  };
  const tag = (text: string) => (): unknown =>
    hasLine() && model.field?.wrap(`{${text}}`, `{/${text.replace(/=.*/, "")}}`);
  const put = (text: string) => (): unknown => hasLine() && model.field?.wrap(text, "");
  const choose =
    (title: string, offers: () => Offer<() => unknown>[]) =>
    ({ currentTarget }: MouseEvent): unknown =>
      hasLine() &&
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
    const { rows } = model;
    const fallback =
      rows.find(({ kind }) => kind === "blank") ??
      rows.findLast((row) => takesLineBelow(row) && !/^(jump|return)$/.test(row.statement.kind));
    const row = model.row(model.active) ?? fallback;
    if (row) attempt(() => insertAtRow(model, row, currentTarget));
  };
  return (
    <div
      className="screenplay-bar row"
      role="toolbar"
      aria-label="Formatting"
      onMouseDown={keepCaret}
    >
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
      <span className="grow" />
      <Popover
        label="Keys for writing"
        align="end"
        trigger={<IconButton size="small" icon={Keyboard} label="Keys for writing" />}
      >
        <KeyList className="screenplay-keys" rows={KEYS} />
      </Popover>
    </div>
  );
}
