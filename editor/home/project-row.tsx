import { Archive, Copy, Ellipsis, Package, Pencil, Trash2, Undo2 } from "lucide-react";
import { Link } from "wouter";
import { type ProjectInfo, projectPath } from "../../collab-server/protocol.ts";
import { COLORS } from "../../graph-model/index.ts";
import { api } from "../session/index.ts";
import { Badge, Button, IconButton, Menu, type MenuEntry, Time } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import {
  deleteProject,
  downloadProject,
  duplicateProject,
  purgeProject,
} from "./project-actions.ts";
import { renameProject } from "./rename-dialog.tsx";

const RIGHTS = {
  viewer: "View only",
  translator: "Can translate",
  commenter: "Can comment",
  editor: "Can edit",
} as const;

export function ProjectRow({ project, refresh }: { project: ProjectInfo; refresh: () => void }) {
  const { id, name, role, deleted, folder } = project;
  const changing = (action: () => Promise<unknown>) => () =>
    attempt(() => action().finally(refresh));
  const isOwner = role === "owner";
  const items: MenuEntry[] = [
    isOwner && { label: "Rename…", icon: Pencil, run: changing(() => renameProject(project)) },
    isOwner && { label: "Duplicate", icon: Copy, run: changing(() => duplicateProject(project)) },
    "separator",
    {
      label: "Download the game as a zip",
      icon: Archive,
      run: () => downloadProject(project, "zip"),
    },
    {
      label: "Download as a .forkline file",
      icon: Package,
      run: () => downloadProject(project, "forkline"),
    },
    "separator",
    isOwner && {
      label: "Delete",
      icon: Trash2,
      danger: true,
      run: changing(() => deleteProject(project, refresh)),
    },
  ];
  const tone =
    COLORS[[...id].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % COLORS.length];
  return (
    <li className="home-project row">
      <span className="home-initial" data-tone={deleted === null ? tone : "neutral"} aria-hidden>
        {[...name][0]}
      </span>
      <div className="grow">
        <h2 className="truncate">
          {deleted === null ? <Link href={projectPath(id)}>{name}</Link> : name}
        </h2>
        <p className="muted truncate">
          {deleted === null ? "Edited" : "Deleted"} <Time at={deleted ?? project.updated} />
          {folder && ` · ${folder}`}
        </p>
      </div>
      {project.linked && <Badge tone="accent">Linked folder</Badge>}
      {role !== "owner" && <Badge>{RIGHTS[role]}</Badge>}
      {deleted === null ? (
        <Menu
          align="end"
          trigger={<IconButton icon={Ellipsis} label={`Actions for ${name}`} />}
          items={items}
        />
      ) : (
        <>
          <Button icon={Undo2} onClick={changing(() => api.recoverProject(id))}>
            Recover
          </Button>
          <IconButton
            icon={Trash2}
            label={`Delete ${name} for good`}
            onClick={changing(() => purgeProject(project))}
          />
        </>
      )}
    </li>
  );
}
