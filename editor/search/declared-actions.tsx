import { Code, TextCursorInput, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { deleteDeclaration } from "../../codegen/index.ts";
import { type Declared, placeOf } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { Button, IconButton } from "../ui/index.ts";
import { reveal, useCommand } from "../workspace/index.ts";
import { openRename } from "./rename.tsx";

interface DeclaredActionsProps {
  kind: "character" | "variable";
  declared: Declared;
  onRenamed: (name: string) => void;
  /** The first button, for those who may edit. */
  children: ReactNode;
}

/** The buttons that characters and variables share. */
export function DeclaredActions({
  kind,
  declared: { name, section, statement },
  onRenamed,
  children,
}: DeclaredActionsProps) {
  const { canEdit, live } = useSession();
  const run = useCommand();
  return (
    <div className="row">
      {canEdit && children}
      {canEdit && (
        <Button
          size="small"
          icon={TextCursorInput}
          onClick={async () => onRenamed((await openRename(kind, name)) ?? name)}
        >
          Rename
        </Button>
      )}
      <span className="grow" />
      <IconButton
        size="small"
        icon={Code}
        label="Show in the script"
        onClick={() => reveal(placeOf(live.story, section, statement.span.line), { tab: "script" })}
      />
      {canEdit && (
        <IconButton
          size="small"
          icon={Trash2}
          label={`Delete this ${kind}`}
          onClick={() => run((draft) => deleteDeclaration(draft, name))}
        />
      )}
    </div>
  );
}
