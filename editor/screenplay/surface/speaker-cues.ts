import {
  addCharacter,
  freeCharacterName,
  insertCode,
  setSpeaker,
  slotBefore,
} from "../../../codegen/index.ts";
import { expressionsOf, libraryOf } from "../../assets/index.ts";
import { nameOf, nextColor } from "../../characters/index.ts";
import type { Row, RowOf } from "../model/rows.ts";
import { passageInDraft } from "../passages/replace.ts";
import { changeText } from "../passages/words.ts";
import { ensureImageTag, expressionTag } from "../pickers/expression-tag.ts";
import type { Surface } from "./surface.ts";

/** What `Mara:` or `Mara (happy):` at the start of a line stands for. */
export interface Cue {
  readonly label: string;
  /** How much of the line it takes the place of. */
  readonly length: number;
  readonly speaker: { readonly who: string | null } | { readonly create: string };
  readonly attributes?: readonly string[];
  /** What was in brackets, if it is no expression of the speaker's. It becomes a note. */
  readonly direction?: string;
}

const CUE = /^([^:：(){}[\]\n]{1,40}?)\s*(?:\(([^()]*)\)\s*)?[:：] ?/;
const HALF_EXPRESSION = /^([^:：()]{1,40}?)\s*\(([^()]*)\)?$/;
const LONGEST_CUE = 60;
const MOST_OFFERED = 6;

const plain = (name: string): string => name.trim().toLowerCase();

/** A monologue has one speaker for all of its paragraphs. */
export const takesCue = (row: Row): row is RowOf<"dialogue"> =>
  row.kind === "dialogue" && row.statement.parts.length === 1;

function speakersOf({ cast }: Surface): { label: string; who: string | null }[] {
  const characters = [...cast.values()].map((one) => ({ label: nameOf(one), who: one.name }));
  return [...characters, { label: "Narrator", who: null }];
}

function speakerNamed(surface: Surface, name: string): { who: string | null } | undefined {
  const all = speakersOf(surface);
  return (
    all.find(({ label }) => plain(label) === plain(name)) ?? all.find(({ who }) => who === name)
  );
}

function expressionWords({ model: { session } }: Surface, who: string | null): string[] {
  const tag = expressionTag(session, who);
  const all = tag ? expressionsOf(session.live.story, libraryOf(session), tag) : [];
  return all.map(({ attributes }) => attributes.join(" "));
}

/** The cue that some text is all of, if it names someone in the cast. */
export function finishedCue(surface: Surface, text: string): Cue | undefined {
  const [whole, name = "", expression] = CUE.exec(text) ?? [];
  const speaker = whole === text ? speakerNamed(surface, name) : undefined;
  if (!speaker) return undefined;
  if (expression === undefined) return { label: name, length: text.length, speaker };
  const known = expressionWords(surface, speaker.who).find(
    (one) => plain(one) === plain(expression),
  );
  const manner = known ? { attributes: known.split(" ") } : { direction: expression };
  return { label: name, length: text.length, speaker, ...manner };
}

/** The cues that some text could be the start of. */
export function offeredCues(surface: Surface, text: string): Cue[] {
  const [cue, newName = "", direction] = CUE.exec(text) ?? [];
  if (cue) {
    const isName = /^[^\p{Ll}\s\d"“]\S*(?: [^\p{Ll}\s]\S*){0,2}$/u.test(newName);
    const isNew = isName && !speakerNamed(surface, newName);
    const label = `New character ${newName}`;
    return isNew ? [{ label, length: cue.length, speaker: { create: newName }, direction }] : [];
  }
  const { length } = text;
  if (length > LONGEST_CUE) return [];
  const [, name, begun = ""] = HALF_EXPRESSION.exec(text) ?? [];
  const speaker = name ? speakerNamed(surface, name) : undefined;
  const all: Cue[] = speaker
    ? expressionWords(surface, speaker.who)
        .filter((one) => plain(one).startsWith(plain(begun)))
        .map((label) => ({ label, length, speaker, attributes: label.split(" ") }))
    : speakersOf(surface)
        .filter(({ label }) => text !== "" && label.toLowerCase().startsWith(text.toLowerCase()))
        .map(({ label, who }) => ({ label, length, speaker: { who } }));
  return all.slice(0, MOST_OFFERED);
}

/** Takes a cue off the start of a line, and gives the line its speaker. */
export function applyCue({ model, visit }: Surface, seen: Row, offset: number, cue: Cue): boolean {
  const { speaker, length, attributes, direction } = cue;
  model.caret = null;
  const done = model.edit(seen, (draft, _section, row) => {
    const who = "who" in speaker ? speaker.who : freeCharacterName(draft, speaker.create);
    changeText(draft, row, { from: 0, to: length, insert: "" });
    const [line] = passageInDraft(draft, { rows: [row], start: 0, end: 0 }).rows;
    if (line.kind === "dialogue") {
      const { section, statement } = line;
      setSpeaker(draft, section, statement, who, attributes);
      if (direction) insertCode(draft, slotBefore(section, statement), `# (${direction})`);
    }
    const tag = attributes && expressionTag(model.session, who);
    if (tag) ensureImageTag(draft, who, tag);
    draft.settle();
    if ("create" in speaker)
      addCharacter(draft, { shownName: speaker.create, color: nextColor(draft.story) });
  });
  if (done && visit) Object.assign(visit, { isNew: true, mayBeCue: false });
  if (done) model.focus(seen, Math.max(0, offset - length));
  return done;
}
