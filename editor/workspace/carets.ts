import { useEffect, useState } from "react";
import * as Y from "yjs";
import { memoized, type ParsedSection, type ProjectDocument } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";

/** The stored sections that some text is made of, and where each starts in it. */
export type Pieces = ParsedSection["pieces"];

/** A selection that follows its text. It is the awareness field `cursor`. */
export interface Cursor {
  readonly anchor: Y.RelativePosition;
  readonly head: Y.RelativePosition;
}

export interface Selected {
  readonly anchor: number;
  readonly head: number;
}

export interface Teammate {
  readonly client: number;
  readonly name: string;
  readonly color: string;
}

export type Caret = Teammate & Selected;

/**
 * A caret is tied to the character before it, so that two people typing at one place do not
 * interleave.
 */
export function cursorAt(
  project: ProjectDocument,
  pieces: Pieces,
  { anchor, head }: Selected,
): Cursor | null {
  const [first, second] = [anchor, head].map((offset) => {
    const piece = pieces.findLast(({ start }) => start <= offset);
    const text = piece && project.section(piece.id)?.text;
    return (
      text &&
      Y.createRelativePositionFromTypeIndex(text, Math.min(offset - piece.start, text.length), -1)
    );
  });
  return first && second ? { anchor: first, head: second } : null;
}

/** Where a cursor is now, or null if it is in other text. */
export function selectedBy(
  project: ProjectDocument,
  pieces: Pieces,
  cursor: Cursor,
): Selected | null {
  const [anchor, head] = [cursor.anchor, cursor.head].map((position) => {
    const found = Y.createAbsolutePositionFromRelativePosition(position, project.doc);
    const piece = found && pieces.find(({ id }) => project.section(id)?.text === found.type);
    return piece ? piece.start + found.index : undefined;
  });
  return head === undefined ? null : { anchor: anchor ?? head, head };
}

/** A lone writer's cursor is sent only once someone comes to see it. */
const cursorSender = memoized(({ awareness }: ProjectSession) => {
  let own: Cursor | null = null;
  const send = (): void => {
    if (awareness.getStates().size < 2) return;
    if (JSON.stringify(awareness.getLocalState()?.cursor ?? null) !== JSON.stringify(own))
      awareness.setLocalStateField("cursor", own);
  };
  awareness.on("change", (_: unknown, origin: unknown) => origin !== "local" && send());
  return (cursor: Cursor | null): void => {
    own = cursor;
    send();
  };
});

export const shareCursor = (session: ProjectSession, cursor: Cursor | null): void =>
  cursorSender(session)(cursor);

export type TeammateCursor = Teammate & { readonly cursor: Cursor };

function cursorsOf({ awareness }: ProjectSession): TeammateCursor[] {
  return [...awareness.getStates()].flatMap(([client, { cursor, user }]) => {
    if (client === awareness.clientID || !cursor) return [];
    const color =
      CSS.supports("color", String(user?.color)) && !/var\(/i.test(user.color)
        ? user.color
        : "gray";
    return [{ client, name: String(user?.name ?? "Teammate").slice(0, 40), color, cursor }];
  });
}

/** Teammates' cursors. A pointer that moves over the map causes no render. */
export function useTeammateCursors(session: ProjectSession): readonly TeammateCursor[] {
  const [cursors, setCursors] = useState(() => cursorsOf(session));
  useEffect(() => {
    const update = (): void => {
      const next = cursorsOf(session);
      setCursors((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    };
    session.awareness.on("change", update);
    return () => session.awareness.off("change", update);
  }, [session]);
  return cursors;
}

export function caretsIn(
  project: ProjectDocument,
  pieces: Pieces,
  cursors: readonly TeammateCursor[],
): Caret[] {
  return cursors.flatMap(({ cursor, ...teammate }) => {
    try {
      const [anchor, head] = [cursor.anchor, cursor.head].map(Y.createRelativePositionFromJSON);
      const selected = anchor && head && selectedBy(project, pieces, { anchor, head });
      return selected ? [{ ...teammate, ...selected }] : [];
    } catch {
      // Any client can put anything into its awareness state, and Yjs throws on a malformed
      // position.
      return [];
    }
  });
}
