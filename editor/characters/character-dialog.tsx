import "./characters.css";
import { useId, useState } from "react";
import {
  addCharacter,
  type CharacterTraits,
  setCharacter,
  shownNameOf,
} from "../../codegen/index.ts";
import { type CharacterInfo, symbolsOf, UserError } from "../../graph-model/index.ts";
import { imageNames, libraryOf } from "../assets/index.ts";
import { useMentions } from "../search/index.ts";
import { useSession } from "../session/index.ts";
import { Button, Field, FormDialog, Select, showDialog, TextField } from "../ui/index.ts";
import { cssColor, nextColor } from "./cast.tsx";

const MODES = [
  { value: "adv", label: "ADV: one line at a time, in the dialogue box" },
  { value: "nvl", label: "NVL: lines fill the screen, as on a page" },
] as const;

function CharacterDialog({
  character,
  close,
}: {
  character?: CharacterInfo;
  close: (name?: string) => void;
}) {
  const session = useSession();
  const { story } = session.live;
  const [first] = useState<Required<CharacterTraits>>(() => ({
    shownName: (character && shownNameOf(story, character.name)) ?? "",
    color: character ? character.color : nextColor(story),
    imageTag: character?.imageTag ?? null,
    nvl: character?.nvl ?? false,
  }));
  const [traits, setTraits] = useState(first);
  const set = (change: CharacterTraits): void => setTraits({ ...traits, ...change });
  const mentions = useMentions(first.shownName, traits.shownName);
  const tags = useId();
  const save = (): void => {
    // Only what was changed is written, so the rest of the line stays as its author spelled it.
    const changed = Object.fromEntries(
      Object.entries(traits).filter(
        ([key, value]) => value !== first[key as keyof CharacterTraits],
      ),
    );
    const name = session.run((draft) => {
      if (!character) return addCharacter(draft, traits);
      mentions.replace(draft);
      const current = symbolsOf(draft.story).characters.get(character.name);
      if (!current) throw new UserError("This character has just been renamed or deleted.");
      setCharacter(draft, current, changed);
      return current.name;
    });
    close(name);
  };
  const unnamed =
    character?.shownName === null
      ? "Empty, because it is worked out during play or not shown."
      : "As players see it.";
  return (
    <FormDialog
      title={character ? "Edit character" : "New character"}
      action={character ? "Save" : "Add character"}
      onSubmit={save}
      onClose={() => close()}
    >
      <TextField
        label="Name"
        required={!character}
        hint={unnamed}
        value={traits.shownName}
        onChange={(shownName) => set({ shownName })}
      />
      {mentions.preview}
      <Field label="Colour of the name">
        {(control) => (
          <div className="row">
            <input
              {...control}
              type="color"
              className="character-color"
              value={cssColor(traits.color) ?? "#ffffff"}
              onChange={(event) => set({ color: event.target.value })}
            />
            <span className="muted grow">{traits.color ?? "The game's usual colour"}</span>
            <Button size="small" disabled={!traits.color} onClick={() => set({ color: null })}>
              Use the usual
            </Button>
          </div>
        )}
      </Field>
      <TextField
        label="Image tag"
        list={tags}
        spellCheck={false}
        hint="The first word of this character's sprites. With it, a line can change their expression."
        value={traits.imageTag ?? ""}
        onChange={(tag) => set({ imageTag: tag.replace(/\s/g, "") || null })}
      />
      <datalist id={tags}>
        {[...new Set(imageNames(story, libraryOf(session)).map((name) => name.split(" ")[0]))].map(
          (tag) => (
            <option key={tag} value={tag} />
          ),
        )}
      </datalist>
      <Select
        label="How lines are shown"
        options={MODES}
        value={traits.nvl ? "nvl" : "adv"}
        onChange={(mode) => set({ nvl: mode === "nvl" })}
      />
    </FormDialog>
  );
}

/** Edits a character, or without one adds a new one. Resolves to its name in the script. */
export const openCharacter = (character?: CharacterInfo): Promise<string | undefined> =>
  showDialog<string>((close) => <CharacterDialog character={character} close={close} />);
