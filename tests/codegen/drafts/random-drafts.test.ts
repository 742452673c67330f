import fc from "fast-check";
import { expect, test } from "vitest";
import { syntaxProblems, UserError } from "../../../graph-model/index.ts";
import { problemsOf } from "../../analysis/checks/support.ts";
import { docxOf, SAMPLE_DRAFTS, word } from "../../support/drafts.ts";
import { converted } from "./support.ts";

const settings = (runs: number) => ({
  seed: Number(process.env.SEED ?? 17),
  numRuns: runs * Number(process.env.FUZZ ?? 1),
});

// Each W is a word of its own, each U one in capitals, and each C one in Cyrillic.
const PROSE = [
  ...["W W.", "U: W", "U (W): W", "U (CONT’D)\nW", "U\n(W)\nW", "C: C", "W:", "W W W W: W", "U"],
  ...[
    '"W," said U.',
    '"W," U said, "W."',
    "“W?” U asked, W W.",
    "— C, — сказал U. — C.",
    "U说：“W。”",
  ],
  ...["Scene 1: W", "CHAPTER 2", "INT. U - U", "U TO:", "Note: W", "(W W)", "[W W]", "_W_", "***"],
  "W W W W W W W W\nW W W W W W W W\nW.",
  `${"W W W W W W. U ".repeat(9)}W`,
];
const MARKDOWN = [
  ...["# W", "## W *W*", "W\n===", "*W* **W** ~~W~~", "**U:** W", "> W\n> W", "- W\n  - W", "1. W"],
  ...['[W](W "W")', "[W](#W)", "![W](W)", "[W]: W", "[^W]: W W", "`W`", "```W\nW\n```", "    W"],
  ...[
    "<!-- W -->",
    "<div W>W</div>",
    "W <b>W</b> <W>",
    "| W | W |\n|---|---|\n| W | W | W |",
    "W  \nW",
  ],
];
const FOUNTAIN = [
  ...[".W", "# W\n= W", "EXT. U #W#", "@W\nW", "U ^\nW\n  \nW", "> W <", "> W", "~W\n~W", "!U\nW"],
  ...["/* W\n\nW */", "W [[W]] W", "[[W\nW]]", "*W* **W** _W_ \\*W", "===", "Title: W\nW: W"],
];
const LINKS = [
  "[[W]]",
  "[[W|W]]",
  "[[W->Start]]",
  "[[W<-W]]",
  "W [[W]] W",
  "[[W|http://W]]",
  "$W",
  "$W.W",
];
const TWINE = [
  ...LINKS,
  "\n:: W\n",
  "\n:: Start\n",
  "//W// ''W''",
  "<i>W</i><br><W W>",
  "<!-- W -->",
  "U: W",
];
const SUGARCUBE = [
  ...[
    '<<set $W to "W">>',
    "<<set $W to [W]>>",
    "<<if $W>>",
    "<<elseif W(W)>>",
    "<<else>>",
    "<</if>>",
  ],
  ...[
    "<<if $W>>W<<else>>W<</if>>",
    '<<link "W" "W">>W<</link>>',
    '<<link "W">>W<</link>>',
    "<<W W>>",
  ],
  ...[
    '<<goto "W">>',
    '<<include "Start">>',
    '<<print "W" + $W>>',
    "[[W|W][$W to 1]]",
    "/* W */",
    "[img[W]]",
  ],
  ...[
    '<<switch $W>>W<<case "W">>W<<default>>W<</switch>>',
    "<<silently>>W<</silently>>",
    "<<for W>>W<</for>>",
  ],
  ...["<<nobr>>W\nW<</nobr>>", '"""W"""', "@@.W;W@@"],
];
const HARLOWE = [
  ...[
    '(set: $W to "W")',
    "(set: $W to (a: W))",
    "(if: $W)[",
    "(else-if: W)[W]",
    "(else:)[W]",
    "(if: $W)",
  ],
  ...[
    '(link: "W")[W]',
    '(link: "W")[W(goto: "W")]',
    '(link-goto: "W", "W")',
    "(W: W)[W]",
    "|W>[W]",
    "`W`",
  ],
  ...['(either: "W", "W")', "(unless: $W)[[[W]]]", "$W[W]", "{W\nW}", '(display: "W")'],
];
const NOISE = [
  ..."[]{}%\"'\\#*_<>()|:$=-`&\t\u2028😀",
  "[[",
  "]]",
  "{i}",
  "%(W)s",
  "forkline: W",
  "[W]",
];

const documentOf = (parts: string[], gaps = [" ", "\n", "\n\n", "\n\n"]) =>
  fc
    .array(
      fc.tuple(
        fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...parts) }, fc.constantFrom(...NOISE)),
        fc.constantFrom(...gaps),
      ),
      {
        minLength: 1,
        maxLength: 25,
        size: "max",
      },
    )
    .map((chosen) => `W\n\n${chosen.flat().join("")}`);

function filled(pattern: string) {
  const words: string[] = [];
  const text = pattern.replace(/(?<![A-Za-z])[WUC](?![A-Z])/g, (kind) => {
    const letters = [...String(words.length)].map((digit) => "bcdfghjklm"[digit]).join("");
    const made = kind === "C" ? `ж${letters}я` : `z${letters}a`;
    words.push(made);
    return kind === "U" ? made.toUpperCase() : made;
  });
  return { text, words };
}

const twee = (format: string) => (text: string) =>
  `:: StoryData\n{"format": "${format}"}\n:: Start\n${text}`;
const html = (text: string) =>
  `<tw-storydata format="Harlowe"><tw-passagedata name="Start">${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</tw-passagedata></tw-storydata>`;
const docx = (text: string) =>
  docxOf(
    text
      .split("\n\n")
      .map((block, at) =>
        at % 5 === 4
          ? word.table([block.split("\n")])
          : block
              .split("\n")
              .map((line) => word.line(line, at % 7 === 3 ? "Heading1" : ""))
              .join(""),
      )
      .join(""),
  );

const KINDS: [
  kind: string,
  file: string,
  parts: string[],
  write?: (text: string) => string | Uint8Array,
][] = [
  ["plain text", "a.txt", PROSE],
  ["Markdown", "a.md", [...PROSE, ...MARKDOWN, ...MARKDOWN]],
  ["Word", "a.docx", PROSE, docx],
  ["Fountain", "a.fountain", [...PROSE, ...FOUNTAIN, ...FOUNTAIN]],
  ["SugarCube", "a.twee", [...TWINE, ...SUGARCUBE], twee("SugarCube")],
  ["Harlowe", "a.html", [...TWINE, ...HARLOWE], html],
  ["Chapbook", "a.twee", [...TWINE, "{W}", "[W]", "W: W\n--"], twee("Chapbook")],
];

test.each(KINDS)(
  "no word of %s is dropped, and the script has no error",
  async (_, file, parts, write) => {
    await fc.assert(
      fc.asyncProperty(documentOf(parts), async (pattern) => {
        const { text, words } = filled(pattern);
        const { script, live } = await converted(file, write?.(text) ?? text);
        const kept = script.toLowerCase() + JSON.stringify(live.project.marks.toJSON());
        expect(
          words.filter((one) => !kept.includes(one)),
          `${text}\n----\n${script}`,
        ).toEqual([]);
        const errors = (await problemsOf(live)).filter(
          ({ severity, code }) => severity === "error" && code !== "no-start",
        );
        expect(errors, script).toEqual([]);
      }),
      settings(40),
    );
  },
);

test.each([
  ["a.twee", twee("SugarCube")("Hello.\n\n<<if $lamp>> <</if>>")],
  ["a.html", html("Hello.\n\n(if: $lamp)[ ]")],
])("a condition with nothing in it stays in %s as a mark", async (file, text) => {
  expect((await converted(file, text)).script).toMatch(
    /nothing in it.*\s+#.*\$lamp|nothing in it.*\$lamp/,
  );
});

const damage = fc.array(
  fc.tuple(fc.constantFrom("cut", "drop", "flip", "repeat"), fc.nat(), fc.nat(255)),
  {
    minLength: 1,
    maxLength: 6,
  },
);

test.each(Object.keys(SAMPLE_DRAFTS))(
  "a damaged %s is refused in plain words, or gives valid script",
  async (name) => {
    await fc.assert(
      fc.asyncProperty(damage, async (steps) => {
        let bytes = [...SAMPLE_DRAFTS[name]];
        for (const [kind, place, value] of steps) {
          const at = place % (bytes.length + 1);
          if (kind === "cut") bytes = bytes.slice(0, at);
          else if (kind === "drop") bytes.splice(at, value % 20);
          else if (kind === "flip") bytes[at] = value;
          else bytes.splice(at, 0, ...bytes.slice(at, at + value));
        }
        const result = await converted(name, Uint8Array.from(bytes)).catch((error) => error);
        if (result instanceof Error) {
          expect(result).toBeInstanceOf(UserError);
          expect(result.message).toContain(name);
        } else expect(syntaxProblems(result.live.story)).toEqual([]);
      }),
      settings(30),
    );
  },
);
