import { fails, plays } from "./judge.ts";

fails(
  "a built-in of Python speaks",
  `
  label start:
      next "Hello." #! undefined-character error
      return`,
);

fails(
  "a transform speaks",
  `
  label start:
      left "Hello." #! undefined-character error
      return`,
);

fails(
  "a number speaks",
  `
  default mia = 0
  label start:
      mia "Hello." #! undefined-character error
      return`,
);

plays(
  "the engine's characters, a string and a character's own store speak",
  `
  define hero = "Eve"
  define character.max = Character("Max")
  define min = Character("Min") #! engine-name warning
  label start:
      centered "One."
      narrator "Two."
      hero "Three."
      max "Four."
      min "Five."
      return`,
);

fails(
  "a default replaces menu",
  `
  default menu = "soup" #! engine-name error
  label start:
      menu:
          "Eat [menu]":
              "Warm."
          "Leave":
              "Cold."
      return`,
);

fails(
  "the story replaces menu",
  `
  label start:
      $ menu = ["soup"] #! engine-name warning
      menu:
          "Eat [menu]":
              "Warm."
          "Leave":
              "Cold."
      return`,
);

fails(
  "a default replaces the narrator",
  `
  default narrator = 0 #! engine-name error
  label start:
      "Hello."
      return`,
);

fails(
  "a default replaces a built-in that the story calls",
  `
  default max = 10 #! engine-name error
  label start:
      if max(1, 2) > 1:
          "Hello."
      return`,
);

fails(
  "a default replaces a transform that the story uses",
  `
  default left = 3 #! engine-name error
  label start:
      show black at left
      "Hello."
      return`,
);

fails(
  "a default replaces config",
  `
  default config = 1 #! engine-name error
  label start:
      "Hello."
      return`,
);

plays(
  "games replace some of the engine's names on purpose",
  `
  define narrator = Character(None, what_italic=True)
  define menu = nvl_menu
  define dissolve = Dissolve(0.2)
  define fade = None
  default save_name = "One"
  transform left:
      xalign 0.1
  init python:
      def count(list):
          max = len(list)
          return max
  label start:
      show black at left with dissolve
      "Hello."
      return`,
);
