import { newId } from "../../graph-model/index.ts";
import { fontPathFor } from "../commands/font-path.ts";
import { pythonString } from "../text/quote.ts";
import { GAME_LANGUAGES, type GameSize, type NewGameOptions, type ShapeName } from "./choices.ts";
import { LOOKS } from "./looks.ts";
import { landscapePicture, roundedPicture } from "./pictures.ts";
import blank from "./shapes/blank.rpy?raw";
import branching from "./shapes/branching.rpy?raw";
import hub from "./shapes/hub.rpy?raw";
import routes from "./shapes/routes.rpy?raw";
import gui from "./template/gui.rpy?raw";
import menuScreens from "./template/menu-screens.rpy?raw";
import options from "./template/options.rpy?raw";
import settingsScreens from "./template/settings-screens.rpy?raw";
import storyScreens from "./template/story-screens.rpy?raw";
import styles from "./template/styles.rpy?raw";
import { wordsIn } from "./words.ts";

const SHAPES: Readonly<Record<ShapeName, string>> = { blank, branching, routes, hub };
const TITLE_PICTURE = "images/bg landscape.png";

/** Lengths in the template suit 1280x720. This is what they are multiplied by. */
function scaleOf({ width, height }: GameSize): number {
  const isUpright = width < height * 1.2;
  const scale = isUpright
    ? Math.min(width / 720, height / 900)
    : Math.min(width / 1120, height / 720);
  return Math.floor(scale * 100) / 100;
}

/** A name for folders and files, which every system takes. */
function slugOf(title: string): string {
  const plain = title.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[a-z0-9]+/g) ?? ["game"]).join("-").slice(0, 40);
}

export function writeGame({
  title,
  size = { width: 1920, height: 1080 },
  language = "en",
  look = "dusk",
  shape = "blank",
  font,
}: NewGameOptions): Record<string, string | Uint8Array> {
  const { landscape, isRounded, ...colors } = LOOKS[look];
  const word = wordsIn(language);
  const scale = scaleOf(size);
  const px = (length: number): number => Math.round(length * scale);
  const isPortrait = size.width < size.height;
  const fontPath = font && fontPathFor(font.name, font.bytes);
  const values: Record<string, string | number | boolean> = {
    ...colors,
    ...size,
    title,
    scale,
    saveDirectory: `${slugOf(title)}-${newId().slice(0, 7)}`,
    buildName: slugOf(title),
    languageName: GAME_LANGUAGES[language].ownName,
    lineBreaks: GAME_LANGUAGES[language].lineBreaks ?? "unicode",
    font: fontPath ?? "DejaVuSans.ttf",
    textSize: px(isPortrait ? 28 : 23),
    nameSize: px(isPortrait ? 28 : 23),
    interfaceSize: px(isPortrait ? 25 : 21),
    titleSize: px(title.length > 24 ? 52 : 72),
    boxHeight: px(isPortrait ? 260 : 160),
    radius: px(12),
    rounded: isRounded,
    titlePicture: TITLE_PICTURE,
    firstLine: word("Your story begins here."),
  };
  const python = (value: string | number | boolean | undefined): string => {
    if (typeof value === "boolean") return value ? "True" : "False";
    return typeof value === "string" ? pythonString(value) : String(value);
  };
  // A checkout on Windows may have given the templates other line ends.
  const fill = (template: string): string =>
    template
      .replaceAll("\r", "")
      .replace(/\b_\("(.*?)"\)/g, (_, english) => `_(${pythonString(word(english))})`)
      .replace(/<<(\w+)>>/g, (_, name) => python(values[name]));
  return {
    "script.rpy": fill(SHAPES[shape]),
    "options.rpy": fill(options),
    "gui.rpy": fill(gui),
    "screens.rpy": fill([styles, storyScreens, menuScreens, settingsScreens].join("\n")),
    "gui/rounded.png": roundedPicture(px(12)),
    [TITLE_PICTURE]: landscapePicture(landscape, size),
    ...(font && fontPath ? { [fontPath]: font.bytes } : {}),
  };
}
