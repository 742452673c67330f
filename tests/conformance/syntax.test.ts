import { beforeAll, describe, expect, test } from "vitest";
import {
  type DatedNames,
  isBefore,
  parseRelease,
  SCREEN_HOLDERS,
  SCREEN_WIDGETS,
  STYLE_PROPERTIES,
  screenProperties,
  TRANSFORM_PROPERTIES,
  WARPERS,
} from "../../graph-model/index.ts";
import { isRefused, SYNTAX_CASES } from "../support/syntax-cases.ts";
import { ENGINES, judge } from "../support/syntax-judge.ts";

describe.each(ENGINES)("Ren'Py $release", (engine) => {
  describe.skipIf(!engine.isPresent)(engine.needs, () => {
    let answer: Awaited<ReturnType<typeof judge>>;
    beforeAll(async () => {
      answer = await judge(
        engine,
        SYNTAX_CASES.map(([, script]) => script),
      );
    });

    test("refuses the pinned scripts that it is said to, and no other", () => {
      const wrong = SYNTAX_CASES.filter(
        ([refusedBy], at) => isRefused(refusedBy, engine.release) !== Boolean(answer.verdicts[at]),
      );
      expect(wrong).toEqual([]);
    });

    test("knows the same properties and warpers as the tables", () => {
      const differences = (own: DatedNames, engines: string[]) => {
        const ours = [...own].flatMap(([name, since]) =>
          since && isBefore(parseRelease(engine.release), since) ? [] : name,
        );
        const theirs = new Set(engines.filter((name) => !/(^|_)u_/.test(name)));
        return [...ours.filter((name) => !theirs.delete(name)), ...theirs];
      };
      const { style, transform, warpers, screens } = answer.names;
      expect(differences(STYLE_PROPERTIES, style)).toEqual([]);
      expect(differences(TRANSFORM_PROPERTIES, transform)).toEqual([]);
      expect([...WARPERS, "wobble"].sort()).toEqual(warpers);
      for (const [name, facts] of [...SCREEN_WIDGETS, ...Object.entries(SCREEN_HOLDERS)])
        if (screens[name])
          expect.soft(differences(screenProperties(facts), screens[name]), name).toEqual([]);
    });
  });
});
