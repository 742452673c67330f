import { Download } from "lucide-react";
import { type Unplayable, unplayable } from "../../analysis/index.ts";
import { type Place, syntaxProblems } from "../../graph-model/index.ts";
import { api, type ProjectSession, useStory } from "../session/index.ts";
import {
  Button,
  counted,
  Dialog,
  ListRow,
  Notice,
  SectionTitle,
  showDialog,
  toastError,
} from "../ui/index.ts";
import { reveal } from "../workspace/index.ts";

function whereUsed({ places: [first, ...others] }: Unplayable): string | undefined {
  const more = others.length > 0 ? `, and ${counted(others.length, "more place")}` : "";
  return first && `${first.file}:${first.line}${more}`;
}

function PublishDialog({ session, close }: { session: ProjectSession; close: () => void }) {
  const story = useStory();
  const lacking = unplayable(story, session.project.assetPaths());
  const errors = syntaxProblems(story).filter(({ severity }) => severity === "error");
  const save = async (): Promise<void> => {
    await session.whenSaved();
    const href = api.exportUrl(session.id, "site");
    Object.assign(document.createElement("a"), { href, download: "" }).click();
    close();
  };
  const open = (place: Place): void => {
    close();
    reveal(place);
  };
  return (
    <Dialog
      title="Publish for the web"
      description="You get a zip of plain files that plays the game in a browser. Upload it to itch.io as an HTML game, or unpack it on any file host. Whoever can play it can also read its script, without the comments."
      onClose={close}
      onSubmit={() => save().catch(toastError)}
      footer={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" variant="primary" icon={Download}>
            Download the site
          </Button>
        </>
      }
    >
      {errors.length > 0 && (
        <Notice tone="danger">
          The script has {counted(errors.length, "syntax error")}, which players will meet. The
          Problems panel lists them.
        </Notice>
      )}
      {lacking.length === 0 ? (
        <Notice tone="success">Nothing was found that the browser cannot play.</Notice>
      ) : (
        <section aria-label="What the browser cannot play">
          <SectionTitle>What the browser cannot play</SectionTitle>
          {lacking.map((one) => {
            const [place] = one.places;
            return (
              <ListRow
                key={one.name}
                wrap
                title={
                  <>
                    <code>{one.name}</code> {one.effect}
                  </>
                }
                detail={whereUsed(one)}
                onClick={place && (() => open(place))}
              />
            );
          })}
        </section>
      )}
      <p className="muted">
        The site plays as the preview does, and is not Ren'Py. This list is read from the script, so
        play the site through before you share it.
      </p>
    </Dialog>
  );
}

export const showPublishDialog = (session: ProjectSession): Promise<void> =>
  showDialog((close) => <PublishDialog session={session} close={() => close()} />);
