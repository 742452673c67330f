import { loadTextBox, type Status, type TextBox } from "../../engine-runtime/index.ts";
import { isDeclaration, type ParsedSection, perSection } from "../../graph-model/index.ts";
import { linesInBox, statementAt, usesTextBox } from "../directing/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { type LineMark, setLineMarks, useView } from "../workspace/index.ts";
import { usePreview } from "./preview-store.ts";
import { playerOf } from "./project-player.ts";

const REST_MS = 500;
/** Measuring gives way to the page this often. */
const SLICE_MS = 6;
const MOST_TRIED = 3;

const mayChangeBox = perSection(({ statements }) =>
  statements.some(
    (one) => isDeclaration(one) && one.kind !== "translate" && one.kind !== "translateStrings",
  ),
);

/** Marks the lines of the open label that do not fit in the game's text box. */
export class OverflowMarks {
  private box: TextBox | null = null;
  /** What the box was measured with. */
  private sources: readonly unknown[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private turn = 0;
  private shown = "[]";
  private readonly stops: (() => void)[];

  constructor(private readonly session: ProjectSession) {
    const markSoon = (): void => {
      const turn = ++this.turn;
      clearTimeout(this.timer);
      // A game that cannot be played has no marks. The preview says why.
      this.timer = setTimeout(() => this.mark(turn).catch(() => {}), REST_MS);
    };
    this.stops = [
      usePreview.subscribe(markSoon),
      useView.subscribe(markSoon),
      session.live.subscribe(markSoon),
    ];
    markSoon();
  }

  close(): void {
    this.turn++;
    clearTimeout(this.timer);
    for (const stop of this.stops) stop();
    this.box?.close();
    setLineMarks("overflow", []);
  }

  /** A frame with a line in the box: the one that is playing, or else one of the section's. */
  private async frameIn(section: ParsedSection): Promise<Status["frame"] | null> {
    const { story } = this.session.live;
    const { status } = usePreview.getState();
    if (status) {
      const { statement } = (status.spot && statementAt(story, status.spot)) ?? {};
      const isInBox = statement?.kind === "say" && usesTextBox(story, statement);
      return isInBox && status.event.event === "say" && !status.frame.inMenu ? status.frame : null;
    }
    for (const { line } of linesInBox(story, section, null).slice(0, MOST_TRIED)) {
      const seen = await playerOf(this.session).glimpse({ section: section.id, line });
      if (seen?.event.event === "say") return seen.frame;
    }
    return null;
  }

  private async findBox(section: ParsedSection, turn: number): Promise<void> {
    const sources = [
      usePreview.getState().settings.language,
      ...[...this.session.live.story.sections.values()].filter(mayChangeBox),
    ];
    const known = this.sources;
    if (sources.length === known.length && sources.every((one, at) => one === known[at])) return;
    const frame = await this.frameIn(section);
    if (!frame || turn !== this.turn) return;
    const { textBoxOf } = await loadTextBox();
    const box = await textBoxOf(frame, (path) => playerOf(this.session).readFile(path));
    this.box?.close();
    this.box = box;
    this.sources = sources;
  }

  private async mark(turn: number): Promise<void> {
    const { story } = this.session.live;
    const section = story.sections.get(useView.getState().openSection ?? "");
    if (!section) return;
    await this.findBox(section, turn);
    const { language } = usePreview.getState().settings;
    const message = `${language ? `In ${language}, this` : "This"} line does not fit in the game's text box.`;
    const { box } = this;
    const marks: LineMark[] = [];
    let sliceEnd = performance.now() + SLICE_MS;
    for (const { line, texts } of box ? linesInBox(story, section, language) : []) {
      if (turn !== this.turn) return;
      if (texts.some((text) => box?.overflows(text)))
        marks.push({ section: section.id, line, tone: "warning", message });
      if (performance.now() < sliceEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + SLICE_MS;
    }
    if (turn !== this.turn || JSON.stringify(marks) === this.shown) return;
    this.shown = JSON.stringify(marks);
    setLineMarks("overflow", marks);
  }
}
