import { UserError } from "../../../graph-model/index.ts";
import { type StoryDraft, type Unconverted, unconverted } from "../shape.ts";
import { draftOfStory, type Passage, positionOf } from "./story.ts";

const unescaped = (text: string): string => text.replace(/\\(.)/g, "$1");

function objectIn(json: string): Record<string, unknown> | null {
  try {
    const value: unknown = JSON.parse(json);
    return typeof value === "object" ? (value as Record<string, unknown> | null) : null;
  } catch {
    return null;
  }
}

/** `Name [tags] {"position": "100,200"}`, of which only the name is needed. */
function readHeader(header: string, leftovers: Unconverted[]): Omit<Passage, "text"> {
  const nameEnd = header.replace(/\\./g, "xx").search(/[[{]|$/);
  const [, tags = "", rest = ""] =
    /^(?:\[((?:\\.|[^\\\]])*)\])?(.*)$/s.exec(header.slice(nameEnd)) ?? [];
  const metadata = objectIn(rest);
  if (rest.trim() && !metadata) leftovers.push(unconverted("a passage's damaged header", header));
  return {
    name: unescaped(header.slice(0, nameEnd).trim()),
    tags: unescaped(tags).split(/\s+/).filter(Boolean),
    position: positionOf(metadata?.position),
  };
}

/** Reads Twee 3, Twine's notation for a story as plain text. */
export function readTwee(name: string, source: string): StoryDraft {
  const [above = "", ...written] = `\n${source.trimStart()}`.split("\n::");
  if (written.length === 0)
    throw new UserError(`${name} holds no passage. Each starts with a line such as ":: Start".`);
  const leftovers = above.trim() ? [unconverted("text above the first passage", above.trim())] : [];
  const passages: Passage[] = [];
  let data: Record<string, unknown> = {};
  for (const one of written) {
    const [header = "", ...lines] = one.split("\n");
    const text = lines.join("\n").replace(/^\\::/gm, "::").trim();
    const passage = { ...readHeader(header.trim(), leftovers), text };
    const stated = passage.name === "StoryData" && objectIn(text);
    if (stated) data = stated;
    else passages.push(passage);
  }
  const stated = (key: string): string | null => (typeof data[key] === "string" ? data[key] : null);
  return draftOfStory(name, {
    title: null,
    format: stated("format"),
    start: stated("start"),
    passages,
    leftovers,
  });
}
