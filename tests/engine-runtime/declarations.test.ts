import { expect, test } from "vitest";
import { playing } from "../support/runtime.ts";

const TWICE = 'default coins = 1\ndefault store.coins = 2\nlabel start:\n    "[coins]"\n';

test("a second default of one name stops the game from loading", async () => {
  const { loadError } = (await playing(TWICE)).session.interpreter;
  expect(loadError.message).toMatch(/coins already has a default/);
  expect(loadError.spot.line).toBe(1);
});

test("outside developer mode, the first of two defaults holds", async () => {
  const game = await playing(`define config.developer = False\n${TWICE}`);
  expect([game.event.what, game.notices]).toEqual(["1", []]);
});

test("a default is not taken for a second one after an edit", async () => {
  const game = await playing('default coins = 1\nlabel start:\n    "[coins]"\n');
  game.edit('default coins = 2\nlabel start:\n    "[coins]"\n');
  expect([game.from("start").event.what, game.notices]).toEqual(["2", []]);
});

test("a field looks in the interpolate namespace before the store", async () => {
  const game = await playing(
    'define interpolate.answer = 42\ndefine answer = 0\ndefine n = 1\nlabel start:\n    "[answer] [answer + n]"\n',
  );
  expect(game.event.what).toBe("42 43");
});

test("a menu whose choices are all greyed out is shown, and cannot be passed", async () => {
  const game = await playing(
    'define config.menu_include_disabled = True\nlabel start:\n    menu:\n        "Unlock" if False:\n            pass\n    "Past."\n',
  );
  expect(game.event).toMatchObject({ event: "menu", choices: [] });
});
