import { ImagePlus } from "lucide-react";
import { imageNameOf, setCharacterNotes } from "../../codegen/index.ts";
import { type CharacterInfo, fieldOf, proseOf, type Story } from "../../graph-model/index.ts";
import { characterComments } from "../../language/index.ts";
import {
  chooseFiles,
  ImageThumbnail,
  imageNames,
  uploadFiles,
  useLibrary,
} from "../assets/index.ts";
import { useSession } from "../session/index.ts";
import { Button, Select, TextArea } from "../ui/index.ts";
import { attempt, useCommand, useSavedText } from "../workspace/index.ts";
import { nameOf, Swatch } from "./cast.tsx";

interface Props {
  story: Story;
  character: CharacterInfo;
}

const spritesOf = (images: readonly string[], { imageTag }: CharacterInfo): string[] =>
  images.filter((image) => image.split(" ")[0] === imageTag);

/** The image that the writer chose, or else the first sprite, or else the colour of the name. */
export function Portrait({ story, character, isLarge }: Props & { isLarge?: boolean }) {
  const library = useLibrary();
  const image =
    fieldOf(characterComments(character), "portrait") ??
    spritesOf(imageNames(story, library), character)[0];
  return (
    <span className="character-portrait" data-large={isLarge} data-image={image}>
      {image ? <ImageThumbnail name={image} /> : <Swatch color={character.color} />}
    </span>
  );
}

/** A character's portrait and notes, which are the comments above its definition. */
export function CharacterNotes({ story, character }: Props) {
  const session = useSession();
  const run = useCommand();
  const { name } = character;
  const comments = characterComments(character);
  const chosen = fieldOf(comments, "portrait");
  const notes = useSavedText(proseOf(comments), (typed) =>
    run((draft) => setCharacterNotes(draft, name, { notes: typed }), { typing: true }),
  );
  const images = imageNames(story, useLibrary());
  const sprites = spritesOf(images, character);
  const offered = [...new Set([...sprites, ...(chosen ? [chosen] : []), ...images])];
  const choose = (portrait: string): void =>
    run((draft) => setCharacterNotes(draft, name, { portrait }));
  const upload = async (): Promise<void> => {
    const [path] = await uploadFiles(
      session,
      await chooseFiles("image/png,image/jpeg,image/webp", false),
    );
    const image = path && imageNameOf(path);
    if (image) choose(image);
  };
  return (
    <>
      <div className="row">
        <Portrait story={story} character={character} isLarge />
        <div className="stack grow">
          <Select
            label="Portrait"
            disabled={!session.canEdit}
            value={chosen ?? ""}
            error={
              chosen && !images.includes(chosen) ? "The game has no image of this name." : null
            }
            options={[
              { value: "", label: sprites.length > 0 ? "The first sprite" : "None" },
              ...offered.map((value) => ({ value, label: value })),
            ]}
            onChange={choose}
          />
          {session.canEdit && (
            <Button size="small" icon={ImagePlus} onClick={() => attempt(upload)}>
              Add a picture…
            </Button>
          )}
        </div>
      </div>
      <TextArea
        label="Notes"
        dir="auto"
        rows={4}
        readOnly={!session.canEdit}
        placeholder={
          session.canEdit
            ? `Who ${nameOf(character)} is, wants and sounds like. Players never see this.`
            : ""
        }
        {...notes}
      />
    </>
  );
}
