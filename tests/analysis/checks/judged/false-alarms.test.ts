import { plays } from "./judge.ts";

plays(
  "names that loops, imports, with and except make",
  `
  init python:
      import collections as boxes
      from math import floor
      for step in range(2):
          pass
      first, (second, *rest) = 1, (2, 3)
      try:
          import json
      except ImportError as problem:
          json = None
      class Quiet(object):
          def __enter__(self):
              return 1
          def __exit__(self, *details):
              pass
      with Quiet() as held:
          pass
  define summary = (boxes, floor, step, first, second, rest, json, held)
  label start:
      "[summary!q]"
      return`,
);

plays(
  "names that a function puts in the store",
  `
  init python:
      def prepare():
          global gold
          gold = 1
          store.silver = 2
          setattr(store, "tin", 3)
          renpy.store.lead = 4
          globals()["zinc"] = 5
      prepare()
  define total = gold + silver + tin + lead + zinc
  label start:
      "[total]"
      return`,
);

plays(
  "a name that is tested before it is read",
  `
  init python:
      if "cheats" in globals() and cheats:
          pass
      if hasattr(store, "extras"):
          extras.clear()
      try:
          bonus
      except NameError:
          bonus = 0
  label start:
      "[bonus]"
      return`,
);

plays(
  "a define in an init block, and one in a later priority of a screen or image",
  `
  init -2:
      define base = 1
      $ more = base + 1
  define total = base + more
  image wall = Solid(tint)
  init 10 python:
      tint = "#000"
  label start:
      scene wall
      "[total]"
      return`,
);

plays(
  "a transform is a value while the game loads",
  `
  transform far:
      xalign 0.1
  image wall = At(Solid("#000"), far)
  define near = At(Solid("#000"), far)
  label start:
      scene wall
      show expression near
      return`,
);

plays(
  "an image names a later transform and a default in its ATL",
  `
  default side = 0.5
  image wall:
      Solid("#000")
      xalign side
      far
  transform far:
      yalign 0.1
  label start:
      scene wall
      "Hello."
      return`,
);

plays(
  "the file that sorts first runs first, in folders too",
  `
  define total = base + deep
  label start:
      "[total]"
      return`,
  {
    files: {
      "00base.rpy": `
  define base = 1`,
      "parts/deep.rpy": `
  define deep = 1`,
    },
  },
);

plays(
  "a default reads the story's defaults in order, and any define",
  `
  default most = limit
  default health = most
  define 100 limit = 10
  label start:
      "[health]"
      return`,
);

plays(
  "a name has both a define and a default",
  `
  define coins = 1
  define price = coins * 2
  default coins = 3
  label start:
      "[coins] [price]"
      return`,
);

plays(
  "a speaker is set by the story, a parameter, or a plain string",
  `
  default speaker = None
  default hero = "Eve"
  define e = Character("Eve")
  label start:
      $ speaker = e
      speaker "One."
      hero "Two."
      call echo(e)
      return
  label echo(who):
      who "Three."
      return`,
);

plays(
  "a speaker is a function, or starts as a number",
  `
  default mia = 0
  init python:
      def shout(what, **details):
          narrator(what, **details)
  label start:
      $ mia = Character("Mia")
      mia "One."
      shout "Two."
      return`,
);

plays(
  "a menu takes arguments, and a label only falls on after a loop that never ends",
  `
  label start:
      call greet(1)
      $ renpy.full_restart()
  label greet(n):
      menu (screen="choice"):
          "[n]":
              return
          "Other":
              return
  label other(n): #! unreachable-label warning
      "[n]"
      return`,
);

plays(
  "a called label never comes back to fall into one that needs a value",
  `
  label start:
      call greet(1)
      call ending #! call-never-returns warning
  label greet(n):
      "[n]"
      return
  label ending:
      $ renpy.quit()`,
);

plays(
  "a label falls on only if its conditions leave a case out",
  `
  default mood = renpy.random.randint(1, 2)
  label start:
      call greet(1)
      if mood == 1:
          return
      elif mood == 2:
          return
  label greet(n): #! label-arguments warning
      "[n]"
      return`,
);

plays(
  "a screen takes the engine's own keywords, and any if it lists none",
  `
  screen sign(words="a"):
      textbutton words action Return()
  screen free:
      textbutton words action Return()
  label start:
      call screen sign(_layer="screens")
      call screen free(words="b")
      return`,
);

plays(
  "fields with formats, flags, calls and the character's own names",
  `
  default n = 3
  default names = {"a": "Ann"}
  label start:
      "[n:>3] [n!r] [n=] [names['a']!u] [len(names)] [n if n else 0] [[n] %(n)d%% [config.name] [_window]"
      return`,
  { isRecent: true },
);

plays(
  "a custom tag, and a tag that a character's prefix opens",
  `
  init python:
      def loud(tag, argument, contents):
          return contents
      config.custom_text_tags["loud"] = loud
  define e = Character("Eve", what_prefix="{i}", what_suffix="{/i}")
  label start:
      e "{loud}One{/loud}{/i} two {i}"
      return`,
  { drawn: 1 },
);

plays(
  "a persistent field and a preference are read before anything sets them",
  `
  define seen = persistent.seen or preferences.text_cps #! undefined-variable hint
  label start:
      "[seen]"
      return`,
);

plays(
  "a character is given a plain value only where it is local",
  `
  define e = Character("Eve")
  init python:
      def count():
          e = 1
          return [e for e in range(e)]
  screen hud():
      $ e = 2
  label start:
      python hide:
          e = 3
      e "Hello."
      return`,
);

plays(
  "Python fills in a link's target",
  `
  default address = "https://example.org"
  label start:
      $ link = "{a=%s}Site{/a}" % address #! missing-default hint
      "[link]"
      return`,
);
