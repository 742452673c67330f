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
  "a default replaces say",
  `
  default say = "hello" #! engine-name warning
  label start:
      "Ann" "[say]"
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
  "a character replaces a built-in that the story calls",
  `
  define max = Character("Max") #! engine-name error
  label start:
      if max(1, 2) > 1:
          max "Hello."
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
  "a character replaces the director",
  `
  define director = Character("Director") #! engine-name error
  label start:
      director "Action."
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

fails(
  "a loop replaces the function that marks translations",
  `
  init python:
      for _ in range(2): #! engine-name error
          pass
  define e = Character(_("Eve"))
  label start:
      e "Hello."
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

fails(
  "a default empties menu",
  `
  default menu = None #! engine-name error
  label start:
      menu:
          "Eat [menu]":
              "Warm."
          "Leave":
              "Cold."
      return`,
);

fails(
  "the player's answer replaces say",
  `
  label start:
      $ say = renpy.input("Well?") #! engine-name warning
      "Ann" "[say]"
      return`,
);

plays(
  "a default replaces a built-in that a screen has already called",
  `
  default range = 5 #! engine-name warning
  screen slots():
      for slot in range(2):
          textbutton "[slot]" action Return()
  label start:
      call screen slots
      return`,
  { isRecent: true },
);

fails(
  "a default takes the name of one of the engine's stores",
  `
  default icon = "star" #! engine-name error
  label start:
      "[icon]"
      return`,
  { isRecent: true },
);

plays(
  "the engine's private variables, and a loop inside a function, replace nothing",
  `
  define _game_menu_screen = "preferences"
  init python:
      ones = [1 for _ in range(2)]
      def twice():
          for _ in range(2):
              pass
  label start:
      $ _skipping = False
      $ _window_subtitle = "One"
      $ _history_list = []
      "[ones]"
      return`,
);

plays(
  "nothing misses a transform or a rare built-in that the game does not use",
  `
  default top = "shirt" #! engine-name hint
  init python:
      for file in renpy.list_files(): #! engine-name hint
          pass
  label start:
      "[top]"
      return`,
);
