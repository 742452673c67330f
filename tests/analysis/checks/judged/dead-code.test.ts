import { fails, plays } from "./judge.ts";

fails(
  "a line of Python above the first label sets nothing",
  `
  $ gold = 5 #! unreachable-code warning
  label start:
      "Gold: [gold]" #! undefined-variable error
      return`,
);

fails(
  "a python block in a file without labels sets nothing",
  `
  label start:
      $ pay() #! undefined-variable error
      return`,
  {
    files: {
      "shop.rpy": `
  python: #! unreachable-code warning
      def pay():
          pass`,
    },
  },
);

fails(
  "a character that is made between labels does not exist",
  `
  label start:
      jump hall
  $ e = Character("Eve") #! unreachable-code warning
  label hall:
      e "Hello." #! undefined-character error
      return`,
);

plays(
  "dialogue above the first label is never said",
  `
  define e = Character("Eve")
  e "Hello." #! unreachable-code warning
  label start:
      return`,
);

plays(
  "declarations act wherever they stand, and a note in quotes is no dialogue",
  `
  """
  The first chapter.
  """
  init:
      $ gold = 5
  label start:
      "[gold] [silver] [tin]"
      return
      define silver = 1
      default tin = 2`,
);

plays(
  "lines that are not indented run on from the label above",
  `
  label start:
  $ gold = 5 #! missing-default hint
  "[gold]"
  return`,
);

plays(
  "nothing runs after a jump in Python",
  `
  label start:
      $ renpy.jump("hall")
      "Never." #! unreachable-code warning
  label hall:
      return`,
);

plays(
  "a menu whose choices are all greyed out cannot be passed",
  `
  define config.menu_include_disabled = True
  default key = True
  label start:
      menu: #! hidden-choices warning
          "Unlock it" if key:
              "It opens."
          "Pocket the key" if key:
              "You keep it."
      return`,
);
