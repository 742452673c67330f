import { FileText, FolderOpen, KeyRound, Plus, Upload, WifiOff } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { navigate } from "wouter/use-browser-location";
import { type ProjectInfo, projectPath } from "../../collab-server/protocol.ts";
import { pickDrafts, projectFromDraft } from "../drafts/index.ts";
import { ApiError, api } from "../session/index.ts";
import {
  Button,
  counted,
  EmptyState,
  Loading,
  Logo,
  Menu,
  showDialog,
  useFetched,
} from "../ui/index.ts";
import { attempt, DropTarget } from "../workspace/index.ts";
import { usePastedDraft } from "./use-pasted-draft.ts";
import "./home.css";
import { NewProjectDialog } from "./new-project-dialog.tsx";
import { pickGame } from "./pick-game.ts";
import { importProject, linkFolder } from "./project-actions.ts";
import { ProjectRow } from "./project-row.tsx";

/** Null for a browser that no link has let in. */
async function listing(): Promise<{ owner: boolean; projects: ProjectInfo[] } | null> {
  try {
    const [{ owner }, projects] = await Promise.all([api.visitor(), api.projects()]);
    return owner || projects.length > 0 ? { owner, projects } : null;
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return null;
    throw error;
  }
}

async function newProject(): Promise<void> {
  const made = await showDialog<ProjectInfo>((close) => <NewProjectDialog close={close} />);
  if (made) navigate(projectPath(made.id));
}

const IMPORTS = [
  {
    label: "A game's folder…",
    icon: FolderOpen,
    run: () => pickGame("folder").then(importProject),
  },
  {
    label: "A zip, .forkline or .rpy file…",
    icon: Upload,
    run: () => pickGame("file").then(importProject),
  },
  {
    label: "A draft: text, Word, Fountain or Twine…",
    icon: FileText,
    run: () => pickDrafts(false).then(projectFromDraft),
  },
] as const;

function Projects({
  projects,
  refresh,
}: {
  projects: readonly ProjectInfo[];
  refresh: () => void;
}) {
  const kept = projects.filter(({ deleted }) => deleted === null);
  const trash = projects.filter(({ deleted }) => deleted !== null);
  const list = (label: string, shown: readonly ProjectInfo[]): ReactNode => (
    <ul className="home-list" aria-label={label}>
      {shown.map((project) => (
        <ProjectRow key={project.id} project={project} refresh={refresh} />
      ))}
    </ul>
  );
  return (
    <>
      {kept.length > 0 ? (
        list("Projects", kept)
      ) : (
        <EmptyState icon={Plus} title="No projects yet">
          Start a new story, or bring a Ren'Py game that you already have.
        </EmptyState>
      )}
      {trash.length > 0 && (
        <details className="home-trash">
          <summary>Trash ({counted(trash.length, "project")})</summary>
          {list("Trash", trash)}
        </details>
      )}
    </>
  );
}

export default function Home() {
  const { value, error, refresh } = useFetched(listing);
  usePastedDraft(Boolean(value?.owner));
  useEffect(() => {
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [refresh]);
  return (
    <div className="home">
      <header className="row">
        <Logo />
        <strong>Forkline</strong>
      </header>
      <main className="stack">
        <div className="row">
          <h1 className="grow">Projects</h1>
          {value?.owner && (
            <>
              <Button icon={FolderOpen} onClick={() => attempt(linkFolder)}>
                Open a folder
              </Button>
              <Menu align="end" trigger={<Button icon={Upload}>Import</Button>} items={IMPORTS} />
              <Button variant="primary" icon={Plus} onClick={() => attempt(newProject)}>
                New project
              </Button>
            </>
          )}
        </div>
        {error ? (
          <EmptyState
            icon={WifiOff}
            title="The projects cannot be listed"
            action={<Button onClick={refresh}>Try again</Button>}
          >
            {error}
          </EmptyState>
        ) : value === null ? (
          <EmptyState icon={KeyRound} title="Your link is the key">
            Open the link that <code>forkline serve</code> printed when it started, or one that a
            teammate shared with you.
          </EmptyState>
        ) : value ? (
          <Projects projects={value.projects} refresh={refresh} />
        ) : (
          <Loading />
        )}
        {value?.owner && (
          <>
            <p className="home-hint muted">
              Drop a Ren'Py game anywhere on this page: its folder, a zip, a .forkline file or an
              .rpy script. Or drop or paste a draft: plain text, Markdown, Word, Fountain or Twine.
            </p>
            <DropTarget caption="Drop to open this game or draft" onDrop={importProject} />
          </>
        )}
      </main>
    </div>
  );
}
