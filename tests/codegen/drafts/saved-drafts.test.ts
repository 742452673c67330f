import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { UserError } from "../../../graph-model/index.ts";
import { problemsOf } from "../../analysis/checks/support.ts";
import { SAMPLE_DRAFTS } from "../../support/drafts.ts";
import { converted } from "./support.ts";

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

const WAYS_TO_SAVE: Record<string, (text: string) => string | Uint8Array> = {
  "with Windows' line ends": (text) => text.replaceAll("\n", "\r\n"),
  "with an old Mac's line ends": (text) => text.replaceAll("\n", "\r"),
  "with a byte order mark": (text) => `\ufeff${text}`,
  "as UTF-16": (text) => utf16(text.replaceAll("\n", "\r\n")),
  "as big-endian UTF-16": (text) => utf16(text).swap16(),
  "with no last line end": (text) => text.trimEnd(),
  "with blank lines around it": (text) => `\n\n${text}\n\n\n`,
  "with a space at the end of each line": (text) => text.replaceAll("\n", " \n"),
};

describe.each(Object.keys(SAMPLE_DRAFTS).filter((name) => !name.endsWith(".docx")))(
  "%s",
  (name) => {
    const text = new TextDecoder().decode(SAMPLE_DRAFTS[name]);
    test.each(Object.keys(WAYS_TO_SAVE))("gives the same script when saved %s", async (way) => {
      const saved = await converted(name, WAYS_TO_SAVE[way](text));
      expect(saved.script).toBe((await converted(name, text)).script);
    });
  },
);

const folder = process.env.FUZZ_DRAFTS;

if (folder)
  test.each(readdirSync(folder))(
    "%s is refused in plain words, or gives a script with no error",
    async (name) => {
      const result = await converted(name, readFileSync(join(folder, name))).catch(
        (error) => error,
      );
      if (result instanceof Error) {
        expect(result).toBeInstanceOf(UserError);
        expect(result.message).toContain(name);
        return;
      }
      const problems = await problemsOf(result.live);
      expect(
        problems.filter(({ severity, code }) => severity === "error" && code !== "no-start"),
      ).toEqual([]);
    },
  );
