import { reports } from "../reports.ts";
import { fails, plays } from "./judge.ts";

fails(
  "a translated choice reads a name that nothing sets",
  `
  default price = 3
  label start:
      menu:
          "Pay [price]":
              "Paid."
          "Leave":
              "You go."
      return`,
  {
    language: "de",
    files: {
      "tl/de/script.rpy": `
  translate de strings:
      old "Pay [price]"
      new "Zahle [preis]" #! undefined-variable error`,
    },
  },
);

fails(
  "a translated choice leaves a bracket open",
  `
  default price = 3
  label start:
      menu:
          "Pay [price]":
              "Paid."
          "Leave":
              "You go."
      return`,
  {
    language: "de",
    files: {
      "tl/de/script.rpy": `
  translate de strings:
      old "Pay [price]"
      new "Zahle [price" #! interpolation error`,
    },
  },
);

fails(
  "a translated choice has an unknown tag",
  `
  label start:
      menu:
          "{b}Pay{/b}":
              "Paid."
          "Leave":
              "You go."
      return`,
  {
    language: "de",
    drawn: 1,
    files: {
      "tl/de/script.rpy": `
  translate de strings:
      old "{b}Pay{/b}"
      new "{f}Zahle{/f}" #! text-tag error`,
    },
  },
);

fails(
  "a translated name reads a name that nothing sets",
  `
  default hero = "Eve"
  define e = Character(_("Miss [hero]"))
  label start:
      e "Hello."
      return`,
  {
    language: "de",
    files: {
      "tl/de/script.rpy": `
  translate de strings:
      old "Miss [hero]"
      new "Frau [held]" #! undefined-variable error`,
    },
  },
);

plays(
  "a translated choice may have a lone %, and other variables",
  `
  default price = 3
  default coin = "Taler"
  label start:
      menu:
          "Pay [price]":
              "Paid."
          "Leave{#shop}":
              "You go."
      return`,
  {
    language: "de",
    files: {
      "tl/de/script.rpy": `
  translate de strings:
      old "Pay [price]"
      new "Zahle [price] [coin], 5% mehr"
      # game/script.rpy:7
      old "Leave"
      new "Geh"`,
    },
  },
);

reports(
  "a field looks in the interpolate namespace",
  `
  define interpolate.answer = 42
  init python in interpolate:
      other = 1
  label start:
      "[answer] [other]"
      if answer: #! undefined-variable error
          return
      return`,
);

fails(
  "each paragraph of a monologue gets its id",
  `
  label start:
      """First part. #! duplicate-id error

      Second part.""" id shared
      return`,
  { isRecent: true },
);

plays(
  "a monologue of one paragraph may have an id",
  `
  label start:
      """First part,
      and more.""" id shared
      return`,
);

plays(
  "with monologues off, paragraphs are one line",
  `
  rpy monologue none
  label start:
      """First part.

      Second part.""" id shared
      return`,
  { isRecent: true },
);

fails(
  "a character's colour is no colour",
  `
  define w = Character("Wyn", color="#AAB0LL") #! color error
  label start:
      w "Hello."
      return`,
  { drawn: 1 },
);

fails(
  "a colour has five digits",
  `
  define w = Character("Wyn", what_color="#12345") #! color error
  label start:
      w "Hello."
      return`,
  { drawn: 1 },
);

fails(
  "a tag's colour is a word",
  `
  label start:
      "{color=red}Hello.{/color}" #! color error
      return`,
  { drawn: 1 },
);

fails(
  "an image's colour is no colour",
  `
  image wall = "#ggg" #! color error
  label start:
      scene wall
      "Hello."
      return`,
  { drawn: 1 },
);

fails(
  "a solid's colour is no colour",
  `
  image wall = Solid("#12") #! color error
  label start:
      scene wall
      "Hello."
      return`,
  { drawn: 1 },
);

fails(
  "a screen's colour is no colour",
  `
  screen hud():
      text "Hi" color "#ffff0" #! color warning
  label start:
      show screen hud
      "Hello."
      return`,
  { drawn: 1 },
);

fails(
  "a style's colour is no colour",
  `
  style default:
      color "white" #! color error
  label start:
      "Hello."
      return`,
  { drawn: 1 },
);

fails(
  "a colour is given by the name of a constant",
  `
  define ink = "#AAB0LL" #! color warning
  define w = Character("Wyn", color=ink)
  label start:
      w "Hello."
      return`,
  { drawn: 1 },
);

plays(
  "colours of every length, with and without #",
  `
  default ink = "#f00"
  define tag = "#winning"
  define w = Character("Wyn", color="AAB0CC", what_color="#fff8", who_outlines=[(1, "#00000080")])
  image wall = Solid((1, 2, 3, 255))
  label start:
      scene wall
      w "{color=[ink]}Hello{/color} {color=#ABC}[tag]{/color}"
      return`,
  { drawn: 1 },
);

reports(
  "images that strings name",
  `
  image mia smile = "mia_bsae" #! missing-image warning
  image blink:
      "mia_base"
      0.5
      "mia_shut" #! missing-image warning
  image pair = Composite((1, 1), (0, 0), "mia_base", (0, 0), "mia_hat") #! missing-image warning
  image mood = ConditionSwitch("True", "mia_sad") #! missing-image warning
  layeredimage bo: #! missing-image warning
      always "bo_base" #! missing-image warning
      always:
          "bo_arm" #! missing-image warning
      attribute hat "bo_cap" #! missing-image warning
      if True:
          "bo_leg" #! missing-image warning
      group face:
          attribute calm default "mia_base"
          attribute sad
  screen hud():
      add "mia_bas" #! missing-image warning
      imagebutton idle "mia_base" hover "mia_lit" action Return() #! missing-image warning
      imagebutton auto "door_%s" action Return() #! missing-image warning
  label start:
      show mia smile
      show bo sad
      show expression "mia frown" #! missing-image warning
      $ renpy.show("mia wink") #! missing-image warning
      "{image=heart}" #! missing-image warning
      return`,
  { "images/mia_base.png": "" },
);

plays(
  "a character who never speaks may have any colour",
  `
  define w = Character("Wyn", color="blue") #! color warning
  label start:
      "Hello."
      return`,
  { drawn: 1 },
);

reports(
  "a layered image that formats its layers' names",
  `
  layeredimage bo:
      image_format "bo/{image}.png"
      always "base"
      attribute hat
  label start:
      show bo hat
      return`,
);

fails(
  "a pause has a decimal comma",
  `
  label start:
      "Wait{w=0,5} for it." #! text-tag error
      return`,
);

fails(
  "a size is a word",
  `
  label start:
      "{size=big}Hello.{/size}" #! text-tag error
      return`,
  { drawn: 1 },
);

plays(
  "tags with numbers of every form",
  `
  default n = 2
  label start:
      "{size=+2}a{/size}{cps=*2}b{/cps}{alpha=-.5}c{/alpha}{space=[n]}{k=1.}d{/k}{w=1e-1}{p=0}{w}"
      return`,
  { drawn: 1 },
);
