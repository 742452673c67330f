import { expect, test } from "vitest";
import { liveGame } from "../../support/games.ts";
import { dedent, problemsOf } from "./support.ts";

/**
 * Each `#! code severity` marks the problem of its line, and each asset's value that of its file.
 * There is no other.
 */
export function reports(name: string, script: string, assets: Record<string, string> = {}) {
  test(name, async () => {
    const text = dedent(script);
    const expected = [
      ...text.split("\n").flatMap((line, at) =>
        line
          .split("#! ")
          .slice(1)
          .map((mark) => `${at + 1}: ${mark.trim()}`),
      ),
      ...Object.entries(assets).flatMap(([path, mark]) => (mark ? [`${path}: ${mark}`] : [])),
    ];
    const found = await problemsOf(await liveGame({ "script.rpy": text, ...assets }));
    expect(
      found.map(({ file, line, code, severity }) => `${line ?? file}: ${code} ${severity}`).sort(),
    ).toEqual(expected.sort());
  });
}
