import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs, scriptLike } from "../../importer/support.ts";
import { liveGame } from "../../support/games.ts";
import { reports } from "./reports.ts";
import { problemsOf } from "./support.ts";

describe("assets", () => {
  reports(
    "images",
    `
    define config.screen_width = 320
    define config.screen_height = 180
    define e = Character("Eve", image="eve")
    image door = "Art/door.png" #! path-case warning
    image gate = "gate.png" #! missing-image warning
    image idle = "art/idle.png" #! unused-image hint
    layeredimage bo:
        group face auto
    label start:
        scene bg 320x180
        scene bg 100x100
        scene bg 900x900 at truecenter
        show door
        show gate
        show eve happy
        show eve -happy
        show eve angry #! missing-image error
        e sad "{image=heart.png}"
        e cross "Hm" #! missing-image warning
        show bo smile
        show text "Hi"
        show expression "cg/[config.name].png"
        return`,
    {
      ...Object.fromEntries(
        [
          "bg 320x180",
          "bg 900x900",
          "eve/Eve Happy",
          "eve sad",
          "side eve",
          "bo_face_smile",
          "heart",
          "cg/one",
        ].map((name) => [`images/${name}.png`, ""]),
      ),
      "art/door.png": "",
      "art/idle.png": "",
      "gui/box.png": "",
      "images/bg 100x100.png": "image-size warning",
      "images/eve sad.webp": "duplicate-image warning",
      "images/spare.png": "unused-image hint",
    },
  );

  reports(
    "audio",
    `
    define audio.theme = "<loop 2>music/theme.ogg"
    define config.auto_voice = "voice/{id}.ogg"
    label start:
        play music theme
        play sound bell
        play sound ["click.wav", "<silence 1>", "clack.wav"] #! missing-audio error
        queue sound blel #! missing-audio error
        return`,
    {
      "music/theme.ogg": "",
      "audio/sfx/Bell.ogg": "",
      "audio/click.wav": "",
      "voice/start_0123abcd.ogg": "",
      "audio/spare.mp3": "unused-audio hint",
    },
  );

  reports(
    "with an archive, nothing is proved missing",
    `
    label start:
        scene bg packed
        play music "packed.ogg"
        jump packed #! missing-label hint`,
    { "data.rpa": "" },
  );
});

describe("text", () => {
  reports(
    "tags and interpolation",
    `
    init python:
        config.custom_text_tags["wave"] = None
    default n = [1]
    label start:
        "{b}{i}Fine{/i}{/b} {{ [[ {#note}{w=1}{wave}~{/wave} {color=[n]}x{/} [n[0]!t] [n[0] + 1:>3] 5%% 5\\%"
        "{u}Left open" #! text-tag hint
        "{b}Open"
        extend " still{/b}"
        "{b}a{/i}" #! text-tag error
        "{colour=#f00}a" #! text-tag error
        "a{/b}" #! text-tag error
        "a { b" #! text-tag error
        "a [n" #! interpolation error
        "[stage whisper]" #! interpolation error
        "[n!z]" #! interpolation error
        "100% sure" #! interpolation error
        return`,
  );

  reports(
    "Python",
    `
    default a = 1
    init python:
        def f(x, /, *, y=1.):
            yield
            print "old", ur"style", 10L #! python-syntax error
            try:
                x = {**x, 1: [*x]} if x else -1e-3
            except ValueError as e:
                raise
            else: pass
            match x:
                case int():
                    pass
        if a #! python-syntax error
            pass
        while True: #! python-syntax error
    label start:
        if a = 1: #! python-syntax error
            $ a++ #! python-syntax error
        elif a && a: #! python-syntax error
            $ a = “” #! python-syntax error
        return 1, a`,
  );

  reports(
    "ids and translations",
    `
    label start:
        "A" id one
        "B" id one #! duplicate-id error #! stale-translation hint
        return
    translate fr one:
        # "A"
        "a"
    translate fr start_00000000: #! orphan-translation warning
        "b"
    translate fr strings:
        old "x"
        new "y"
        old "x" #! duplicate-translation error
        new "z"`,
  );
});

reports(
  "a check can be turned off for a line, a path or the project",
  `
  # forkline: disable unused-variable, runs-off-end
  # forkline: disable unused-image in images/wip/
  # forkline: disable no-such-check #! directive warning
  default idle = 0
  label start:
      a "Hi"  # forkline: ignore undefined-character
      # forkline: ignore
      b "{x}"
      c "# forkline: ignore" #! undefined-character error`,
  { "images/wip/a.png": "", "images/b.png": "unused-image hint", "Two.RPY": "script-name warning" },
);

test("the checks take any text", async () => {
  const property = fc.asyncProperty(scriptLike(30), async (text) => {
    const live = await liveGame({ "script.rpy": `label start:\n${text}` });
    const lines = live.story.files[0].sections.reduce((sum, { lineCount }) => sum + lineCount, 1);
    for (const { line = 1 } of await problemsOf(live)) expect(line).toBeLessThanOrEqual(lines);
  });
  await fc.assert(property, runs(300));
});

reports(
  "what the engine makes from a game's settings raises no alarm",
  `
  init python:
      define.move_transitions("glide", 1.0)
      renpy.music.register_channel("wind", file_prefix="weather/", file_suffix=".ogg")
  default table = {"key": 1}
  label start:
      $ renpy.show("ghost", what=Null())
      show ghost #! missing-image hint
      with glideinleft #! undefined-transform hint
      play wind "gale"
      "[table[key]]"
      return`,
  { "weather/gale.ogg": "" },
);
