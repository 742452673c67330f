import type { ReactNode } from "react";
import { useSession } from "../../session/index.ts";
import { attempt } from "../../workspace/index.ts";

interface ChipProps {
  /** What it is, for screen readers and the tooltip: "Position". */
  name: string;
  /** Not set yet. It shows only while the row is in use. */
  quiet?: boolean;
  children: ReactNode;
  onClick: (anchor: Element) => unknown;
}

/** A word of a direction that opens a picker. For those who may not edit, it is only the word. */
export function Chip({ name, quiet, children, onClick }: ChipProps) {
  const { canEdit } = useSession();
  if (quiet && !canEdit) return null;
  return (
    <button
      type="button"
      className="line-chip"
      title={name}
      tabIndex={-1}
      data-quiet={quiet}
      aria-disabled={!canEdit}
      onClick={({ currentTarget }) => canEdit && attempt(() => onClick(currentTarget))}
    >
      {!quiet && <span className="visually-hidden">{name}: </span>}
      {children}
    </button>
  );
}
