import { type Command, Option } from "commander";
import { GAME_LANGUAGES, GAME_LOOKS, GAME_SHAPES } from "../../codegen/index.ts";
import { shortRun } from "../short-run.ts";
import { gameCommand, lazyAction, releaseOption } from "./shared.ts";

/** The first choice is the default. */
const oneOf = (flags: string, about: string, choices: readonly string[]): Option =>
  new Option(flags, about).choices(choices).default(choices[0]);
const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function declareFileCommands(program: Command): void {
  program
    .command("new")
    .description("write a new, complete game")
    .argument("<out-dir>", "the folder in which to write game/")
    .option("--title <text>", "the title that players see (default: the folder's name)")
    .option("--size <WxH>", "the size of the game's window", "1920x1080")
    .addOption(
      oneOf("--language <code>", "of the story and its menus", Object.keys(GAME_LANGUAGES)),
    )
    .addOption(oneOf("--look <name>", "its colours and title picture", GAME_LOOKS))
    .addOption(oneOf("--shape <name>", "the story to start from", Object.keys(GAME_SHAPES)))
    .option("--font <file>", "a .ttf or .otf font for all of its text")
    .action(lazyAction(async () => (await import("../commands/new.ts")).newCommand));

  gameCommand(program, "import", "write a portable project: the document and the assets")
    .argument("<out>", "the .forkline file to write")
    .action(lazyAction(async () => (await import("../commands/import-export.ts")).importCommand));

  program
    .command("convert")
    .description("turn a draft into a playable game")
    .argument("<draft>", "a .txt, .md, .docx, .fountain, .twee or Twine .html file")
    .argument("<out-dir>", "the folder in which to write game/")
    .option(
      "--title <text>",
      "the title that players see (default: the draft's, or its file's name)",
    )
    .option("--encoding <name>", "the encoding of a draft that is not UTF-8, such as gbk")
    .option("--speaker <name>", "take this for a speaker; may be repeated", collect)
    .option(
      "--not-speaker <name>",
      "leave lines that start so as narration; may be repeated",
      collect,
    )
    .action(lazyAction(async () => (await import("../commands/convert.ts")).convertCommand));

  program
    .command("export")
    .description("write a project's game/ folder")
    .argument("<in>", "a .forkline file")
    .argument("<out-dir>", "the folder in which to write game/")
    .option("--force", "write into a game/ folder that already holds files")
    .action(lazyAction(async () => (await import("../commands/import-export.ts")).exportCommand));

  gameCommand(program, "publish", "write a site of plain files that plays the game in a browser")
    .argument("<out-dir>", "an empty folder, or one that this command has written before")
    .action(lazyAction(async () => (await import("../commands/publish.ts")).publishCommand));

  gameCommand(program, "graph", "print the story graph")
    .addOption(releaseOption())
    .addOption(
      new Option("--format <format>", "what to print")
        .choices(["json", "dot", "mermaid", "svg"])
        .default("json"),
    )
    .addOption(
      new Option("--detail <level>", "what an SVG shows")
        .choices(["groups", "labels", "cards"])
        .default("cards"),
    )
    .action(lazyAction(async () => shortRun((await import("../commands/graph.ts")).graph)));
}
