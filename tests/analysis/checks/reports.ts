import { expect, test } from "vitest";
import { liveGame } from "../../support/games.ts";
import { dedent, problemsOf } from "./support.ts";

const marksIn = (file: string, text: string) =>
  text.split("\n").flatMap((line, at) =>
    line
      .split("#! ")
      .slice(1)
      .map((mark) => `${file}:${at + 1}: ${mark.trim()}`),
  );

/**
 * Each `#! code severity` in a script marks the problem of its line, and each asset's value that of
 * its file. There is no other.
 */
export function reports(name: string, script: string, others: Record<string, string> = {}) {
  test(name, async () => {
    const files = Object.entries({ "script.rpy": script, ...others }).map(([path, text]) => [
      path,
      path.endsWith(".rpy") ? dedent(text) : text,
    ]);
    const expected = files.flatMap(([path, text]) =>
      path.endsWith(".rpy") ? marksIn(path, text) : text ? [`${path}: ${text}`] : [],
    );
    const found = (await problemsOf(await liveGame(Object.fromEntries(files)))).map(
      ({ file, line, code, severity }) => `${file}${line ? `:${line}` : ""}: ${code} ${severity}`,
    );
    expect(found.sort()).toEqual(expected.sort());
  });
}
