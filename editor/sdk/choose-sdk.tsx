import { browseFolders } from "../home/index.ts";
import { api } from "../session/index.ts";
import { Button, Dialog, showDialog } from "../ui/index.ts";

const WARNING =
  "Ren'Py runs a game's Python with all your rights, so run only games whose writers you trust.";

export async function chooseSdk(): Promise<boolean> {
  const { named } = await api.sdk();
  const chosen = await browseFolders({
    title: "Choose the Ren'Py SDK",
    message: (
      <>
        It is the folder that you unpack from{" "}
        <a href="https://www.renpy.org/latest.html" target="_blank" rel="noreferrer">
          renpy.org
        </a>
        . {WARNING}
      </>
    ),
    action: "Use this SDK",
    wanted: "sdk",
    start: named?.replace(/\/renpy$/, ""),
    take: api.nameSdk,
  });
  return chosen !== undefined;
}

/** Whether there is an SDK to use. The first time, it asks about one that was found, or for one. */
export async function hasSdk(): Promise<boolean> {
  const { named, found } = await api.sdk();
  if (named) return true;
  if (!found) return chooseSdk();
  const answer = await showDialog<"use" | "other">((close) => (
    <Dialog
      title="Use this Ren'Py?"
      description={WARNING}
      onClose={() => close()}
      onSubmit={() => close("use")}
      footer={
        <>
          <Button onClick={() => close("other")}>Choose another…</Button>
          <Button type="submit" variant="primary">
            Use it
          </Button>
        </>
      }
    >
      <code>{found}</code>
    </Dialog>
  ));
  if (answer === "use") await api.nameSdk(found);
  return answer === "use" || (answer === "other" && chooseSdk());
}
