import { at, type Child, cropped, type Drawn, NOTHING, wordsIn } from "../drawn.ts";
import type { Shape, ShapeOf } from "../frame/shapes.ts";
import { type Drawing, redrawAt, type Scroll, type Space, withEvent } from "./drawing.ts";

/** The ATL event that a button sends to the transforms in and around it. */
export function buttonEvent(
  { enabled, selected, key }: ShapeOf<"button">,
  { stageState, event }: Drawing,
): string {
  if (event === "hide") return event;
  return (
    (selected ? "selected_" : "") +
    (!enabled ? "insensitive" : stageState.hovered === key ? "hover" : "idle")
  );
}

export function drawButton(shape: ShapeOf<"button">, room: Space, drawing: Drawing): Drawn {
  const look =
    (shape.enabled && drawing.stageState.hovered === shape.key && shape.hover) || shape.idle;
  const drawn = withEvent(drawing, buttonEvent(shape, drawing), () =>
    drawing.draw(look, room.width, room.height),
  );
  const reach = shape.mask ? { reach: drawing.draw(shape.mask, drawn.width, drawn.height) } : {};
  return { ...drawn, ...reach, shape, words: wordsIn(drawn) };
}

/** An `AnimatedValue` takes its time to reach a new value. */
function animatedShare({ key, share, glide }: ShapeOf<"bar">, drawing: Drawing): number {
  if (!glide) return share;
  const { now } = drawing;
  const state = drawing.stageState.barAnimations.get(key, () => ({
    from: glide.from ?? share,
    to: share,
    since: now,
  }));
  const done = Math.min(1, (now - state.since) / glide.seconds || 0);
  const present = glide.seconds > 0 ? state.from + (state.to - state.from) * done : share;
  if (state.to !== share) Object.assign(state, { from: present, to: share, since: now });
  if (Math.abs(present - share) > 1e-6) redrawAt(drawing, now);
  return present;
}

const noScroll = (): Scroll => ({ value: Number.NaN, range: 0, page: 0 });

export function drawViewport(shape: ShapeOf<"viewport">, room: Space, drawing: Drawing): Drawn {
  const child = drawing.draw(
    shape.child,
    shape.child_size?.[0] ?? room.width,
    shape.child_size?.[1] ?? room.height,
  );
  const width = Math.max(
    room.leastWidth,
    shape.xfill ? room.width : Math.min(child.width, room.width),
  );
  const height = Math.max(
    room.leastHeight,
    shape.yfill ? room.height : Math.min(child.height, room.height),
  );
  const offset = (axis: 0 | 1, page: number, whole: number): number => {
    const scroll = Object.assign(drawing.stageState.scrolls.get(shape.scrolls[axis], noScroll), {
      page,
      range: Math.max(0, whole - page),
    });
    if (Number.isNaN(scroll.value))
      scroll.value = shape.initial[axis] * (shape.initialIsShare[axis] ? scroll.range : 1);
    return -Math.round(Math.min(scroll.value, scroll.range));
  };
  return {
    width,
    height,
    shape,
    clips: true,
    children: [at(offset(0, width, child.width), offset(1, height, child.height), child)],
  };
}

export function drawBar(shape: ShapeOf<"bar">, room: Space, drawing: Drawing): Drawn {
  const width = Math.max(room.width, room.leastWidth);
  const height = Math.max(room.height, room.leastHeight);
  const look = shape.enabled && drawing.stageState.hovered === shape.key ? shape.hover : shape.idle;
  const scroll =
    shape.scrolls === null ? null : drawing.stageState.scrolls.get(shape.scrolls, noScroll);
  if (scroll?.range === 0 && look.unscrollable === "hide") return { width, height };
  const {
    bar_vertical: isTall = false,
    fore_gutter: before = 0,
    aft_gutter: after = 0,
    thumb_offset: overhang = 0,
  } = look;
  const oriented = (along: number, across: number): [number, number] =>
    isTall ? [across, along] : [along, across];
  const [length, breadth] = oriented(width, height);
  const part = (image: Shape | null, along: number): Drawn =>
    image ? drawing.draw(image, ...oriented(along, breadth)) : NOTHING;
  const track = length - before - after;
  const thumbRoom = scroll
    ? Math.floor((track * scroll.page) / (scroll.range + scroll.page || 1))
    : shape.enabled
      ? Math.floor(track / 11)
      : 0;
  const thumb = part(look.thumb, thumbRoom);
  const shadow = part(look.thumb_shadow, thumbRoom);
  const travel = track - (oriented(thumb.width, thumb.height)[0] - 2 * Math.abs(overhang));
  const share = Math.min(
    1,
    Math.max(0, (scroll ? scroll.value / scroll.range : animatedShare(shape, drawing)) || 0),
  );
  const fore = Math.trunc(travel * (isTall === (look.bar_invert ?? false) ? share : 1 - share));
  const piece = (image: Shape | null, from: number, size: number): Child => {
    const [x, y] = oriented(from, 0);
    const [across, down] = oriented(size, breadth);
    return at(
      x,
      y,
      look.bar_resizing
        ? part(image, size)
        : cropped(part(image, length), { x, y, width: across, height: down }),
    );
  };
  const aft = travel - fore + after;
  const thumbAt = oriented(
    fore + before - Math.abs(overhang),
    (breadth - oriented(thumb.width, thumb.height)[1]) * (look.thumb_align ?? 0),
  );
  const children = [
    at(...thumbAt, shadow),
    piece(look.fore_bar, 0, fore + before),
    piece(look.aft_bar, length - aft, aft),
    at(...thumbAt, thumb),
  ];
  return { width, height, shape, children };
}

export function drawInput(shape: ShapeOf<"input">, room: Space, drawing: Drawing): Drawn {
  const draft = drawing.stageState.drafts.get(shape.key, () => ({
    text: shape.text,
    caret: shape.text.length,
  }));
  const { text, caret } = shape.editable ? draft : { text: shape.text, caret: 0 };
  const shown = (part: string): string => (shape.mask ? shape.mask.repeat(part.length) : part);
  const mark: Shape = shape.caret ?? {
    kind: "solid",
    color: shape.color,
    xmaximum: [2, 0],
    ymaximum: [Math.round(shape.size * 0.9), 0],
  };
  const parts = [
    shape.prefix ?? "",
    shown(text.slice(0, caret)),
    ...(shape.editable ? [{ image: mark }] : []),
    shown(text.slice(caret)),
    shape.suffix ?? "",
  ];
  return {
    ...drawing.draw(
      { ...shape, kind: "text", parts, speed: 0, spoken: false },
      room.width,
      room.height,
    ),
    shape,
  };
}

export function drawDrag(shape: ShapeOf<"drag">, room: Space, drawing: Drawing): Drawn {
  const { dragged, hovered } = drawing.stageState;
  const isHeld = dragged?.key === shape.key;
  const look = isHeld ? shape.held : (hovered === shape.key && shape.hover) || shape.idle;
  const child = drawing.draw(look, room.width, room.height);
  const { x, y } = isHeld ? dragged : { x: 0, y: 0 };
  const place = {
    ...child.place,
    ...shape,
    xoffset: (shape.xoffset ?? 0) + x,
    yoffset: (shape.yoffset ?? 0) + y,
  };
  return {
    width: child.width,
    height: child.height,
    children: [at(0, 0, child)],
    shape,
    place,
    words: wordsIn(child),
  };
}
