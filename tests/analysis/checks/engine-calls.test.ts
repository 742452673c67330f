import { reports } from "./reports.ts";

reports(
  "a name that no release of the engine has is reported",
  `
  init python:
      def later():
          renpy.music.plya("a.ogg") #! unknown-engine-name warning
  label start:
      $ renpy.jmup("start") #! unknown-engine-name error
      $ later()
      return`,
);

reports(
  "undocumented, old, added and guarded names are not",
  `
  init python:
      renpy.mine = renpy.loadsave.location
      if hasattr(renpy, "from_a_fork"):
          renpy.from_a_fork()
      def paint(im):
          return im.anything
  label start:
      $ renpy.mine
      $ renpy.get_windows_version()
      $ paint(1)
      return`,
);

reports(
  "arguments that no release takes are reported",
  `
  define slow = Fade(1, 0, 1, colour="#fff") #! engine-arguments error
  screen purse():
      textbutton "Go" action SetVariable("coins") #! engine-arguments warning
  default coins = 0
  label start:
      $ renpy.notify() #! engine-arguments error
      $ renpy.pause(1, hadr=True) #! engine-arguments error
      call screen purse with slow
      "[coins]"
      return`,
);

reports(
  "arguments that the manual leaves out, spread arguments and a game's own functions are not",
  `
  init python:
      def Fade(only):
          return only
  label start:
      $ renpy.pause(1, checkpoint=False)
      $ renpy.notify(*["a"])
      $ Fade(only=Dissolve(1, alpha=True))
      return`,
);
