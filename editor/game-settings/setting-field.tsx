import {
  gameSetting,
  gameTitle,
  type SettingValue,
  setGameSetting,
  setGameTitle,
} from "../../codegen/index.ts";
import { placeOf, UserError } from "../../graph-model/index.ts";
import { useSession, useStory } from "../session/index.ts";
import { Checkbox, Select, TextField } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { FileField } from "./file-fields.tsx";
import { SETTING_GROUPS, type Setting } from "./settings.ts";
import { TypedField } from "./typed-field.tsx";

const PLACES = [
  { value: "1", label: "Bottom" },
  { value: "0.5", label: "Middle" },
  { value: "0", label: "Top" },
];
const MOST_PIXELS = 4096;
const FONTS = Object.values(SETTING_GROUPS)
  .flat()
  .filter(({ kind }) => kind === "font");

/** A colour's picker knows only six digits, so a colour's opacity is kept apart. */
function splitColor(color: string): { rgb: string; opacity: string } {
  const digits = color.replace("#", "");
  const long = digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits;
  return { rgb: `#${long.slice(0, 6).toLowerCase()}`, opacity: long.slice(6) };
}

function pixelsOf(typed: string): number {
  const pixels = Number(typed);
  if (Number.isInteger(pixels) && pixels >= 1 && pixels <= MOST_PIXELS) return pixels;
  throw new UserError(`Give a whole number from 1 to ${MOST_PIXELS}.`);
}

export function SettingField({ setting: { name, label, kind } }: { setting: Setting }) {
  const session = useSession();
  const story = useStory();
  const found = gameSetting(story, name);
  const isTitle = name === "config.name";
  const plain = isTitle ? gameTitle(story) : found ? found.plain : "";
  const save = (value: SettingValue): void =>
    session.run((draft) =>
      isTitle ? setGameTitle(draft, String(value)) : setGameSetting(draft, name, value),
    );
  if (plain === null) {
    const place = found && placeOf(story, found.section, found.statement.span.line);
    const hint = `Python works it out${place ? `, in ${place.file} on line ${place.line}` : ""}.`;
    return <TextField label={label} readOnly value={found?.value ?? ""} hint={hint} />;
  }
  const value = String(plain);
  switch (kind) {
    case "text":
      return <TypedField label={label} value={value} save={save} />;
    case "pixels":
      return (
        <TypedField
          label={label}
          type="number"
          value={value}
          save={(typed) => save(pixelsOf(typed))}
        />
      );
    case "share":
      return (
        <TypedField
          label={label}
          type="range"
          min={0}
          max={1}
          step={0.01}
          value={value}
          save={(typed) => save(Number(typed))}
        />
      );
    case "color": {
      const { rgb, opacity } = splitColor(value);
      return (
        <TypedField
          label={label}
          type="color"
          value={rgb}
          save={(picked) => save(picked + opacity)}
        />
      );
    }
    case "switch":
      return (
        <Checkbox
          label={label}
          checked={plain === true}
          onChange={(on) => attempt(() => save(on))}
        />
      );
    case "place": {
      const isListed = PLACES.some((place) => place.value === value);
      return (
        <Select
          label={label}
          options={isListed ? PLACES : [...PLACES, { value, label: value }]}
          value={value}
          onChange={(place) => attempt(() => save(Number(place)))}
        />
      );
    }
    default: {
      // A font that is uploaded for dialogue is most often for a language, which names and menus
      // are in too.
      const saveFile = (path: string, isNew: boolean): void =>
        session.run((draft) => {
          const alike = FONTS.filter(
            (font) => gameSetting(draft.story, font.name)?.plain === plain,
          );
          const names = isNew && name === "gui.text_font" ? alike.map((font) => font.name) : [name];
          for (const one of names) setGameSetting(draft, one, path);
        });
      return <FileField kind={kind} label={label} value={value} save={saveFile} />;
    }
  }
}
