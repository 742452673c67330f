import { expect, test } from "vitest";
import { deviceOf } from "../../editor/player/device.ts";
import { finish, playing } from "../support/runtime.ts";

const SCRIPT = `define size = 20
init python:
    @gui.variant
    def small():
        store.size = 30
screen door():
    textbutton "Knock" action Return("knocked")
screen door():
    variant "touch"
    textbutton "Wave" action Return("waved")
    textbutton "Tap" action Return("tapped")
label start:
    call screen door
    "You [_return] at [size]."
`;

test("a phone gets its own screens, and its save plays on them anywhere, through edits", async () => {
  const game = await playing(SCRIPT);
  const { session } = game;
  const { settings } = session;
  const playOn = (device?: "phone") => {
    session.settings = { ...settings, device };
    finish(session.playFrom(game.spotOf("start")));
  };
  playOn("phone");
  expect(game.answer(1).event.what).toBe("You tapped at 30.");
  const saved = session.bookmark();
  playOn();
  expect(game.answer(0).event.what).toBe("You knocked at 20.");
  expect(session.bookmark()).not.toHaveProperty("device");
  finish(session.restore(saved));
  expect(game.event.what).toBe("You tapped at 30.");
  game.edit(SCRIPT.replace("= 30", "= 40"));
  expect(game.event.what).toBe("You tapped at 40.");
});

test.each([
  ["phone", "(iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile/15E148", 5, 393, 852],
  ["phone", "(Android 15; Mobile; rv:140.0) Firefox/140.0", 5, 915, 412],
  ["tablet", "(Linux; Android 14) Chrome/140", 5, 800, 1280],
  ["tablet", "(Macintosh; Intel Mac OS X 10_15_7) Safari/605", 5, 820, 1180],
  ["browser", "(Macintosh; Intel Mac OS X 10_15_7) Safari/605", 0, 1440, 900],
  ["browser", "(Windows NT 10.0; Win64; x64) Chrome/140", 10, 1280, 720],
])("it is a %s: %s", (device, userAgent, maxTouchPoints, width, height) => {
  expect(deviceOf({ userAgent, maxTouchPoints }, { width, height })).toBe(device);
});
