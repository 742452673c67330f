import { openAsBlob } from "node:fs";
import { stat, writeFile } from "node:fs/promises";
import { basename, join, parse } from "node:path";
import {
  type Cast,
  type Casting,
  fontAdviceForDraft,
  gameFromDraft,
  notConverted,
} from "../../codegen/index.ts";
import { loadLayoutFile } from "../../collab-server/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { readDraft, type StoryDraft, speakerKey, speakersInDraft } from "../../importer/index.ts";
import { plural, print, warn } from "../output.ts";
import { writeGameFolder } from "../write-game-folder.ts";

interface Options {
  readonly title?: string;
  readonly encoding?: string;
  readonly speaker?: readonly string[];
  readonly notSpeaker?: readonly string[];
}

function castOf(draft: StoryDraft, { speaker = [], notSpeaker = [] }: Options): Cast {
  const found = speakersInDraft(draft);
  const casting = (role: Casting["role"]) => (typed: string) => {
    const one = found.find(({ key }) => key === speakerKey(typed));
    if (!one) throw new UserError(`No line of the draft starts with the name ${typed}.`);
    return [one.key, { role, name: one.name }] as const;
  };
  return new Map([...speaker.map(casting("character")), ...notSpeaker.map(casting("narration"))]);
}

export async function convertCommand(path: string, out: string, options: Options): Promise<number> {
  const name = basename(path);
  if (!(await stat(path)).isFile()) throw new UserError(`${path} is not a file.`);
  const { draft, guessed } = await readDraft(name, await openAsBlob(path), options.encoding);
  const title = options.title ?? draft.title ?? parse(name).name;
  const { files, project, printed } = await gameFromDraft(draft, title, castOf(draft, options));
  const root = await writeGameFolder(out, files);
  const { layoutOf, printLayout } = await loadLayoutFile();
  const { positions, marks } = project.document;
  if (positions.size + marks.size > 0)
    await writeFile(join(out, "forkline.layout.json"), printLayout(layoutOf(project.document)));

  const left = notConverted(printed);
  for (const { file, line, message } of left) print(`${file}:${line}: not converted, ${message}`);
  if (guessed)
    warn(`Read as ${guessed}, which is a guess. To name the encoding, add --encoding NAME.`);
  const advice = fontAdviceForDraft(draft);
  if (advice) warn(advice);
  const cast = [...printed.names.newCharacters.values()];
  if (cast.length > 0)
    warn(`Speakers: ${cast.join(", ")}. To correct one, add --not-speaker NAME.`);
  warn(
    `Wrote ${root}: ${plural(draft.scenes.length, "scene")}, ${plural(printed.lines, "line")}` +
      (left.length > 0
        ? `, and ${plural(left.length, "marked comment")} for what was not converted.`
        : "."),
  );
  return 0;
}
