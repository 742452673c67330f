import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs, scriptLike } from "../importer/support.ts";
import { liveGame } from "../support/games.ts";
import { dedent, problemsOf } from "./support.ts";

/** Each `#! code severity` marks the problem of its line, and each asset's value that of its file. There is no other. */
function reports(name: string, script: string, assets: Record<string, string> = {}) {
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
    expect(found.map(({ file, line, code, severity }) => `${line ?? file}: ${code} ${severity}`).sort()).toEqual(
      expected.sort(),
    );
  });
}

describe("flow", () => {
  reports(
    "labels that are missing, doubled or out of reach",
    `
    label start:
        call nowhere #! missing-label error
        if renpy.has_label("extra"):
            call extra
        $ renpy.call("gone") #! missing-label warning
        call _save_screen
        return
    label start: #! duplicate-label error
        return
    label cut: #! unreachable-label warning
        jump cut_too
    label cut_too: #! unreachable-label hint
        return`,
  );

  reports(
    "labels reached from screens, Python, links, computed names or by the engine",
    `
    screen map():
        textbutton "Go" action Jump("by_screen")
    init python:
        topics = ["by_string"]
    label start:
        "{a=call:by_link}More{/a}"
        call expression "day_%d" % len(topics)
        jump expression topics[0]
    label by_screen:
        return
    label by_string:
        return
    label by_link:
        return
    label day_1:
        return
    label after_load:
        return`,
  );

  reports(
    "code after every way out",
    `
    label start:
        if renpy.random.random():
            jump last
        else:
            return
        "Dead." #! unreachable-code warning
        "Dead too."
        label .inner:
            "Alive."
        jump last
        return
    label last:
        menu:
            "A":
                jump start.inner
            "B":
                return
        "Dead." #! unreachable-code warning`,
  );

  reports(
    "labels that run into the next or off the end",
    `
    label start:
        menu:
            "Left":
                jump left_door
            "Right":
                jump right_door
    label left_door: #! accidental-fallthrough hint
        "Left."
    label right_door:
        "Right."
    label hall: #! runs-off-end warning
        "Falling here from one place is ordinary."`,
  );

  reports(
    "a call that never returns, and a loop with no way out",
    `
    label start:
        call fine
        call hub #! call-never-returns warning
        return
    label fine:
        while True:
            if renpy.random.random():
                return
    label hub: #! endless-loop warning
        call fine
        menu:
            "A":
                jump hub
            "B":
                jump hub`,
  );

  reports(
    "a loop that waits for a screen",
    `
    screen door():
        textbutton "Out" action Jump("out")
    label start:
        show screen door
    label wait:
        pause
        jump wait
    label out:
        return`,
  );

  reports(
    "menus",
    `
    default a = 1
    label start:
        menu: #! single-choice hint
            "Caption"
            "": #! empty-choice warning
                "x"
        menu: #! hidden-choices hint
            "A" if a > 1:
                "x"
            "B" if a < 1: #! empty-choice hint
                pass
        menu:
            "A" if a >= 1:
                "x"
            "B" if a<1:
                "x"
        return`,
  );
});

describe("names", () => {
  reports(
    "variables that are not set, not read, or have no default",
    `
    default idle = 0 #! unused-variable warning
    define limit = 3
    init python:
        def score():
            return pionts #! undefined-variable warning
    label start:
        $ limit += 1 #! missing-default warning
        $ gold += 1 #! undefined-variable error
        $ mood = "calm" #! missing-default hint
        "[mood] [limit] [nmae]" #! undefined-variable error
        if score() and true: #! undefined-variable error
            jump later
    label later:
        $ late = 1 #! missing-default warning
    label last:
        "[late] [persistent.never]" #! undefined-variable hint
        return`,
  );

  reports(
    "every way of making a name counts",
    `
    init python:
        import os.path, json as j
        from math import floor
        a, (b, *c) = 1, (2, 3)
        class K(object):
            size: int = 2
            def get(self, n=1, *rest, **more):
                global made
                made = [x for x, y in rest if (z := y) and z] + [lambda q, r=n: q + r]
                store.flag = size = self.size
                with open("f") as f:
                    return f, more, size
    init python in shop:
        stock = 1
    default shop.price = 2
    default shown = 1
    default in_condition = 1
    default in_format = 1
    image lamp = ConditionSwitch("in_condition > 0", "black")
    screen s(p):
        default local = 1
        for i index i.id in p:
            if i and local:
                textbutton "[shown]" action SetVariable("by_action", 1)
    label start(param=1):
        $ renpy.dynamic(kept=f"{in_format}")
        $ print(os, j, floor, a, b, c, K, made, flag, shop.price, by_action, param, kept, _return, dissolve, sep="")
        $ save_name = "One"
        return`,
  );

  reports(
    "what a star import may bring in is only a hint",
    `
    init python:
        from tools import *
    label start:
        $ helper() #! undefined-variable hint
        return`,
  );

  reports(
    "characters",
    `
    define e = Character("Eve")
    define b = Character("Bo")
    define character.c = Character("Cy")
    default c = 1
    label start:
        eve "Hi" #! undefined-character error
        "Eve" "Hi"
        c "Hi [c]"
        extend "!"
        $ e = 0 #! character-overwritten error
        $ b = "Bob" #! character-overwritten warning
        $ b = Character("Bob")
        e "Hi"
        return`,
  );

  reports(
    "screens and transforms",
    `
    transform hop:
        yoffset 0
    screen hud():
        tag top
        use frame_of #! undefined-screen warning
        key "m" action Show("mpa") #! undefined-screen warning
    label start:
        show screen hud
        hide screen top
        show screen hdu #! undefined-screen error
        show black at hop, left with Dissolve(1)
        show black at hpo #! undefined-transform error
        with disolve #! undefined-transform error
        return`,
  );

  reports(
    "naming patterns",
    `
    # forkline: names labels snake_case
    # forkline: names variables /v_\\w+/
    # forkline: names images snake_case
    # forkline: names sounds x #! directive warning
    default v_gold = 1
    default gold = 1 #! naming warning
    image Hall = "#000" #! naming warning
    label start:
        "[gold][v_gold]"
    label TheEnd: #! naming warning
        return`,
  );
});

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
        ["bg 320x180", "bg 900x900", "eve/Eve Happy", "eve sad", "side eve", "bo_face_smile", "heart", "cg/one"].map(
          (name) => [`images/${name}.png`, ""],
        ),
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
        "{b}Open" #! text-tag hint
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
            print "old", ur"style", 10L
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
        while a: #! python-syntax error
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
