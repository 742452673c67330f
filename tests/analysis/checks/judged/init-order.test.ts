import { reports } from "../reports.ts";
import { fails, plays } from "./judge.ts";

fails(
  "a define reads a default",
  `
  default hero = "Eve"
  define e = Character(hero) #! init-order error
  label start:
      e "Hello."
      return`,
);

fails(
  "init python reads a default",
  `
  default coins = 1
  init python:
      price = coins * 2 #! init-order error
  label start:
      "[price]"
      return`,
);

fails(
  "init python changes a default in place",
  `
  default bag = []
  init python:
      bag.append("rope") #! init-order error
  label start:
      "[bag]"
      return`,
);

fails(
  "an image reads a default",
  `
  default tint = "#f00"
  image wall = Solid(tint) #! init-order error
  label start:
      scene wall
      return`,
);

fails(
  "a define reads one further down",
  `
  define total = base + 1 #! init-order error
  define base = 1
  label start:
      "[total]"
      return`,
);

fails(
  "a define reads one in a later file",
  `
  define total = base + 1 #! init-order error
  label start:
      "[total]"
      return`,
  {
    files: {
      "values.rpy": `
  define base = 1`,
    },
  },
);

fails(
  "a class is used before its priority comes",
  `
  define pack = Pack() #! init-order error
  init 1 python:
      class Pack(object):
          pass
  label start:
      "[pack]"
      return`,
);

fails(
  "a class is made from one further down",
  `
  init python:
      class Knife(Item): #! init-order error
          pass
      class Item(object):
          pass
  label start:
      return`,
);

fails(
  "a default reads one further down",
  `
  default health = most #! init-order error
  default most = 10
  label start:
      "[health]"
      return`,
);

fails(
  "a define reads what only the story sets",
  `
  define e = Character(hero) #! init-order error
  label start:
      $ hero = "Eve" #! missing-default hint
      e "Hello."
      return`,
);

fails(
  "a define reads a default of a named store",
  `
  default party.size = 2
  define seats = party.size #! init-order error
  label start:
      "[seats]"
      return`,
);

fails(
  "a function that is called while loading reads a default",
  `
  default coins = 1
  init python:
      def double():
          return coins * 2
  define price = double() #! init-order error
  label start:
      "[price]"
      return`,
);

fails(
  "a constructor that is called while loading reads a default",
  `
  default roster = []
  init python:
      class Guest(object):
          def __init__(self):
              roster.append(self)
      ann = Guest() #! init-order error
  label start:
      return`,
);

fails(
  "a parameter's fall-back reads a default",
  `
  default coins = 1
  init python:
      def pay(amount=coins): #! init-order error
          return amount
  label start:
      return`,
);

fails(
  "a python hide block reads a default",
  `
  default coins = 1
  init python hide:
      config.name = str(coins) #! init-order error
  label start:
      return`,
);

fails(
  "a style reads a default",
  `
  default size = 20
  style big:
      size size #! init-order error
  label start:
      return`,
);

fails(
  "a define adds to one that comes later",
  `
  define names += ["Bo"] #! init-order error
  define names = ["Ann"]
  label start:
      "[names]"
      return`,
);

plays(
  "what waits until the game starts may read a default",
  `
  default hero = "Eve"
  default pack = Pack(base)
  default x = 0.5
  define e = Character("[hero]")
  define f = DynamicCharacter("hero")
  define shout = lambda: hero.upper()
  init 5 python:
      base = 1
      def greet():
          return hero
      class Pack(object):
          def __init__(self, size):
              self.owner = hero
  transform placed:
      xalign x
  image sign = ConditionSwitch("x > 0", "#f00", "True", "#00f")
  screen hud():
      text hero
  label start:
      show sign at placed
      show screen hud
      e "[pack.owner]"
      f "Hello."
      return`,
);

plays(
  "priorities, offsets and special namespaces put names in order",
  `
  define total = base + early
  define -1 base = 1
  default persistent.runs = 0
  define runs = persistent.runs + 1
  init offset = -5
  define early = 2
  label start:
      "[total] [runs]"
      return`,
);

plays(
  "a function that is called while loading may guard a read",
  `
  default coins = 1
  init python:
      def worth(is_playing):
          if not is_playing:
              return 0
          return coins
      def later():
          def inner():
              return coins
          return inner
  define price = worth(False)
  define getter = later()
  label start:
      "[price]"
      return`,
);

fails(
  "a default is given twice",
  `
  default coins = 1
  default coins = 2 #! duplicate-default error
  label start:
      "[coins]"
      return`,
);

fails(
  "a default is given again in another file, under a longer name",
  `
  default coins = 1
  label start:
      "[coins]"
      return`,
  {
    files: {
      "shop.rpy": `
  default store.coins = 1 #! duplicate-default error`,
    },
  },
);

fails(
  "a default is given again inside a label",
  `
  default party.size = 1
  label start:
      default party.size = 2 #! duplicate-default error
      "[party.size]"
      return`,
);

plays(
  "a released game takes the first of two defaults",
  `
  define config.developer = False
  default coins = 1
  default coins = 2 #! duplicate-default warning
  label start:
      "[coins]"
      return`,
);

plays(
  "a persistent default may be given twice, and a screen's is its own",
  `
  default persistent.runs = 0
  default persistent.runs = 1 #! duplicate-default warning
  default tab = 1
  screen book():
      default tab = 2
      text "[tab]"
  label start:
      "[persistent.runs] [tab]"
      return`,
);

fails(
  "a default takes the name of a store",
  `
  default party.size = 1
  default party = [] #! duplicate-default error
  label start:
      "[party.size]"
      return`,
  { isRecent: true },
);

plays(
  "a name is defined twice",
  `
  define e = Character("Eve")
  define e = Character("Ed") #! duplicate-define warning
  label start:
      e "Hello."
      return`,
);

fails(
  "a style reads a gui variable that nothing sets",
  `
  define gui.text_font = "DejaVuSans.ttf"
  style big:
      font gui.txet_font #! undefined-variable error
  label start:
      return`,
);

fails(
  "a gui variable reads one further down",
  `
  define gui.name_size = gui.body_size + 2 #! init-order error
  define gui.body_size = 20
  label start:
      return`,
);

plays(
  "gui variables that Python sets, or the engine has",
  `
  init -1 python:
      gui.body_size = 20
  init -1 python in gui:
      line_size = 3
  define gui.name_size = gui.body_size + gui.line_size + getattr(gui, "extra", 0)
  style big:
      properties gui.text_properties("big")
  label start:
      return`,
);

reports(
  "a setting that the engine lacks",
  `
  define config.rollback_enabeld = False #! undefined-variable error
  define config.brand_new_setting = 1 #! undefined-variable warning
  init python:
      config.has_autosav = False #! undefined-variable error
      config.has_autosave = False
      config.keymap["dismiss"] = []
  label start:
      return`,
);

fails(
  "a layered image is placed by a transform further down",
  `
  layeredimage bo:
      at small #! init-order error
      always Solid("#000")
  transform small:
      zoom 0.5
  label start:
      show bo
      return`,
);
