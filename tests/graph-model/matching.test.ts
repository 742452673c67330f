import { expect, test } from "vitest";
import { Matching } from "../../graph-model/index.ts";

const initial = (word: string) => word[0].toLowerCase();

test("each rule pairs only what earlier rules have left", () => {
  const matching = new Matching(["ant", "ape", "bee"], ["Ape", "Asp", "Cat"]);
  matching.pairByKey(String, (word) => word.toLowerCase());
  matching.pairByKey(initial, initial);
  expect(Object.fromEntries(matching.pairs)).toEqual({ ape: "Ape", ant: "Asp" });
  expect([matching.oldsLeft, matching.newsLeft]).toEqual([["bee"], ["Cat"]]);
});

test("a missing key pairs nothing, and an ambiguous one can be passed over", () => {
  const matching = new Matching(["ant", "ape", "bee"], ["Asp", "Bat"]);
  matching.pairByKey(
    () => null,
    () => null,
  );
  matching.pairByKey(initial, initial, { ifAsMany: true });
  expect(Object.fromEntries(matching.pairs)).toEqual({ bee: "Bat" });
});

test("the ends of two lists are paired without either item being used twice", () => {
  const olds = ["a1", "a2"];
  const news = ["A1", "B1", "A2", "A3"];
  const matching = new Matching(olds, news);
  expect(matching.pairEnds(olds, news, (old, next) => initial(old) === initial(next))).toEqual([
    [],
    ["B1", "A2"],
  ]);
  expect(Object.fromEntries(matching.pairs)).toEqual({ a1: "A1", a2: "A3" });
});

test("the most alike are paired first, and the unlike not at all", () => {
  const matching = new Matching([10, 14, 50], [13, 7, 90]);
  matching.pairByLikeness(
    matching.oldsLeft,
    matching.newsLeft,
    (old, next) => -Math.abs(old - next),
    -5,
  );
  expect([...matching.pairs]).toEqual([
    [14, 13],
    [10, 7],
  ]);
});
