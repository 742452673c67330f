import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SAMPLE_DRAFTS } from "../support/drafts.ts";
import { folderOf } from "../support/games.ts";
import { forkline, hasEngine, jsonLines, renpyRef, scratchFolder } from "../support/programs.ts";

async function convert(name: string, content: string | Uint8Array, ...flags: string[]) {
  const out = scratchFolder();
  return {
    out,
    ...(await forkline("convert", join(folderOf({ [name]: content }), name), out, ...flags)),
  };
}

const heard = (stdout: string) =>
  jsonLines(stdout).map((event) =>
    event.event === "say"
      ? `${event.who ?? ""}|${event.what}`
      : String(event.choices ?? event.reason ?? event.message),
  );

const MARKED = `:: Start
<<set $пароль to "a{b">>
小林: 100% of [gold] and {i}, "quoted" \\ back.
Иван [2]: It's $пароль, %(x)s.
[[50% [sure->Конец]]
:: Конец
//Done//.`;

test.skipIf(!hasEngine)(
  "the real engine lints a converted game, and says every mark as it was written",
  async () => {
    const { out, status } = await convert("marks.twee", MARKED);
    expect(status).toBe(0);
    const [checked, lint, played] = await Promise.all([
      forkline("check", out),
      renpyRef("lint", out),
      renpyRef("play", out),
    ]);
    expect([checked.status, lint.status]).toEqual([0, 0]);
    expect(lint.stdout).not.toContain("script.rpy");
    // In what the engine reports, text tags are kept, and so is the escape of a brace.
    expect(heard(played.stdout)).toEqual([
      '小林|100% of [gold] and {{i}, "quoted" \\ back.',
      "Иван|It's a{{b, %(x)s.",
      "50% [sure",
      "|{i}Done{/i}.",
      "return",
    ]);
  },
);

test.skipIf(!hasEngine).each(process.env.ASK_ENGINE ? Object.keys(SAMPLE_DRAFTS) : [])(
  "the real engine plays %s as Forkline does",
  async (name) => {
    const { out } = await convert(name, SAMPLE_DRAFTS[name]);
    const choices = ["--choices", name === "harlowe.html" ? "0,0,0" : "0"];
    const ours = heard((await forkline("play", out, "--json", ...choices)).stdout);
    expect(ours.at(-1)).toBe("return");
    expect(heard((await renpyRef("play", out, ...choices)).stdout)).toEqual(ours);
    expect((await forkline("check", out)).status).toBe(0);
  },
);

test("what is not converted is listed, and Twine's places go into the layout file", async () => {
  const twee = SAMPLE_DRAFTS["sugarcube.twee"];
  const { out, stdout } = await convert("toll.twee", twee, "--not-speaker", "guard");
  const script = readFileSync(join(out, "game/script.rpy"), "utf8");
  const [, line] = /^script\.rpy:(\d+): not converted, a macro: <<audio/.exec(stdout);
  expect(script.split("\n")[Number(line) - 1]).toContain('<<audio "wind" play>>');
  expect(script).toContain('"Guard: Three coins');
  const { nodes } = JSON.parse(readFileSync(join(out, "forkline.layout.json"), "utf8"));
  expect(nodes.the_gate).toEqual({ x: 400, y: 500, tags: ["outdoors"] });
});

test("a damaged draft gives status 2, and writes nothing", async () => {
  const { out, status, stderr } = await convert(
    "a.docx",
    SAMPLE_DRAFTS["letter.docx"].slice(0, 300),
  );
  expect([status, existsSync(join(out, "game"))]).toEqual([2, false]);
  expect(stderr).toMatch(/^forkline: a\.docx is damaged/);
});
