export const CAST = `
  define e = Character("Eve")
  label start:
      e happy "One two"
      extend " three"
      menu:
          "Go on":
              "Four"
  label last:
      "Bo" "=1+1"
      e "1/2"`;
