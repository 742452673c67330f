import { describe, expect, test } from "vitest";
import { finish, playing } from "../support/runtime.ts";
import { STORY } from "./market-story.ts";

describe("the game's own menus", () => {
  test("from the title screen, Start begins, the game menu opens and closes, and the end returns there", async () => {
    const game = await playing(
      'default n = 0\ndefault persistent.runs = 0\nlabel start:\n    $ n += 1\n    $ persistent.runs += 1\n    "[n] [persistent.runs]"\n',
    );
    game.session.playFromTitle();
    expect(game.answer("Start Game").event.what).toBe("1 1");
    expect(game.answer({ open: "game-menu" }, "Preferences").texts).toContain("Display");
    expect(game.answer("Return").event.what).toBe("1 1");
    expect(game.answer(null, "Start Game").event.what).toBe("1 2");
  });

  test("a save that is made in the game menu loads at the line under it", async () => {
    const game = (await playing(STORY)).answer(null, 0, { open: "game-menu" }, "Empty");
    expect(game.session.status().requests).toEqual([["save", "1-6", "", '{"_version": ""}']]);
    finish(game.session.resume(game.session.bookmark(true)));
    expect([game.event.what, game.variable("coins")]).toEqual(["Stalls.", "5"]);
  });

  test("rollback leaves the player's preferences as they are", async () => {
    const game = (await playing(STORY)).answer(null, { preferences: { afm_enable: true } });
    game.session.rollBack();
    expect([game.event.what, game.session.status().frame.autoSeconds]).toEqual(["One.", 3]);
  });

  test("a Ren'Py 6 game starts, and its own entries are in its menus", async () => {
    const game = await playing(`init -1 python hide:
    layout.button_menu()
    theme.roundrect(widget="#003c78", rounded_window=False)
    config.main_menu.insert(1, (u"Extras", "extras", "True"))
    config.preferences["prefs_left"].append(_Preference("Gore", "gore", [("Mild", 1, None)], base=persistent))
    assert 010 == 8 and 1 <> 2 and {"a": 1}.has_key("a")
label start:
    "Story."
label extras:
    "Extras."
`);
    game.session.playFromTitle();
    expect(game.texts).toEqual(expect.arrayContaining(["Start Game", "Extras", "Quit"]));
    expect(game.answer("Preferences", "Mild", "Return").variable("persistent.gore")).toBe("1");
    expect(game.answer("Extras").event.what).toBe("Extras.");
    expect(game.notices).toEqual([]);
  });
});

test("an empty caption brings up no textbox, and stays among the items", async () => {
  const game = await playing(`screen choice(items):
    text repr([item.caption for item in items]).strip("[]")
label start:
    menu:
        ""
        "Yes":
            pass
`);
  expect(game.texts).toEqual(["'', 'Yes'"]);
});
