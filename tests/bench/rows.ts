import { benchCatchingUp } from "./catching-up.ts";
import { benchEditing } from "./editing.ts";
import { benchExploring, GAMES_VARIABLE } from "./exploring.ts";
import { figure, ms, type Row, times, within } from "./figures.ts";
import { benchCheck, benchGraph } from "./graph.ts";
import { benchOpening } from "./opening.ts";
import { benchPanning } from "./panning.ts";
import { benchHeadless, benchPreview, benchStart } from "./playing.ts";
import { benchReaching } from "./reaching.ts";
import { benchRenaming } from "./renaming.ts";
import { benchScale } from "./scale.ts";
import { benchSearch } from "./search.ts";
import { SERVER_BENCHMARKS } from "./server-rows.ts";
import { benchManuscript, benchTyping } from "./typing.ts";

/** Each with a late label for `why`, and either the seconds or the share of labels that it aims at. */
const PUBLIC_GAMES = [
  { name: "SuNoFes", label: "end_good", seconds: 10 },
  { name: "ASU-Branchpoint", label: "tutorialConclusion", seconds: 10 },
  { name: "nanoreno2020-sidetracked", label: "s4_1.shot1", share: 0.9 },
  { name: "LearnToCodeRPG", label: "stage14", share: 0.9 },
];

async function exploringRow({
  name,
  label,
  seconds,
  share,
}: (typeof PUBLIC_GAMES)[number]): Promise<Row> {
  const work = `\`explore\`, and \`why ${label}\`, on ${name}`;
  const aim = seconds ? `${seconds} s each` : `${100 * share}% of labels; reached`;
  const found = await benchExploring(name, label);
  if (!found) return [work, `not in the folder that \`${GAMES_VARIABLE}\` names`, aim, "skipped"];
  const { reached, onTheMap, why } = found;
  return [
    work,
    `${reached} of the ${onTheMap} labels that the map reaches, in ${figure(found.seconds)} s; ${why.verdict} in ${figure(why.seconds)} s`,
    aim,
    seconds
      ? Math.max(found.seconds, why.seconds) <= seconds
      : reached >= share * onTheMap && why.verdict === "reached",
  ];
}

/** Each benchmark by name, giving its rows of the table. */
export const BENCHMARKS: Record<string, () => Promise<Row[]>> = {
  async graph() {
    const { forkline, engine, timesFaster } = benchGraph();
    return [
      [
        "`forkline graph`, whole process",
        `${figure(forkline.seconds)} s, ${times(timesFaster)} faster than \`renpy-ref facts\` at ${figure(engine.seconds)} s`,
        "12×",
        timesFaster >= 12,
      ],
      ["its memory", `${figure(forkline.megabytes)} MB`, "250 MB", forkline.megabytes < 250],
    ];
  },
  async check() {
    const { forkline, engine, timesFaster } = benchCheck();
    return [
      [
        "`forkline check`, whole process",
        `${figure(forkline.seconds)} s, ${times(timesFaster)} faster than \`renpy-ref lint\` at ${figure(engine.seconds)} s`,
        "10×",
        timesFaster >= 10,
      ],
    ];
  },
  async renaming() {
    const { uses, renameMs, parseMs } = await benchRenaming();
    return [
      [
        `a rename with ${uses.toLocaleString("en")} uses`,
        `${ms(renameMs)}; reading the story takes ${ms(parseMs)}`,
        ms(500),
        renameMs <= 500,
      ],
    ];
  },
  async scale() {
    const { base, ...others } = await benchScale({ runs: 1 });
    return Object.entries(others).map(([name, costs]) => {
      const worst = (key: string) =>
        Math.max(...Object.keys(base).map((work) => costs[work][key] / base[work][key]));
      const size = name === "tenfold" ? "20,000 labels" : "2,000 labels in one file";
      const measured = `at worst ${times(worst("seconds"))} the time and ${times(worst("megabytes"))} the memory of 2,000`;
      return [
        `import, export, check and layout of ${size}`,
        measured,
        "12×",
        Math.max(worst("seconds"), worst("megabytes")) <= 12,
      ];
    });
  },
  async opening() {
    const { storedMs, firstImportMs, firstImportStallMs, firstLoadKb } = await benchOpening();
    return [
      within("opening a stored project", storedMs, 1000),
      [
        "a first import",
        `${ms(firstImportMs)}, longest stall ${ms(firstImportStallMs)}`,
        ms(5000),
        firstImportMs <= 5000,
      ],
      [
        "the editor's first load, gzipped script",
        `${figure(firstLoadKb)} kB`,
        "500 kB",
        firstLoadKb <= 500,
      ],
    ];
  },
  async panning() {
    const { plainFrameMs, byLabels } = await benchPanning();
    return Object.entries(byLabels).map(([labels, { frameMs, longestFrameMs }]) => [
      `panning and zooming ${Number(labels).toLocaleString("en")} labels`,
      `p95 frame ${ms(frameMs)}, and plain React Flow's ${ms(plainFrameMs)}; longest ${ms(longestFrameMs)}`,
      "20 ms; 175 ms",
      frameMs <= 20 && longestFrameMs <= 175,
    ]);
  },
  async typing() {
    const { byLabels } = await benchTyping();
    return ["own", "teammate"].map((whose) => {
      const [small, large] = [byLabels[20][whose], byLabels[2000][whose]];
      const work = whose === "own" ? "one's own keystroke, p95" : "a teammate's keystroke, p95";
      return [
        work,
        `${ms(large)}, ${times(large / small)} its cost at 20 labels`,
        "16 ms; 1.5×",
        large <= 16 && large / small <= 1.5,
      ];
    });
  },
  async manuscript() {
    const byLabels = await benchManuscript();
    return [
      within("a keystroke with 5,000 lines open, in 100 labels, p95", byLabels[100], 16),
      within("the same, all in one label", byLabels[1], 16),
    ];
  },
  async editing() {
    const [{ large }, { slowestMedianMs }] = [
      await benchEditing({ keystrokes: 40 }),
      await benchSearch(),
    ];
    return [
      within(
        "problems after an edit, in the worker",
        large.storyMs + large.flowMs + large.problemsMs,
        200,
      ),
      within("search across the project", slowestMedianMs, 200),
    ];
  },
  async flow() {
    const rows = [];
    for (const labels of [2000, 20_000]) {
      const { revisedMs, wholeMs } = await benchCatchingUp(labels);
      rows.push([
        `the flow graph after a keystroke, ${labels.toLocaleString("en")} labels`,
        `${ms(revisedMs)}; building all of it takes ${ms(wholeMs)}`,
        "8 ms",
        revisedMs < 8,
      ]);
    }
    return rows;
  },
  async start() {
    const { forkline, engine } = benchStart();
    const share = forkline.seconds / engine.seconds;
    return [
      [
        "cold `forkline play` to The Question's first line",
        `${figure(forkline.seconds)} s, ${times(share)} the ${figure(engine.seconds)} s of \`renpy-ref play\``,
        "0.5×",
        share <= 0.5,
      ],
    ];
  },
  async headless() {
    const { forkline, engine } = await benchHeadless();
    return [
      [
        "headless play, once started",
        `${figure(forkline)} events a second, ${times(forkline / engine)} \`renpy-ref play\``,
        "5×",
        forkline / engine >= 5,
      ],
    ];
  },
  async preview() {
    const { small, large } = await benchPreview();
    return [
      within("Play to first frame, The Question", small.playMs, 300),
      within("Play to first frame, the last label", large.playMs, 2000),
      within("an edit shows in the preview, The Question", small.editMs, 300),
      within("an edit shows in the preview, the last label", large.editMs, 300),
    ];
  },
  ...SERVER_BENCHMARKS,
  async reaching() {
    const { asked, right, why, exactRanges, ranges, simulate, gap } = await benchReaching();
    const games = [];
    for (const game of PUBLIC_GAMES) games.push(await exploringRow(game));
    return [
      [
        "`why` for each ending of three `make-gates` stories",
        `${right} of ${asked} right, the slowest in ${figure(why)} s`,
        "all; 10 s",
        right === asked && why <= 10,
      ],
      [
        "the scores' ranges at `finale`",
        `${exactRanges} of ${ranges} exact`,
        "all",
        exactRanges === ranges,
      ],
      [
        "`simulate --runs 10000` on the same",
        `at most ${figure(gap)} from a true share, in ${figure(simulate)} s`,
        "0.02; 30 s",
        gap <= 0.02 && simulate <= 30,
      ],
      ...games,
    ];
  },
};
