import { expect, test } from "vitest";
import { languageReport } from "../../../analysis/index.ts";
import { readScripts } from "../../../importer/index.ts";

const reportOf = (line: string, old: string) =>
  languageReport(
    readScripts([
      ["script.rpy", `label start:\n    ${line}\n    $ x = _("The gate is shut.")\n`],
      [
        "tl/de/script.rpy",
        `translate de strings:\n    # game/script.rpy:2\n    old "${old}"\n    new "Auf"\n`,
      ],
    ]),
    "de",
  );

test.each([
  '$ x = __("The gate " "is open.")',
  "$ x = _(\"The gate \"\n        'is open.')",
  '$ x = _("The gate " \\\n        "is open.")',
  '$ x = _(\n        "The gate "  # first half\n        "is open.",\n    )',
  '$ x = _("The gate is open.{#north}")',
  'menu:\n        "{#north}The gate is open.":\n            pass',
])("a marked string keeps its translation: %j", (line) => {
  const { orphans, rows } = reportOf(line, "The gate is open.");
  expect(orphans).toEqual([]);
  expect(rows.map(({ state }) => state)).toEqual(["translated", "missing"]);
});

test.each([
  '$ renpy.notify("The gate " "is open.")',
  '$ x = __("The gate " + "is open.")',
  '$ x = __("The gate is " + state + ".")',
  '$ x = __("The gate is %s." % state)',
  '$ x = __("The gate is {}.".format(state))',
  '$ x = __(f"The gate is {state}.")',
  '$ x = _(("The gate " "is open."))',
])("a string that Python puts together may use a translation: %j", (line) => {
  expect(reportOf(line, "The gate is open.").orphans).toEqual([]);
});

test.each([
  ['$ x = _("The gate " "is ajar.")', "The gate is open."],
  ['$ x = _("Open")', "Open{#door}"],
  ['$ x = _("Open{#file}")', "Open{#door}"],
])("beside %s, the translation of %s is an orphan", (line, old) => {
  expect(reportOf(line, old).orphans.map(({ key }) => key)).toEqual([old]);
});
