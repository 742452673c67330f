const MARKED = `define e = Character("Eve")

label start:
    e "One."
    HERE
    e "It's two (or so)."
    jump harbor

label harbor:
    HERE
    """
    A monologue.

    It goes on.
    """
    # The gulls' cries
    e "Smile :)"
    $ x = max(1,
        2)
    jump fork

label fork:
    menu:
        "Again":
            e "Back."
            HERE
            jump start
        "Stop":
            jump last

label last:
    e """Short."""
    HERE
    e """
    The end.
    """
    return
`;

export const SOUND = MARKED.replace(/ *HERE\n/g, "");

/** `>` stands for the indentation of the place. */
export const BAD_LINES = [
  ["an unclosed string", '>e "Slip'],
  ["an unopened string", '>e Slip"'],
  ["an unclosed single quote", ">e 'Slip"],
  ["words with no quotes", ">It's a Slip"],
  ["an unclosed triple quote", '>e """Slip'],
  ["an unclosed monologue", '>"""\n>Slip, it\'s said.\n\n>And a Slip (more).'],
  ["an unclosed bracket", ">$ slip = max(1"],
  ["an unclosed list of lines", ">$ slip = [1,\n>    2,"],
  ["a bracket that closes nothing", ">$ slip = 1)"],
  ["too much indentation", '>   e "Slip"'],
  ["too little indentation", '  e "Slip"'],
  ["no indentation", 'e "Slip"'],
  ["a tab", '>e\t"Slip"'],
  ["a missing colon", '>if slip\n>    e "Slip"'],
] as const;

/** The sound script with a bad line in one of four places, and that line's number. */
export function withBadLine(bad: string, place: number) {
  const { 1: indent, index } = [...MARKED.matchAll(/( *)HERE\n/g)][place];
  const [above, below] = [MARKED.slice(0, index), MARKED.slice(index)].map((part) =>
    part.replace(/ *HERE\n/g, ""),
  );
  return {
    text: `${above}${bad.replaceAll(">", indent)}\n${below}`,
    line: above.split("\n").length,
  };
}
