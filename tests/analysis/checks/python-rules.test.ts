import { reports } from "./reports.ts";

reports(
  "the fields of an f-string are read",
  `
  label start:
      $ renpy.notify(f"{nobody}") #! undefined-variable error
      return`,
);

reports(
  "a variable that only a percent format shows is used",
  `
  default coins = 3
  label start:
      "You have %(coins)d."
      return`,
);

reports(
  "a screen's conditions have to be Python",
  `
  default coins = 3
  screen purse():
      if coins = 3: #! python-syntax error
          text "Three"
  label start:
      call screen purse
      "[coins]"
      return`,
);

reports(
  "a property of a screen is no use of a variable with its name",
  `
  default spacing = 3 #! unused-variable warning
  screen purse():
      vbox spacing 4
  label start:
      call screen purse
      return`,
);

reports(
  "choices whose conditions are opposites cannot all be hidden",
  `
  default coins = 3
  label start:
      menu:
          "Buy" if (coins>=2):
              "Bought."
          "Beg" if coins < 2: #! impossible-branch warning
              "Begged."
      menu: #! hidden-choices hint
          "Sell" if coins == 1 and coins > 0: #! impossible-branch warning
              "Sold."
          "Wait" if coins != 1 and coins > 0:
              "Waited."
      return`,
);
