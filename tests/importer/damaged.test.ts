import { join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import {
  actorLinesCsv,
  readingTime,
  storyStatistics,
  translationReports,
} from "../../analysis/index.ts";
import { exportScripts } from "../../codegen/index.ts";
import {
  collectFacts,
  isSafePath,
  labelGraph,
  layOut,
  mapAsSvg,
  UserError,
} from "../../graph-model/index.ts";
import {
  gameInArchive,
  importGame,
  LiveStory,
  listArchive,
  openRpa,
  readBundle,
} from "../../importer/index.ts";
import { problemsOf } from "../analysis/checks/support.ts";
import { liveGame, scriptText } from "../support/games.ts";
import { hasEngine, ROOT, STORIES, TUTORIAL } from "../support/programs.ts";
import { rpaOf } from "../support/rpa.ts";
import { scriptsIn } from "../support/scripts.ts";
import { runs } from "./support.ts";

const sources = [
  STORIES,
  join(ROOT, "examples"),
  ...(hasEngine ? [TUTORIAL] : []),
  ...(process.env.FUZZ_GAMES?.split(":") ?? []),
]
  .flatMap((folder) =>
    Object.values(scriptsIn(folder, (path) => !path.includes("tl/") || path.includes("/fr"))),
  )
  .map((bytes) => bytes.toString().split("\n"));

const excerpt = fc
  .tuple(fc.noBias(fc.nat(sources.length - 1)), fc.noBias(fc.nat(10_000)))
  .map(([file, at]) => {
    const lines = sources[file];
    const from = lines.findLastIndex(
      (line, index) => index <= at % lines.length && /^[a-z]/.test(line),
    );
    return `${lines.slice(Math.max(from, 0), from + 60).join("\n")}\n`;
  });

const SCRAPS = [
  ..."\"'\\#:()[]{}$.,=@%*\n",
  "    ",
  "\n    ",
  '"""',
  "__proto__",
  "constructor",
  "expression ",
  "😀",
];
const slip = fc.noBias(
  fc.record({
    at: fc.nat(5000),
    remove: fc.nat(3),
    insert: fc.oneof(fc.nat(5000), fc.constantFrom("", ...SCRAPS)),
  }),
);

/**
 * Real script with words dropped, moved or mistyped, which gets further into the parser than
 * made-up text does.
 */
const mistyped = fc
  .tuple(excerpt, excerpt, fc.array(slip, { maxLength: 12 }))
  .map(([first, second, slips]) => {
    const words = `label start:\n${first}${second}`.match(/\w+|\s+|./gsu);
    for (const { at, remove, insert } of slips)
      words.splice(
        at % (words.length + 1),
        remove,
        typeof insert === "string" ? insert : (words[insert % words.length] ?? ""),
      );
    return words.join("");
  });

test("mistyped script keeps its bytes, and is still mapped, checked and counted", async () => {
  const property = fc.asyncProperty(mistyped, async (text) => {
    const live = await liveGame({ "script.rpy": text });
    const { story, flow } = live;
    expect(scriptText(live)).toBe(text);
    const lineCount = text.split(/\r\n?|\n/).length;
    const placed = [
      ...Object.values(collectFacts(story)).flat(),
      ...labelGraph(story, flow).edges,
      ...(await problemsOf(live)),
    ];
    expect(placed.filter(({ line = 1 }) => !(line >= 1 && line <= lineCount))).toEqual([]);
    expect(mapAsSvg(flow, layOut(flow))).not.toMatch(/="[^"<]*NaN/);
    const time = readingTime(flow);
    expect(time?.shortest ?? 0).toBeLessThanOrEqual(time?.longest ?? 0);
    expect(storyStatistics(story).words).toBeGreaterThanOrEqual(0);
    expect(actorLinesCsv(story)).toMatch(/\r\n$/);
    expect(translationReports(story).every(({ language }) => text.includes(language))).toBe(true);
  });
  await fc.assert(property, runs(150));
});

const damaged = (original: Uint8Array) =>
  fc
    .tuple(
      fc.array(
        fc.noBias(
          fc.tuple(fc.nat(original.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))),
        ),
        {
          minLength: 1,
          maxLength: 4,
        },
      ),
      fc.option(fc.nat(original.length), { freq: 2 }),
    )
    .map(([changes, cut]) => {
      const bytes = Uint8Array.from(original);
      for (const [at, byte] of changes) bytes[at] = byte;
      return cut === null || cut % 4 > 0 ? bytes : bytes.slice(0, cut);
    });

async function unlessRefused(work: () => Promise<void>) {
  await work().catch((error) => {
    if (!(error instanceof UserError)) throw error;
  });
}

const FILES = {
  "game/script.rpy": 'label start:\n    "Hello."\n'.repeat(9),
  "game/images/a.png": "picture",
};

test("a damaged zip is refused, or gives files that it really held", async () => {
  const zip = zipSync(
    Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, strToU8(text)])),
  );
  const property = fc.asyncProperty(damaged(zip), (bytes) =>
    unlessRefused(async () => {
      const game = gameInArchive("a.zip", await listArchive("a.zip", new Blob([bytes])));
      await importGame(game);
      for (const file of game.files) {
        expect(isSafePath(file.path)).toBe(true);
        expect(Object.values(FILES)).toContain(Buffer.from(await file.read()).toString());
      }
    }),
  );
  await fc.assert(property, runs(300));
});

test("an .rpa archive with a damaged header or index is refused, or is read within its bounds", async () => {
  const rpa = rpaOf(FILES);
  const start = Number.parseInt(rpa.toString("latin1", 8, 24), 16);
  const withIndex = (index: Uint8Array) =>
    Buffer.concat([rpa.subarray(0, start), deflateSync(index)]);
  const archives = fc.oneof(damaged(rpa), damaged(inflateSync(rpa.subarray(start))).map(withIndex));
  const property = fc.asyncProperty(archives, (bytes) =>
    unlessRefused(async () => {
      const read = async (at: number, length: number) => {
        expect(at >= 0 && length >= 0 && at + length <= bytes.length).toBe(true);
        return bytes.subarray(at, at + length);
      };
      for (const file of await openRpa("a.rpa", bytes.length, read))
        expect((await file.read()).length).toBe(file.size);
    }),
  );
  await fc.assert(property, runs(1000));
});

test("a .forkline file with a damaged document is refused, or opens as a story", async () => {
  const { project } = await liveGame({
    "script.rpy": FILES["game/script.rpy"],
    "a.png": "picture",
  });
  const entry = (path: string, bytes: Uint8Array) => ({
    path,
    size: bytes.length,
    revision: "1",
    read: async () => bytes,
  });
  const property = fc.asyncProperty(damaged(project.encode()), (bytes) =>
    unlessRefused(async () => {
      const entries = [
        entry("forkline.json", strToU8('{"version":1}')),
        entry("document.yjs", bytes),
        entry("assets/a.png", strToU8("picture")),
      ];
      const { document } = await readBundle("a.forkline", entries);
      const live = new LiveStory(document);
      await problemsOf(live);
      expect([...exportScripts(document).keys(), ...document.assetPaths()].every(isSafePath)).toBe(
        true,
      );
    }),
  );
  await fc.assert(property, runs(300));
});
