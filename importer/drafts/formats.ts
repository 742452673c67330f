const FORMATS = {
  ".txt": "text",
  ".text": "text",
  ".md": "markdown",
  ".markdown": "markdown",
  ".docx": "docx",
  ".fountain": "fountain",
  ".spmd": "fountain",
  ".twee": "twee",
  ".tw": "twee",
  ".html": "twine",
  ".htm": "twine",
} as const;

export type DraftFormat = (typeof FORMATS)[keyof typeof FORMATS];

export const DRAFT_ENDINGS = Object.keys(FORMATS);

export const formatOfDraft = (path: string): DraftFormat | undefined =>
  Object.entries(FORMATS).find(([ending]) => path.toLowerCase().endsWith(ending))?.[1];

/** What pasted text looks like. Unless it shows the marks of a format, it is plain. */
export function formatOfPaste(text: string): DraftFormat {
  if (/^\s*:: ?\S/.test(text)) return "twee";
  if (text.includes("<tw-storydata")) return "twine";
  if (/^\s*Title:/i.test(text) && /^(?:INT|EXT)\./m.test(text)) return "fountain";
  return /^#{1,6} \S|^\*\*[^*\n]{1,40}(?::\*\*|\*\*:)/m.test(text) ? "markdown" : "text";
}
