import { Plus, Tag, UserPlus } from "lucide-react";
import {
  addCharacter,
  addLabel,
  type Draft,
  freeCharacterName,
  setSpeaker,
  toName,
} from "../../../codegen/index.ts";
import { isTranslationPath, symbolsOf, UserError } from "../../../graph-model/index.ts";
import { nameOf, nextColor, Swatch } from "../../characters/index.ts";
import { type RowOf, speakerOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { ensureImageTag, expressionTag } from "./expression-tag.ts";
import { type Offer, pickAt } from "./picker.tsx";
import { type PickerContext, pickExpression } from "./stage-pickers.tsx";

export interface Destination {
  readonly name: string;
  /** Makes the label if it is new. Call it last, as it makes earlier parses stale. */
  ensure(draft: Draft, near: string): void;
}

export async function pickLabel(
  { session, anchor }: PickerContext,
  title: string,
): Promise<Destination | undefined> {
  const { labels } = session.live.flow;
  const name = await pickAt(anchor, {
    title,
    offers: [...labels]
      .filter(([label, node]) => node.name === label && !isTranslationPath(node.section.file))
      .map(([label, { section }]) => ({
        label,
        detail: section.file,
        leading: <Tag aria-hidden />,
        value: label,
      })),
    others: (typed) => [
      toName(typed) &&
        !labels.has(toName(typed)) && {
          label: `New label ${toName(typed)}`,
          leading: <Plus aria-hidden />,
          value: toName(typed),
        },
    ],
  });
  if (!name) return undefined;
  const ensure = (draft: Draft, near: string): void => {
    draft.settle();
    if (!draft.flow.labels.has(name))
      addLabel(draft, { name, near: draft.story.sections.get(near) });
  };
  return { name, ensure };
}

type Speaker = { who: string | null } | { create: string } | "literal";

/**
 * Asks who says a line. The latest speakers come first, so that Enter picks the other side of a
 * conversation. Resolves to false if a plain "@" was meant.
 */
export async function changeSpeaker(
  model: ScreenplayModel,
  seen: RowOf<"dialogue" | "blank">,
  anchor: Element,
): Promise<boolean> {
  const { session, rows } = model;
  const { characters } = symbolsOf(session.live.story);
  const current = speakerOf(seen);
  const above = rows
    .slice(
      0,
      rows.findIndex(({ key }) => key === seen.key),
    )
    .map(speakerOf);
  const recent = above
    .filter((who) => who !== null && who !== current && characters.has(who))
    .reverse();
  const offers = [...new Set([...recent, null, ...characters.keys()])].map(
    (who): Offer<Speaker> => {
      const character = characters.get(who ?? "");
      return {
        label: character ? nameOf(character) : "Narrator",
        detail: who ?? "",
        leading: <Swatch color={character?.color} />,
        value: { who },
      };
    },
  );
  const answer = await pickAt<Speaker>(anchor, {
    title: "Who speaks",
    offers,
    others: (typed) => [
      typed &&
        !offers.some(({ label }) => label === typed) && {
          label: `New character ${typed}`,
          leading: <UserPlus aria-hidden />,
          value: { create: typed },
        },
    ],
    escapeHatch: { key: "@", value: "literal" },
  });
  if (answer === "literal") return false;
  if (!answer) return true;
  const whoIn = (draft: Draft): string | null =>
    "who" in answer
      ? answer.who
      : addCharacter(draft, { shownName: answer.create, color: nextColor(draft.story) });
  if (seen.kind === "blank")
    model.startLine(seen, seen.place, "who" in answer ? answer.who : session.run(whoIn));
  else {
    model.edit(seen, (draft, section, { statement }) => {
      const who = "who" in answer ? answer.who : freeCharacterName(draft, answer.create);
      setSpeaker(draft, section, statement, who);
      draft.settle();
      whoIn(draft);
    });
    model.focus(seen, null);
  }
  return true;
}

/** Asks for the speaker's expression, among the images of the character's tag. */
export async function changeExpression(
  model: ScreenplayModel,
  seen: RowOf<"dialogue">,
  anchor: Element,
): Promise<void> {
  const { session } = model;
  const tag = expressionTag(session, speakerOf(seen));
  if (!tag)
    throw new UserError(
      "This speaker has no expressions yet. Add pictures with names such as “mara glad” in Assets, or choose an image tag in Characters.",
    );
  const attributes = await pickExpression({ session, anchor }, tag, seen.statement.attributes);
  if (attributes)
    model.edit(seen, (draft, section, { statement }) => {
      setSpeaker(draft, section, statement, statement.who, attributes);
      ensureImageTag(draft, statement.who, tag);
    });
  model.focus(seen, null);
}
