import "./directing.css";
import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from "react";
import { placeSprite, positionFor, type SpriteBox } from "../../codegen/index.ts";
import type { Sprite, Stage, Status } from "../../engine-runtime/index.ts";
import { type Story, UserError } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { attempt } from "../workspace/index.ts";
import { statementAt } from "./statement-at.ts";

const KEY_STEP = 0.05;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};

/** The last `show` of a tag on the way to the line that is playing. */
function lastShow(story: Story, { shows }: Status, tag: string) {
  for (const spot of shows.toReversed()) {
    const found = statementAt(story, spot);
    const { statement } = found ?? {};
    if (statement?.kind === "show" && (statement.image.alias ?? statement.image.name[0]) === tag)
      return found && { section: found.section, statement };
  }
  return undefined;
}

function Handle({ sprite: { tag, rect }, status }: { sprite: Sprite; status: Status }) {
  const session = useSession();
  const [held, setHeld] = useState<SpriteBox | null>(null);
  const grip = useRef<{ x: number; y: number } | null>(null);
  const position = held && positionFor(session.live.story, held);
  const drop = (): void => {
    grip.current = null;
    setHeld(null);
    if (!position) return;
    attempt(() =>
      session.run((draft) => {
        const found = lastShow(draft.story, status, tag);
        if (!found) throw new UserError(`The line that shows ${tag} has changed. Try again.`);
        placeSprite(draft, found.section, found.statement, position);
      }),
    );
  };
  const move = ({ clientX, clientY, currentTarget }: PointerEvent): void => {
    const stage = currentTarget.parentElement;
    if (!grip.current || !stage) return;
    const across = clientX - grip.current.x;
    const down = clientY - grip.current.y;
    if (!held && Math.hypot(across, down) < 4) return;
    setHeld({
      ...rect,
      x: rect.x + across / stage.clientWidth,
      y: rect.y + down / stage.clientHeight,
    });
  };
  const press = (event: KeyboardEvent): void => {
    const step = ARROWS[event.key];
    const from = held ?? rect;
    if (step) setHeld({ ...from, x: from.x + step[0], y: from.y + step[1] });
    else if (event.key === "Enter") drop();
    else if (event.key === "Escape" && held) {
      grip.current = null;
      setHeld(null);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const { x, y, width, height } = position?.box ?? rect;
  const percent = (share: number): string => `${share * 100}%`;
  return (
    <button
      type="button"
      className="sprite-handle"
      aria-label={`Place ${tag}`}
      title="Drag, or move with the arrow keys and press Enter"
      data-held={held !== null}
      style={{ left: percent(x), top: percent(y), width: percent(width), height: percent(height) }}
      onPointerDown={({ clientX, clientY, currentTarget, pointerId }) => {
        grip.current = { x: clientX, y: clientY };
        currentTarget.setPointerCapture(pointerId);
      }}
      onPointerMove={move}
      onPointerUp={drop}
      onKeyDown={press}
      onBlur={() => setHeld(null)}
    >
      <span aria-live="polite">{position ? `${tag} at ${position.name}` : tag}</span>
    </button>
  );
}

/** Lies over the stage, with a frame to drag around each sprite that a `show` line put there. */
export function SpriteHandles({ stage, status }: { stage: Stage; status: Status }) {
  const { story } = useSession().live;
  const [sprites, setSprites] = useState<readonly Sprite[]>([]);
  useEffect(() => stage.watchSprites(setSprites), [stage]);
  const movable = sprites.filter(({ tag }) => lastShow(story, status, tag));
  const { width, height } = status.frame;
  return (
    <div className="sprite-handles">
      <div
        style={{ aspectRatio: width / height, width: `min(100cqw, ${(100 * width) / height}cqh)` }}
      >
        {movable.map((sprite) => (
          <Handle key={sprite.tag} sprite={sprite} status={status} />
        ))}
        {movable.length === 0 && (
          <p role="status">No sprite on the stage comes from a Show line.</p>
        )}
      </div>
    </div>
  );
}
