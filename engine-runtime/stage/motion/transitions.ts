import { at, type Child, cropped, type Drawn, NOTHING, pictured, placed } from "../drawn.ts";
import type { Transition } from "../frame/shapes.ts";
import type { TransformState } from "../frame/transform-state.ts";
import type { Drawing } from "../layout/drawing.ts";
import { transformed } from "./transform.ts";
import { mix, warp } from "./warpers.ts";

const MASK_WIDTH = 480;

/**
 * A whole scene is black where nothing stands. A layer or a sprite is see-through there, so the old
 * one must go too.
 */
function over(lower: Drawn, upper: Drawn, effects: Partial<Drawn>, isWhole: boolean): Drawn {
  const { width, height } = upper;
  const fading =
    isWhole || effects.opacity === undefined
      ? lower
      : group(lower, { opacity: 1 - effects.opacity ** 3 });
  return {
    width,
    height,
    children: [at(0, 0, fading), at(0, 0, group(upper, { ...backdrop(isWhole), ...effects }))],
  };
}

const backdrop = (isWhole: boolean): Partial<Drawn> =>
  isWhole ? { paint: { color: "#000" } } : {};

function group(drawn: Drawn, effects: Partial<Drawn>): Drawn {
  return { width: drawn.width, height: drawn.height, children: [at(0, 0, drawn)], ...effects };
}

function layerIn(drawn: Drawn, name: string): Drawn | undefined {
  if (drawn.layer !== undefined) return drawn.layer === name ? drawn : undefined;
  return drawn.children?.map((child) => layerIn(child.drawn, name)).find(Boolean);
}

function withLayers(drawn: Drawn, change: (layer: Drawn, name: string) => Drawn): Drawn {
  if (drawn.layer !== undefined) return change(drawn, drawn.layer);
  return {
    ...drawn,
    children: drawn.children?.map((child) => ({
      ...child,
      drawn: withLayers(child.drawn, change),
    })),
  };
}

const controls = new WeakMap<
  Transition,
  { canvas: HTMLCanvasElement; levels: Uint8ClampedArray; pixels: ImageData }
>();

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
    const context = canvas.getContext("2d", {
      willReadFrequently: true,
    }) as CanvasRenderingContext2D;
    const path = /"path":("(?:[^"\\]|\\.)*")/.exec(JSON.stringify(transition.image ?? null))?.[1];
    const picture = path && drawing.resources.image(JSON.parse(path));
    if (picture) context.drawImage(picture, 0, 0, canvas.width, canvas.height);
    const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
    const levels = Uint8ClampedArray.from({ length: canvas.width * canvas.height }, (_, index) => {
      const x = (index % MASK_WIDTH) % 20;
      const y = Math.floor(index / MASK_WIDTH) % 20;
      if (transition.pattern)
        return (
          255 -
          13 *
            (transition.pattern === "blinds"
              ? x
              : 2 * Math.max(Math.abs(x - 9.5), Math.abs(y - 9.5)))
        );
      return pixels.data[index * 4] ?? 0;
    });
    control = { canvas, levels, pixels };
    controls.set(transition, control);
  }
  const { canvas, levels, pixels } = control;
  const edge = 256 - share * (256 + transition.ramp);
  pixels.data.fill(255);
  levels.forEach((level, index) => {
    pixels.data[index * 4 + 3] =
      (((transition.reverse ? 255 - level : level) - edge) * 255) / transition.ramp;
  });
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  return pictured(canvas, scene.width, scene.height, share);
}

/** Moves each image that both scenes have, from its old place to its new. */
function moved(
  old: Drawn,
  fresh: Drawn,
  transition: Transition & { kind: "move" },
  share: number,
): Drawn {
  const room = {
    x: 0,
    y: 0,
    width: fresh.width,
    height: fresh.height,
    leastWidth: 0,
    leastHeight: 0,
  };
  const between = (child: Child, away: TransformState, nearness: number): Child => {
    const drawn = transformed({ zoom: mix(away.zoom ?? 1, 1, nearness) }, child.drawn, room);
    const far = placed({ ...drawn, place: { ...drawn.place, ...away } }, room);
    const near = placed(drawn, room);
    return at(mix(far.x, near.x, nearness), mix(far.y, near.y, nearness), drawn);
  };
  const before = old.children ?? [];
  const after = fresh.children ?? [];
  const children = after.map((child) => {
    const was = before.find(({ drawn }) => drawn.tag === child.drawn.tag);
    const from = was && placed({ ...child.drawn, place: was.drawn.place }, room);
    if (from) return at(mix(from.x, child.x, share), mix(from.y, child.y, share), child.drawn);
    return transition.enter ? between(child, transition.enter, share) : child;
  });
  const gone = before.filter((child) => !after.some(({ drawn }) => drawn.tag === child.drawn.tag));
  const { leave } = transition;
  return {
    ...fresh,
    children: [
      ...children,
      ...(leave ? gone.map((child) => between(child, leave, 1 - share)) : []),
    ],
  };
}

export function drawTransition(
  transition: Transition,
  old: Drawn,
  fresh: Drawn,
  seconds: number,
  drawing: Drawing,
  isWhole = true,
): Drawn {
  const { width, height } = fresh;
  const part = (
    own: Transition | null | undefined,
    from: Drawn,
    to: Drawn,
    whole = isWhole,
  ): Drawn =>
    own && seconds < own.seconds ? drawTransition(own, from, to, seconds, drawing, whole) : to;
  const share = warp(transition.warper, Math.min(1, seconds / transition.seconds));
  switch (transition.kind) {
    case "pause":
      return { width, height, children: [at(0, 0, fresh)] };
    case "dissolve":
      return over(old, fresh, { opacity: share }, isWhole);
    case "fade": {
      const [out, hold, back] = transition.times;
      const cover =
        seconds < out ? seconds / out : Math.min(1, 1 - (seconds - out - hold) / (back || 1));
      return over(
        seconds < out ? old : fresh,
        drawing.draw(transition.image, width, height),
        { opacity: cover },
        true,
      );
    }
    case "pixellate": {
      const pixelSize = 2 ** Math.ceil((1 - Math.abs(1 - 2 * share)) * transition.steps);
      return { width, height, pixelSize, children: [at(0, 0, share < 0.5 ? old : fresh)] };
    }
    case "imageDissolve":
      return over(old, fresh, { mask: dissolveMask(transition, fresh, share, drawing) }, isWhole);
    case "crop": {
      const [x = 0, y = 0, across = 0, down = 0, left = 0, top = 0] = mix(
        ...transition.ends,
        share,
      );
      const [lower, upper] = transition.newOnTop ? [old, fresh] : [fresh, old];
      const piece = cropped(group(upper, backdrop(isWhole)), {
        x: x * width,
        y: y * height,
        width: across * width,
        height: down * height,
      });
      return { width, height, children: [at(0, 0, lower), at(left * width, top * height, piece)] };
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
      return withLayers(fresh, (layer, name) =>
        name === "master" || !isWhole
          ? moved(layerIn(old, name) ?? NOTHING, layer, transition, share)
          : layer,
      );
    case "layers": {
      const own = (name: string): Transition | undefined => transition.layers[name];
      const mixed = withLayers(fresh, (layer, name) =>
        part(own(name), layerIn(old, name) ?? NOTHING, layer, false),
      );
      return part(own(""), old, mixed);
    }
    case "composed": {
      const [main, before, after] = transition.parts;
      return part(main, before ? part(before, old, fresh) : old, part(after, old, fresh));
    }
    case "masked": {
      const control = placed(drawing.draw(transition.image, width, height), {
        x: 0,
        y: 0,
        width,
        height,
      });
      const [lower, upper] = transition.reverse ? [fresh, old] : [old, fresh];
      return over(lower, upper, { mask: { width, height, children: [control] } }, isWhole);
    }
    case "swing": {
      const seen = Math.abs(Math.cos(share * Math.PI));
      const [across, down] = transition.vertical ? [1, seen] : [seen, 1];
      const swung = group(group(share < 0.5 ? old : fresh, { ...backdrop(isWhole), clips: true }), {
        matrix: [across, 0, 0, down, (width * (1 - across)) / 2, (height * (1 - down)) / 2],
      });
      return {
        width,
        height,
        children: [at(0, 0, drawing.draw(transition.image, width, height)), at(0, 0, swung)],
      };
    }
    case "multiple": {
      const scenes = transition.scenes.map((scene) =>
        typeof scene === "boolean" ? (scene ? fresh : old) : drawing.draw(scene, width, height),
      );
      let left = seconds;
      for (const [index, own] of transition.parts.entries()) {
        if (left < own.seconds)
          return drawTransition(
            own,
            scenes[index] ?? old,
            scenes[index + 1] ?? fresh,
            left,
            drawing,
            isWhole,
          );
        left -= own.seconds;
      }
      return fresh;
    }
    case "atl":
      drawing.scenes = { old, new: fresh };
      return {
        width,
        height,
        children: [
          placed(drawing.draw(transition.image, width, height), { x: 0, y: 0, width, height }),
        ],
      };
  }
}
