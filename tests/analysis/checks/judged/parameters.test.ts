import { reports } from "../reports.ts";
import { fails, plays } from "./judge.ts";

fails(
  "a call gives too many arguments",
  `
  label start:
      call greet(1, 2) #! label-arguments error
      return
  label greet(n):
      "[n]"
      return`,
);

fails(
  "a call gives too few",
  `
  label start:
      call greet #! label-arguments error
      return
  label greet(n, m=1):
      "[n] [m]"
      return`,
);

fails(
  "a call names no parameter",
  `
  label start:
      call greet(count=1) #! label-arguments error
      return
  label greet(n=0):
      "[n]"
      return`,
);

fails(
  "a call gives one parameter twice",
  `
  label start:
      call greet(1, n=2) #! label-arguments error
      return
  label greet(n):
      "[n]"
      return`,
);

fails(
  "a call gives arguments to a label that takes none",
  `
  label start:
      call greet(1) #! label-arguments error
      return
  label greet:
      return`,
);

fails(
  "a call of a quoted name gives too many",
  `
  label start:
      call expression "greet" pass (1, 2) #! label-arguments error
      return
  label greet(n):
      "[n]"
      return`,
);

fails(
  "a call of a local label gives too few",
  `
  label start:
      call .greet #! label-arguments error
      return
  label .greet(n):
      "[n]"
      return`,
);

fails(
  "a call of a menu's name gives too many",
  `
  label start:
      call ask(1) #! label-arguments error
      return
  menu ask:
      "Yes":
          return
      "No":
          return`,
);

fails(
  "a jump gives none",
  `
  label start:
      jump greet #! label-arguments error
  label greet(n):
      "[n]"
      return`,
);

fails(
  "a label runs on into one that needs a value",
  `
  label start:
      "Hello."
  label greet(n): #! label-arguments error
      "[n]"
      return`,
);

fails(
  "Python calls with too many",
  `
  label start:
      $ renpy.call("greet", 1, 2) #! label-arguments error
      return
  label greet(n):
      "[n]"
      return`,
);

fails(
  "a button calls with too few",
  `
  screen room():
      textbutton "Greet" action Call("greet") #! label-arguments warning
  label start:
      call screen room
      return
  label greet(n):
      "[n]"
      return`,
);

fails(
  "start needs a value",
  `
  label start(n): #! label-arguments error
      "[n]"
      return`,
);

plays(
  "fall-backs, stars and keywords that fit",
  `
  label start:
      call greet
      call greet(1, loud=True)
      call greet(*[1], **{"loud": False})
      call many(1, 2, 3, name="x")
      $ renpy.call("greet", n=2)
      jump greet
  label many(first, *rest, **named):
      "[first] [rest] [named]"
      return
  label greet(n=0, loud=False):
      "[n] [loud]"
      return`,
);

fails(
  "a parameter is read after its label has returned",
  `
  label start:
      call greet(1)
      "[n]" #! undefined-variable warning
      return
  label greet(n):
      "[n]"
      return`,
);

plays(
  "a parameter lasts through the labels that its own goes to",
  `
  label start:
      call greet(1)
      return
  label greet(n):
      call aside
      jump farewell
  label aside:
      "[n]"
      return
  label farewell:
      "[n]"
      return`,
);

fails(
  "a screen is given too many arguments",
  `
  screen sign(words):
      textbutton words action Return()
  label start:
      call screen sign("a", "b") #! screen-arguments error
      return`,
);

plays(
  "an override stands for a label that is gone",
  `
  define config.label_overrides = {"old_scene": "fresh"}
  label start:
      jump old_scene
  label fresh:
      return`,
);

plays(
  "an overridden label is out of reach",
  `
  init python:
      config.label_overrides["old_scene"] = "fresh"
  label start:
      call old_scene(1)
      return
  label old_scene: #! unreachable-label warning
      return
  label fresh(n):
      "[n]"
      return`,
);

fails(
  "an override leads nowhere",
  `
  define config.label_overrides = {"old_scene": "frehs"}
  label start:
      jump old_scene #! missing-label error
  label old_scene: #! unreachable-label warning
      return`,
);

fails(
  "a method jumps to no label",
  `
  init python:
      class Room(object):
          def enter(self):
              renpy.jump("celar") #! missing-label warning
  default room = Room()
  label start:
      $ room.enter()
      return`,
);

fails(
  "a stored action jumps to no label",
  `
  define leave = Jump("celar") #! missing-label warning
  screen room():
      textbutton "Leave" action leave
  label start:
      call screen room
      return`,
);

fails(
  "a screen that nothing shows uses one that does not exist",
  `
  screen codex():
      use frame_of #! undefined-screen error
  label start:
      "Hello."
      return`,
  { drawn: 1 },
);

plays(
  "a released game finds that out only when the screen is shown",
  `
  define config.developer = False
  screen codex():
      use frame_of #! undefined-screen warning
  label start:
      "Hello."
      return`,
  { drawn: 1 },
);

reports(
  "a menu's button names a screen or a label",
  `
  screen tabs():
      textbutton "Map" action ShowMenu("tabs")
      textbutton "Load" action ShowMenu("load")
      textbutton "Extras" action ShowMenu("extras")
      textbutton "Gallery" action ShowMenu("galery") #! undefined-screen warning
  label start:
      return
  label extras:
      return`,
);

fails(
  "a character passes an option that the say screen does not take",
  `
  define p = Character("Polly", show_mood="calm") #! screen-arguments error
  screen say(who, what):
      text what id "what"
  label start:
      p "Hello."
      return`,
  { drawn: 1 },
);

plays(
  "the options of a character fit its own screen, or are the engine's",
  `
  define p = Character("Polly", show_mood="calm", screen="moody")
  define q = Character("Quill", show_layer="master")
  define r = Character("Rook", show_mood="calm") #! screen-arguments warning
  screen say(who, what):
      text what id "what"
  screen moody(who, what, mood):
      text what id "what"
  label start:
      p "Hello."
      q "Hello."
      return`,
  { drawn: 2 },
);
