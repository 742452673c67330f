import type { ShapeOf } from "../frame/shapes.ts";
import { buttonName } from "./button-name.ts";
import type { Target } from "./targets.ts";

export interface OverlayListener {
  press(target: Target): void;
  focus(target: Target | null): void;
  slide(target: Target<ShapeOf<"bar">>, share: number): void;
  type(target: Target<ShapeOf<"input">>, text: string, caret: number): void;
}

const ELEMENTS: Partial<Record<Target["shape"]["kind"], string>> = {
  text: "p",
  button: "button",
  link: "button",
  drag: "button",
  bar: "input",
  input: "input",
};

function allowed(text: string, { allow, exclude = "", length }: ShapeOf<"input">): string {
  return [...text]
    .filter((letter) => (!allow || allow.includes(letter)) && !exclude.includes(letter))
    .slice(0, length)
    .join("");
}

/**
 * The stage's text and widgets as transparent elements over the canvas, for the keyboard and for
 * screen readers.
 */
export class AccessibleOverlay {
  readonly element = document.createElement("div");
  private readonly shown = new Map<string, { element: HTMLElement; target: Target }>();

  constructor(private readonly listener: OverlayListener) {
    this.element.className = "stage-mirror";
    this.element.ariaLive = "polite";
  }

  /** Gives whether the focus was on something that has now gone. */
  show(
    targets: readonly Target[],
    size: { width: number; height: number },
    shareOf: (bar: ShapeOf<"bar">) => number,
  ): boolean {
    const hadFocus = this.element.contains(document.activeElement);
    const wanted = new Map<string, Target>();
    for (const target of targets) {
      const { shape, drawn } = target;
      const isEmpty =
        (shape.kind === "text" && !drawn.words?.trim()) ||
        (shape.kind === "bar" && !shape.enabled) ||
        (shape.kind === "input" && !shape.editable);
      if (ELEMENTS[shape.kind] && "key" in shape && !isEmpty)
        wanted.set(`${shape.kind} ${shape.key}`, target);
    }
    for (const [key, { element }] of this.shown)
      if (!wanted.has(key) && this.shown.delete(key)) element.remove();
    [...wanted].forEach(([key, target], index) => {
      const entry = Object.assign(this.shown.get(key) ?? this.make(target), { target });
      const isNew = !this.shown.has(key);
      this.shown.set(key, entry);
      this.update(entry.element, target, size, shareOf);
      if (this.element.children[index] !== entry.element)
        this.element.insertBefore(entry.element, this.element.children[index] ?? null);
      const isPlaying = hadFocus || this.element.parentElement === document.activeElement;
      if (isNew && target.shape.kind === "input" && isPlaying)
        entry.element.focus({ preventScroll: true });
    });
    return hadFocus && !this.element.contains(document.activeElement);
  }

  private make(target: Target): { element: HTMLElement; target: Target } {
    const { shape } = target;
    const entry = { element: document.createElement(ELEMENTS[shape.kind] ?? "p"), target };
    const field = entry.element as HTMLInputElement;
    // The pointer is handled by position, which also knows about shapes and masks.
    field.onclick = ({ detail }) =>
      detail === 0 && field.tagName === "BUTTON" && this.listener.press(entry.target);
    field.onfocus = () => this.listener.focus(entry.target);
    field.onblur = () => this.listener.focus(null);
    if (shape.kind === "bar") {
      Object.assign(field, { type: "range", min: 0, max: 1, step: 0.05 });
      field.oninput = () =>
        this.listener.slide(entry.target as Target<typeof shape>, field.valueAsNumber);
    } else if (shape.kind === "input") {
      Object.assign(field, { value: shape.text, ariaLabel: "Your answer", autocomplete: "off" });
      field.oninput = field.onkeyup = (event: Event) => {
        if (!(event as InputEvent).isComposing && allowed(field.value, shape) !== field.value)
          field.value = allowed(field.value, shape);
        this.listener.type(
          entry.target as Target<typeof shape>,
          field.value,
          field.selectionStart ?? 0,
        );
      };
    }
    return entry;
  }

  private update(
    element: HTMLElement,
    { shape, drawn, rect }: Target,
    size: { width: number; height: number },
    shareOf: (bar: ShapeOf<"bar">) => number,
  ): void {
    const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
    const width = shape.kind === "input" ? Math.max(rect.width, size.width / 4) : rect.width;
    Object.assign(element.style, {
      left: percent(rect.x, size.width),
      top: percent(rect.y, size.height),
      width: percent(width, size.width),
      height: percent(rect.height, size.height),
    });
    if (shape.kind === "bar")
      Object.assign(element, {
        valueAsNumber: shareOf(shape),
        ariaLabel: shape.alt ?? (shape.scrolls ? "Scroll" : "Slider"),
      });
    if (shape.kind === "bar" || shape.kind === "input") return;
    const words =
      drawn.words?.trim() || (shape.kind === "button" && buttonName(shape.alt ?? "")) || "Button";
    if (element.textContent !== words) element.textContent = words;
    if (shape.kind === "button") element.dataset.pick = String(shape.pick ?? "");
    if (shape.kind === "button")
      Object.assign(element, {
        disabled: !shape.enabled,
        tabIndex: shape.skipsKeyboard ? -1 : 0,
        ariaCurrent: shape.selected ? "true" : null,
      });
  }
}
