import { at, type Child, cropped, type Drawn, pictured, placed } from "../drawn.ts";
import type { TransformState, Transition } from "../frame.ts";
import type { Drawing } from "../layout/drawing.ts";
import { transformed } from "./transform.ts";
import { mix, warp } from "./warpers.ts";

const MASK_WIDTH = 480;

function over(lower: Drawn, upper: Drawn, effects: Partial<Drawn>): Drawn {
  const { width, height } = upper;
  return {
    width,
    height,
    children: [
      at(0, 0, lower),
      at(0, 0, { width, height, paint: { color: "#000" }, children: [at(0, 0, upper)], ...effects }),
    ],
  };
}

const controls = new WeakMap<Transition, { canvas: HTMLCanvasElement; levels: Uint8ClampedArray; pixels: ImageData }>();

/** The new scene comes in first where the control image is brightest. */
function dissolveMask(
  transition: Transition & { kind: "imageDissolve" },
  scene: Drawn,
  share: number,
  drawing: Drawing,
): Drawn {
  let control = controls.get(transition);
  if (!control) {
    const canvas = Object.assign(document.createElement("canvas"), {
      width: MASK_WIDTH,
      height: Math.round((MASK_WIDTH * scene.height) / scene.width),
    });
    const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
    const path = /"path":("(?:[^"\\]|\\.)*")/.exec(JSON.stringify(transition.image ?? null))?.[1];
    const picture = path && drawing.resources.image(JSON.parse(path));
    if (picture) context.drawImage(picture, 0, 0, canvas.width, canvas.height);
    const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
    const levels = Uint8ClampedArray.from({ length: canvas.width * canvas.height }, (_, index) => {
      const [x, y] = [(index % MASK_WIDTH) % 20, Math.floor(index / MASK_WIDTH) % 20];
      if (transition.pattern)
        return 255 - 13 * (transition.pattern === "blinds" ? x : 2 * Math.max(Math.abs(x - 9.5), Math.abs(y - 9.5)));
      return pixels.data[index * 4] ?? 0;
    });
    control = { canvas, levels, pixels };
    controls.set(transition, control);
  }
  const { canvas, levels, pixels } = control;
  const edge = 256 - share * (256 + transition.ramp);
  pixels.data.fill(255);
  levels.forEach((level, index) => {
    pixels.data[index * 4 + 3] = (((transition.reverse ? 255 - level : level) - edge) * 255) / transition.ramp;
  });
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  return pictured(canvas, scene.width, scene.height, share);
}

/** Moves each image that both scenes have, from its old place to its new. */
function moved(old: Drawn, fresh: Drawn, transition: Transition & { kind: "move" }, share: number): Drawn {
  const find = (drawn: Drawn, name: string): Drawn | undefined =>
    drawn.layer === name ? drawn : drawn.children?.map((child) => find(child.drawn, name)).find(Boolean);
  const name = fresh.layer;
  if (name === undefined)
    return {
      ...fresh,
      children: fresh.children?.map((child) => ({ ...child, drawn: moved(old, child.drawn, transition, share) })),
    };
  if (name !== "master") return fresh;
  const room = { x: 0, y: 0, width: fresh.width, height: fresh.height, leastWidth: 0, leastHeight: 0 };
  const between = (child: Child, away: TransformState, nearness: number): Child => {
    const drawn = transformed({ zoom: mix(away.zoom ?? 1, 1, nearness) }, child.drawn, room);
    const [far, near] = [placed({ ...drawn, place: { ...drawn.place, ...away } }, room), placed(drawn, room)];
    return at(mix(far.x, near.x, nearness), mix(far.y, near.y, nearness), drawn);
  };
  const [before, after] = [find(old, name)?.children ?? [], fresh.children ?? []];
  const children = after.map((child) => {
    const was = before.find(({ drawn }) => drawn.tag === child.drawn.tag);
    const from = was && placed({ ...child.drawn, place: was.drawn.place }, room);
    if (from) return at(mix(from.x, child.x, share), mix(from.y, child.y, share), child.drawn);
    return transition.enter ? between(child, transition.enter, share) : child;
  });
  const gone = before.filter((child) => !after.some(({ drawn }) => drawn.tag === child.drawn.tag));
  const { leave } = transition;
  return { ...fresh, children: [...children, ...(leave ? gone.map((child) => between(child, leave, 1 - share)) : [])] };
}

export function drawTransition(
  transition: Transition,
  old: Drawn,
  fresh: Drawn,
  seconds: number,
  drawing: Drawing,
): Drawn {
  const { width, height } = fresh;
  const share = warp(transition.warper, Math.min(1, seconds / transition.seconds));
  switch (transition.kind) {
    case "pause":
      return { width, height, children: [at(0, 0, fresh)] };
    case "dissolve":
      return over(old, fresh, { opacity: share });
    case "fade": {
      const [out, hold, back] = transition.times;
      const cover = seconds < out ? seconds / out : Math.min(1, 1 - (seconds - out - hold) / (back || 1));
      return over(seconds < out ? old : fresh, drawing.draw(transition.image, width, height), { opacity: cover });
    }
    case "pixellate": {
      const pixelSize = 2 ** Math.ceil((1 - Math.abs(1 - 2 * share)) * transition.steps);
      return { width, height, pixelSize, children: [at(0, 0, share < 0.5 ? old : fresh)] };
    }
    case "imageDissolve":
      return over(old, fresh, { mask: dissolveMask(transition, fresh, share, drawing) });
    case "crop": {
      const [x = 0, y = 0, across = 0, down = 0, left = 0, top = 0] = mix(...transition.ends, share);
      const [lower, upper] = transition.newOnTop ? [old, fresh] : [fresh, old];
      const part = cropped(
        { width, height, paint: { color: "#000" }, children: [at(0, 0, upper)] },
        { x: x * width, y: y * height, width: across * width, height: down * height },
      );
      return { width, height, children: [at(0, 0, lower), at(left * width, top * height, part)] };
    }
    case "push": {
      const pushed = (scene: Drawn, by: number): Child =>
        at(
          transition.direction[0] * by * width,
          transition.direction[1] * by * height,
          cropped(scene, { x: 0, y: 0, width, height }),
        );
      return { width, height, children: [pushed(old, share), pushed(fresh, share - 1)] };
    }
    case "move":
      return moved(old, fresh, transition, share);
    case "multiple": {
      const scenes = transition.scenes.map((scene) =>
        typeof scene === "boolean" ? (scene ? fresh : old) : drawing.draw(scene, width, height),
      );
      let left = seconds;
      for (const [index, part] of transition.parts.entries()) {
        if (left < part.seconds)
          return drawTransition(part, scenes[index] ?? old, scenes[index + 1] ?? fresh, left, drawing);
        left -= part.seconds;
      }
      return fresh;
    }
    case "atl":
      drawing.scenes = { old, new: fresh };
      return {
        width,
        height,
        children: [placed(drawing.draw(transition.image, width, height), { x: 0, y: 0, width, height })],
      };
  }
}
