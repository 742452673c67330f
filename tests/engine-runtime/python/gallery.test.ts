import { expect, test } from "vitest";
import { playing } from "../../support/runtime.ts";

/** A gallery of two buttons. The story has shown `red` and `blue`, and not `green`. */
const gallery = (settings = "", screens = "") =>
  playing(`
image red = "#f00"
image green = "#0f0"
image blue = "#00f"
default has_won = False
init python:
    g = Gallery()
    g.locked_button = Text("Shut")
    g.button("colours")
    g.unlock_image("red", show_title="First")
    g.unlock_image("green")
    g.unlock_image("blue")
    g.button("prize")
    g.condition("has_won")
    g.image("#ff0")
    g.image("#0ff")
    g.allprior()
    ${settings}
screen album():
    add g.make_button("colours", Text("Colours"))
    add g.make_button("prize", Text("Prize"))
    text g.get_fraction(None)
${screens}
label start:
    show red
    show blue
    scene
    call screen album
`);

type Game = Awaited<ReturnType<typeof gallery>>;

/** The picture's colour, or else the words on the stage. */
function showing(game: Game): string {
  const color = game
    .shapes("solid")
    .find((solid) => solid.color.includes("ff") && solid.color.length === 7)?.color;
  return color ?? game.texts.join(" ");
}

test("a button unlocks with its conditions, which the count of pictures leaves out", async () => {
  const game = await gallery();
  expect(game.texts).toEqual(["Colours", "Shut", "3/5"]);
  expect(game.answer({ run: "has_won = True" }).texts).toEqual(["Colours", "Prize", "3/5"]);
});

test("a click goes through a button's pictures, names the locked one, and returns to the screen", async () => {
  const game = await gallery();
  const seen = ["Colours", null, null, null].map((answer) => showing(game.answer(answer)));
  expect(seen).toEqual(["#ff0000", "Picture 2 of 3 is locked.", "#0000ff", "Colours Shut 3/5"]);
  expect(game.notices).toEqual([]);
});

test("it can skip locked pictures, and go on to the next button", async () => {
  const game = await gallery("g.unlocked_advance = g.span_buttons = True");
  game.answer({ run: "has_won = True" });
  const seen = ["Colours", null, null].map((answer) => showing(game.answer(answer)));
  expect(seen).toEqual(["#ff0000", "#0000ff", "#ffff00"]);
});

test("its navigation goes forth and back, starts a slideshow, and leaves", async () => {
  const game = await gallery("g.navigation = g.unlocked_advance = True; g.slideshow_delay = 2");
  const seen = ["Colours", "Next", "Previous", "Slideshow"].map((answer) =>
    showing(game.answer(answer)),
  );
  expect(seen).toEqual(["#ff0000", "#0000ff", "#ff0000", "#ff0000"]);
  expect(game.shapes("timer")).toMatchObject([{ seconds: 2 }]);
  expect(game.answer("Return").event).toMatchObject({ event: "screen", name: "album" });
});

test("a game's own image screen gets the picture's place and its show_ arguments", async () => {
  const screen =
    'screen viewer(index, count, title="", **rest):\n    text "[title] [index]/[count]"';
  const game = await gallery('g.image_screen = "viewer"', screen);
  expect(game.answer("Colours").texts).toEqual(["First 1/3"]);
});

test("it has a transition for entering, one between pictures, and one for leaving", async () => {
  const game = await gallery(
    "g.enter_transition = Pause(1); g.intra_transition = Pause(2); g.exit_transition = Pause(3)",
  );
  const seconds = ["Colours", null, null, null].map(
    (answer) => game.answer(answer).session.status().frame.transition.seconds,
  );
  expect(seconds).toEqual([1, 2, 2, 3]);
});
