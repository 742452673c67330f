import { describe } from "vitest";
import { reports } from "./reports.ts";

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
            "A" if a > 1: #! impossible-branch warning
                "x"
            "B" if a < 1: #! empty-choice hint #! impossible-branch warning
                pass
        menu:
            "A" if a >= 1:
                "x"
            "B" if a<1: #! impossible-branch warning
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
        use frame_of #! undefined-screen error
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
