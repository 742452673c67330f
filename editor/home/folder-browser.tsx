import { ArrowUp, BookOpen, Cog, Folder } from "lucide-react";
import { type ReactNode, useCallback, useState } from "react";
import type { FolderEntry } from "../../collab-server/protocol.ts";
import { messageOf } from "../../graph-model/index.ts";
import { api } from "../session/index.ts";
import {
  Badge,
  Button,
  counted,
  Dialog,
  IconButton,
  keepBusy,
  ListRow,
  Loading,
  Notice,
  showDialog,
  TextField,
  useFetched,
} from "../ui/index.ts";
import "./folder-browser.css";

export interface FolderRequest<Result> {
  title: string;
  message: ReactNode;
  /** The verb on the button. */
  action: string;
  wanted: NonNullable<FolderEntry["kind"]>;
  start?: string | undefined;
  /** If it rejects, the dialog stays open and says why. */
  take(path: string): Promise<Result>;
}

const KINDS = {
  game: { icon: BookOpen, name: "Ren'Py game" },
  sdk: { icon: Cog, name: "Ren'Py SDK" },
} as const;

function FolderRow({ entry, open }: { entry: FolderEntry; open: () => void }) {
  const kind = entry.kind && KINDS[entry.kind];
  const Icon = kind?.icon ?? Folder;
  return (
    <li>
      <ListRow
        leading={<Icon aria-hidden />}
        title={entry.name}
        trailing={kind && <Badge tone="accent">{kind.name}</Badge>}
        onClick={open}
      />
    </li>
  );
}

function FolderBrowser<Result>(props: FolderRequest<Result> & { close(result?: Result): void }) {
  const { title, message, action, wanted, start, take, close } = props;
  const [path, setPath] = useState(start);
  const [typed, setTyped] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);
  const { value: listing, error } = useFetched(useCallback(() => api.browse(path), [path]));
  const open = (next: string): void => {
    setPath(next);
    setTyped(null);
    setRefusal(null);
  };
  // Windows copies a path with quotes around it.
  const given = typed?.trim().replace(/^"(.*)"$/, "$1");
  const choose = (folder: string): void =>
    keepBusy(take(folder).then(close, (fault) => setRefusal(messageOf(fault))));
  const chosen = given || (listing?.kind === wanted ? listing.path : undefined);
  return (
    <Dialog
      title={title}
      description={message}
      size="wide"
      onClose={() => close()}
      onSubmit={() => (given ? open(given) : chosen && choose(chosen))}
      footer={
        <>
          <span className="grow muted">
            {listing && !chosen && `Open a folder that is marked as a ${KINDS[wanted].name}.`}
          </span>
          <Button onClick={() => close()}>Cancel</Button>
          <Button variant="primary" disabled={!chosen} onClick={() => chosen && choose(chosen)}>
            {action}
          </Button>
        </>
      }
    >
      <div className="row">
        <IconButton
          icon={ArrowUp}
          label="Up one folder"
          repeats
          disabled={!listing?.parent}
          onClick={() => listing?.parent && open(listing.parent)}
        />
        <TextField
          className="grow"
          label="Folder"
          hideLabel
          value={typed ?? listing?.path ?? ""}
          onChange={setTyped}
        />
      </div>
      {(refusal ?? error) && (
        <Notice tone="danger" role="alert">
          {refusal ?? error}
        </Notice>
      )}
      <div className="folder-browser">
        <ul aria-label="Places">
          {listing?.places.map((place) => (
            <FolderRow key={place.path} entry={place} open={() => open(place.path)} />
          ))}
        </ul>
        {listing ? (
          <ul key={listing.path} aria-label="Folders">
            {listing.folders.map((entry) => (
              <FolderRow key={entry.path} entry={entry} open={() => open(entry.path)} />
            ))}
            {listing.folders.length === 0 && <li className="muted padded">No folders here.</li>}
            {listing.leftOut > 0 && (
              <li className="muted padded">And {counted(listing.leftOut, "more folder")}.</li>
            )}
          </ul>
        ) : (
          !error && <Loading />
        )}
      </div>
    </Dialog>
  );
}

export function showFolderBrowser<Result>(request: FolderRequest<Result>) {
  return showDialog<Result>((close) => <FolderBrowser {...request} close={close} />);
}
