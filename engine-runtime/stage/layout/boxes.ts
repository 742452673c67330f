import { type Child, type Drawn, NOTHING, placed } from "../drawn.ts";
import type { Length } from "../frame/lengths.ts";
import type { Shape, ShapeOf } from "../frame/shapes.ts";
import type { Drawing, Space } from "./drawing.ts";

export function drawFixed(shape: ShapeOf<"fixed">, room: Space, drawing: Drawing): Drawn {
  let width = Math.max(room.width, room.leastWidth);
  let height = Math.max(room.height, room.leastHeight);
  const children = shape.children.map((child, index) => {
    const drawn = drawing.draw(child, width, height);
    if (index === 0 && shape.fit_first && shape.fit_first !== "height") width = drawn.width;
    if (index === 0 && shape.fit_first && shape.fit_first !== "width") height = drawn.height;
    return placed(drawn, { x: 0, y: 0, width, height });
  });
  if (shape.xfit) width = Math.max(0, ...children.map(({ x, drawn }) => x + drawn.width));
  if (shape.yfit) height = Math.max(0, ...children.map(({ y, drawn }) => y + drawn.height));
  return { width, height, children: shape.order_reverse ? children.reverse() : children };
}

const takesNoSpace = (shape: Shape): boolean =>
  shape.kind === "key" || shape.kind === "timer" || "hidden" in shape;

/** Both kinds of box, in terms of `along` and `across` their direction. */
export function drawBox(shape: ShapeOf<"hbox" | "vbox">, room: Space, drawing: Drawing): Drawn {
  const oriented = <Value>(first: Value, second: Value): [Value, Value] =>
    shape.kind === "hbox" ? [first, second] : [second, first];
  const [length, breadth] = oriented(room.width, room.height);
  const [fillsAlong, fillsAcross] = oriented(shape.xfill, shape.yfill);
  const [leastAlong, leastAcross] = oriented(room.leastWidth, room.leastHeight);
  const wanted = fillsAlong ? length : leastAlong;
  const wantedAcross = fillsAcross ? breadth : leastAcross;
  const children: Child[] = [];
  let line: { drawn: Drawn; along: number }[] = [];
  let along = 0;
  let across = 0;
  let end = 0;
  const finishLine = (offered: number, isLast: boolean): void => {
    const { box_align: align, box_justify: justify, spacing = 0 } = shape;
    const free = Math.max(0, (shape.box_wrap ? length : wanted) - along + spacing);
    const isJustified =
      line.length > 1 &&
      (justify === "first" ? across === 0 : justify === "all" || (justify && !isLast));
    const each =
      align !== undefined || justify ? 0 : Math.floor(Math.max(0, offered) / (line.length || 1));
    const shift = (index: number): number =>
      isJustified ? (free * index) / (line.length - 1) : free * (align ?? 0) + index * each;
    const thickness = Math.max(
      0,
      ...line.map(({ drawn }) => oriented(drawn.width, drawn.height)[1]),
    );
    line.forEach((item, index) => {
      const own = oriented(item.drawn.width, item.drawn.height)[0] + each;
      const [x, y] = oriented(item.along + shift(index), across);
      const [width, height] = oriented(own, Math.max(thickness, wantedAcross));
      children.push(placed(item.drawn, { x, y, width, height }));
      end = Math.max(end, item.along + shift(index) + own);
    });
    line = [];
    along = 0;
    across += thickness;
  };
  (shape.box_reverse ? shape.children.toReversed() : shape.children).forEach((child, index) => {
    const drawn = drawing.draw(
      child,
      ...oriented(shape.box_wrap ? length : length - along, breadth - across),
    );
    if (takesNoSpace(child) && drawn.width === 0) {
      children.push({ x: 0, y: 0, drawn });
      return;
    }
    const step =
      oriented(drawn.width, drawn.height)[0] +
      ((index === 0 ? shape.first_spacing : null) ?? shape.spacing ?? 0);
    if (shape.box_wrap && along + step > length && line.length > 0) {
      finishLine(wanted - along, false);
      across += shape.box_wrap_spacing ?? 0;
    }
    line.push({ drawn, along });
    along += step;
  });
  finishLine(shape.box_wrap ? 0 : wanted - along, true);
  const [width, height] = oriented(
    fillsAlong ? length : Math.max(leastAlong, end),
    fillsAcross ? breadth : Math.max(leastAcross, across),
  );
  return { width, height, children: shape.order_reverse ? children.reverse() : children };
}

export function drawGrid(shape: ShapeOf<"grid">, room: Space, drawing: Drawing): Drawn {
  const { cols, rows, spacing = 0, xspacing = spacing, yspacing = spacing } = shape;
  const most = {
    width: shape.xfill ? Math.floor((room.width - (cols - 1) * xspacing) / cols) : room.width,
    height: shape.yfill ? Math.floor((room.height - (rows - 1) * yspacing) / rows) : room.height,
  };
  const cells = shape.children.map((child) => drawing.draw(child, most.width, most.height));
  const width = shape.xfill ? most.width : Math.max(0, ...cells.map((cell) => cell.width));
  const height = shape.yfill ? most.height : Math.max(0, ...cells.map((cell) => cell.height));
  const children = cells.map((cell, index) => {
    const [column, row] = shape.transpose
      ? [Math.floor(index / rows), index % rows]
      : [index % cols, Math.floor(index / cols)];
    return placed(cell, {
      x: column * (width + xspacing),
      y: row * (height + yspacing),
      width,
      height,
    });
  });
  return {
    width: Math.max(0, cols * (width + xspacing) - xspacing),
    height: Math.max(0, rows * (height + yspacing) - yspacing),
    children,
  };
}

export function drawSide(shape: ShapeOf<"side">, room: Space, drawing: Drawing): Drawn {
  const cells = shape.children.map((child, index) => {
    const place = shape.places[index] ?? "c";
    return {
      child,
      column: place.includes("l") ? 0 : place.includes("r") ? 2 : 1,
      row: place.includes("t") ? 0 : place.includes("b") ? 2 : 1,
    };
  });
  const gap = (axis: "column" | "row", side: number): number =>
    cells.some((cell) => cell[axis] === side) ? (shape.spacing ?? 0) : 0;
  const widths = [0, 0, 0] as [number, number, number];
  const heights = [0, 0, 0] as [number, number, number];
  const freeWidth = room.width - gap("column", 0) - gap("column", 2);
  const freeHeight = room.height - gap("row", 0) - gap("row", 2);
  const edges = ({ column, row }: (typeof cells)[number]): number =>
    Number(column !== 1) + Number(row !== 1);
  // The centre is measured first, then the edges along it, then the corners between those.
  for (const cell of cells.toSorted((a, b) => edges(a) - edges(b))) {
    const column = cell.column as 0;
    const row = cell.row as 0;
    const isFree = (along: number): boolean =>
      edges(cell) === 0 || (edges(cell) === 1 && along !== 1);
    const size = drawing.draw(
      cell.child,
      isFree(column) ? freeWidth : widths[column],
      isFree(row) ? freeHeight : heights[row],
    );
    widths[column] = Math.max(widths[column], size.width);
    heights[row] = Math.max(heights[row], size.height);
  }
  widths[1] = Math.min(shape.xfill ? room.width : widths[1], freeWidth - widths[0] - widths[2]);
  heights[1] = Math.min(
    shape.yfill ? room.height : heights[1],
    freeHeight - heights[0] - heights[2],
  );
  const starts = (sizes: typeof widths, axis: "column" | "row"): number[] => [
    0,
    sizes[0] + gap(axis, 0),
    sizes[0] + gap(axis, 0) + sizes[1] + gap(axis, 2),
  ];
  const xs = starts(widths, "column");
  const ys = starts(heights, "row");
  const children = cells.map(({ child, column, row }) => {
    const area = {
      x: xs[column] ?? 0,
      y: ys[row] ?? 0,
      width: widths[column] ?? 0,
      height: heights[row] ?? 0,
    };
    return placed(drawing.draw(child, area.width, area.height), area);
  });
  return { width: (xs[2] ?? 0) + widths[2], height: (ys[2] ?? 0) + heights[2], children };
}

export function drawWindow(shape: ShapeOf<"window">, room: Space, drawing: Drawing): Drawn {
  const [left, top, right, bottom] = shape.margin;
  const [padLeft, padTop, padRight, padBottom] = shape.padding;
  const across = left + right + padLeft + padRight;
  const down = top + bottom + padTop + padBottom;
  const child = shape.child
    ? drawing.draw(shape.child, room.width - across, room.height - down)
    : NOTHING;
  // What it holds may hang over its edge, but does not push it past its largest size.
  const capped = (size: number, most: Length | undefined, offered: number): number =>
    most ? Math.min(size, most[1] ? offered : most[0]) : size;
  let width = shape.xfill
    ? room.width
    : capped(Math.max(child.width + across, room.leastWidth), shape.xmaximum, room.width);
  const height = shape.yfill
    ? room.height
    : capped(Math.max(child.height + down, room.leastHeight), shape.ymaximum, room.height);
  if (shape.size_group) {
    drawing.groups.set(
      shape.size_group,
      Math.max(width, drawing.groups.get(shape.size_group) ?? 0),
    );
    width = Math.max(width, drawing.stageState.groups.get(shape.size_group) ?? 0);
  }
  const face = { x: left, y: top, width: width - left - right, height: height - top - bottom };
  const over = (part?: Shape | null): Child[] =>
    part ? [placed(drawing.draw(part, face.width, face.height), face)] : [];
  const inside = placed(child, {
    x: left + padLeft,
    y: top + padTop,
    width: width - across,
    height: height - down,
  });
  const children = [...over(shape.background), inside, ...over(shape.foreground)];
  return { width, height, children, ...(shape.shields ? { shape } : {}) };
}
