import { CharacterNotes, Portrait } from "./portrait.tsx";
import "./characters.css";
import { Pencil, Plus, Users } from "lucide-react";
import { useMemo, useState } from "react";
import {
  type CharacterInfo,
  groupBy,
  perFile,
  type Story,
  symbolsOf,
  walk,
} from "../../graph-model/index.ts";
import { nameUses } from "../../language/index.ts";
import { ImageThumbnail, imageNames, pictureOf, useLibrary } from "../assets/index.ts";
import { certainUses, DeclaredActions, doubtfulUses, UseList } from "../search/index.ts";
import { useSession } from "../session/index.ts";
import { Badge, Button, CatalogPanel, counted, EmptyState, IconButton } from "../ui/index.ts";
import { useSettledStory } from "../workspace/index.ts";
import { nameOf, Swatch } from "./cast.tsx";
import { openCharacter } from "./character-dialog.tsx";

const MOST_SPRITES = 12;

const linesBySpeaker = perFile(({ path, sections }) => {
  const speakers: (string | null)[] = [];
  for (const { statements } of path.startsWith("tl/") ? [] : sections)
    walk(
      statements,
      (statement) =>
        statement.kind === "say" &&
        speakers.push(
          ...statement.parts.map(() =>
            statement.who === "extend" ? (speakers.at(-1) ?? null) : statement.who,
          ),
        ),
    );
  return groupBy(speakers, (who) => who);
});

const linesOf = (story: Story, name: string): number =>
  story.files.reduce((sum, file) => sum + (linesBySpeaker(file).get(name)?.length ?? 0), 0);

function CharacterPage({
  story,
  character,
  onRenamed,
}: {
  story: Story;
  character: CharacterInfo;
  onRenamed: (name: string) => void;
}) {
  const { name, color, imageTag, nvl } = character;
  const uses = useMemo(() => nameUses(story, name), [story, name]);
  const library = useLibrary();
  const sprites = imageNames(story, library).filter((image) => image.split(" ")[0] === imageTag);
  const pictured = sprites
    .slice(0, MOST_SPRITES)
    .filter((image) => pictureOf(story, library, image));
  return (
    <>
      <div className="catalog-page stack padded">
        <div className="row">
          <Swatch color={color} />
          <span className="grow">
            <code>{name}</code> in the script
          </span>
          <Badge>{nvl ? "NVL" : "ADV"}</Badge>
        </div>
        {imageTag && (
          <p className="muted">
            {counted(sprites.length, "image")} with the tag {imageTag}
          </p>
        )}
        {pictured.length > 0 && (
          <div className="character-sprites">
            {pictured.map((image) => (
              <ImageThumbnail key={image} name={image} />
            ))}
          </div>
        )}
        <CharacterNotes key={name} story={story} character={character} />
        <DeclaredActions kind="character" declared={character} onRenamed={onRenamed}>
          <Button size="small" icon={Pencil} onClick={() => openCharacter(character)}>
            Edit
          </Button>
        </DeclaredActions>
      </div>
      <UseList
        title="Speaks or is named in"
        uses={certainUses(uses)}
        none="Nowhere yet. Type @ in an empty line to give them one."
      />
      <UseList title="Perhaps named in" uses={doubtfulUses(uses)} />
    </>
  );
}

export default function CharactersPanel() {
  const { canEdit } = useSession();
  const story = useSettledStory();
  const [selected, setSelected] = useState<string | null>(null);
  const { characters } = symbolsOf(story);
  const character = characters.get(selected ?? "");
  const entries = [...characters.values()]
    .map((one) => ({ one, lines: linesOf(story, one.name) }))
    .sort((a, b) => b.lines - a.lines)
    .map(({ one, lines }) => ({
      id: one.name,
      label: nameOf(one),
      detail: (nameOf(one) === one.name ? "" : `${one.name} · `) + counted(lines, "line"),
      leading: <Portrait story={story} character={one} />,
      trailing: one.nvl && <Badge>NVL</Badge>,
    }));
  return (
    <CatalogPanel
      title="Characters"
      actions={
        canEdit && <IconButton icon={Plus} label="New character" onClick={() => openCharacter()} />
      }
      entries={entries}
      selected={selected}
      onSelect={setSelected}
      empty={
        <EmptyState
          icon={Users}
          title="No characters yet"
          action={canEdit && <Button onClick={() => openCharacter()}>Add the first</Button>}
        >
          A character gives lines a name and a colour.
        </EmptyState>
      }
    >
      {character && <CharacterPage story={story} character={character} onRenamed={setSelected} />}
    </CatalogPanel>
  );
}
