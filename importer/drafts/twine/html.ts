import { Parser } from "htmlparser2";
import { UserError } from "../../../graph-model/index.ts";
import { LIMITS, refuseOver, TagCounter } from "../../limits.ts";
import { type StoryDraft, unconverted } from "../shape.ts";
import { draftOfStory, type Passage, positionOf } from "./story.ts";

interface Element {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  text: string;
}

const PART = /^(?:tw-passagedata|script|style)$/;

/** The `tw-storydata` elements and the parts of the first, or else Twine 1's passages. */
function storyElements(name: string, source: string) {
  const stories: Element[] = [];
  const parts: Element[] = [];
  let open: Element | null = null;
  let isInStory = false;
  const tags = new TagCounter(name);
  const parser = new Parser({
    onopentag(tag, attributes) {
      tags.open();
      const element = { tag, attributes, text: "" };
      if (tag === "tw-storydata") isInStory = stories.push(element) === 1;
      else if (!open && ("tiddler" in attributes || (isInStory && PART.test(tag)))) {
        open = element;
        parts.push(element);
      } else if (open) open.text += source.slice(parser.startIndex, parser.endIndex + 1);
    },
    ontext(text) {
      if (open) open.text += text;
    },
    onclosetag(tag, isImplied) {
      tags.close();
      if (tag === "tw-storydata" && !isImplied) isInStory = false;
      if (tag === open?.tag) open = null;
      else if (open && !isImplied) open.text += `</${tag}>`;
    },
  });
  parser.end(source);
  return {
    stories,
    parts,
    isCutShort:
      isInStory || (stories.length === 0 && !/<\/(?:html|div)>\s*$/i.test(source.slice(-200))),
  };
}

const TWINE_1_ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", s: "\\" };

function passageOf({ attributes, text }: Element): Passage {
  const { name, tiddler, tags = "", position, "twine-position": oldPosition } = attributes;
  const written =
    tiddler === undefined
      ? text
      : text.replace(/\\([nts])/g, (_, letter) => TWINE_1_ESCAPES[letter] ?? "");
  return {
    name: (name ?? tiddler ?? "").trim(),
    tags: tags.split(/\s+/).filter(Boolean),
    position: positionOf(position ?? oldPosition),
    text: written.trim(),
  };
}

const isPassage = ({ tag }: Element): boolean => tag !== "script" && tag !== "style";

/** Reads a story that Twine has published or archived. None of the page's scripts is run. */
export function readTwineHtml(name: string, source: string): StoryDraft {
  const { stories, parts, isCutShort } = storyElements(name, source);
  if (stories.length + parts.length === 0)
    throw new UserError(
      `${name} holds no Twine story. Save any other page as .docx, Markdown or plain text.`,
    );
  if (stories.length > 1)
    throw new UserError(
      `${name} is an archive of ${stories.length} stories. Publish one from Twine.`,
    );
  if (isCutShort) throw new UserError(`${name} is damaged: it stops in the middle of the story.`);
  const size = parts.reduce((sum, { text }) => sum + text.length, 0);
  refuseOver(LIMITS.draftBytes, size, `The story in ${name}`);
  const { startnode, format = null, name: title = null } = stories[0]?.attributes ?? {};
  const start = parts.find(({ attributes }) => startnode && attributes.pid === startnode);
  return draftOfStory(name, {
    title,
    format,
    start: start ? passageOf(start).name : null,
    passages: parts.filter(isPassage).map(passageOf),
    leftovers: parts
      .filter((part) => !isPassage(part) && part.text.trim() !== "")
      .map(({ tag, text }) =>
        unconverted(tag === "script" ? "JavaScript" : "a style sheet", text.trim()),
      ),
  });
}
