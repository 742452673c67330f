import {
  closeSync,
  existsSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { endingOf } from "../../collab-server/folder/compare-content.ts";
import { until } from "../support/server.ts";
import {
  answer,
  asked,
  chapter,
  historyText,
  IMPATIENT,
  questionOf,
  STORY,
} from "./folder-support.ts";
import { linked } from "./support.ts";
import { WAYS_TO_SAVE } from "./ways-to-save.ts";

const FILES = { "script.rpy": STORY, "other.rpy": chapter("other", 30) };
const OUTSIDE = STORY.replace("north 2.", "north 2, from outside.");
const typedIn = (script: string) =>
  script.replace("start 1", "start 1 early").replace("west 3", "west 3 late");
const IN_A_LINE = OUTSIDE.indexOf("east 2") + 3;

describe.each(Object.entries(WAYS_TO_SAVE))("an editor that %s", (_, start) => {
  async function typeDuringSave(options = {}) {
    const game = await linked(FILES, options);
    const finish = start(game.at("script.rpy"), OUTSIDE, OUTSIDE.indexOf("label east"));
    game.client.type("start 1", " early");
    game.client.type("west 3", " late");
    const expectBoth = async () => {
      await until(
        () => [game.client.text(), game.read()].every((text) => text === typedIn(OUTSIDE)),
        30_000,
      ).catch(() => {});
      await game.client.saved();
      expect([game.client.text(), game.read()]).toEqual([typedIn(OUTSIDE), typedIn(OUTSIDE)]);
    };
    return { ...game, finish, expectBoth };
  }

  test("loses neither its change nor what is typed meanwhile", async () => {
    const { finish, expectBoth } = await typeDuringSave();
    await sleep(400);
    finish();
    await expectBoth();
  });

  test("loses neither when it takes longer than the server waits", async () => {
    const { client, finish, expectBoth } = await typeDuringSave(IMPATIENT);
    await until(() => client.connection.saved || client.connection.trouble);
    finish();
    await expectBoth();
  });
});

test("what an editor adds to the end after we have replaced its file still arrives", async () => {
  const { client, at, read } = await linked(FILES);
  const file = openSync(at("script.rpy"), "w");
  writeSync(file, STORY + chapter("first"));
  await until(() => client.text()?.includes("first 4"));
  client.type("start 1", " early");
  client.type("west 3", " late");
  await client.saved();
  writeSync(file, chapter("second"));
  closeSync(file);
  client.type("first 1", "!");
  await client.saved();
  expect(read()).toBe(
    typedIn(STORY) + chapter("first").replace("first 1", "first 1!") + chapter("second"),
  );
});

test("an editor that read the file just before we wrote it takes no Saved words away", async () => {
  const { client, at, read } = await linked(FILES);
  client.type("start 1", " early");
  await client.saved();
  const buffer = read();
  client.type("west 3", " late");
  await client.saved();
  writeFileSync(at(".saving"), buffer.replace("north 2.", "north 2, from outside."));
  renameSync(at(".saving"), at("script.rpy"));
  await until(() => client.text()?.includes("outside") && read() === client.text());
  expect(read()).toBe(typedIn(OUTSIDE));
});

describe("what someone really did", () => {
  test("taking back words that were just typed is believed, and they are in History", async () => {
    const { server, client, at } = await linked(FILES);
    client.type("start 1", " early");
    await client.saved();
    writeFileSync(at(".saving"), STORY);
    renameSync(at(".saving"), at("script.rpy"));
    await until(() => client.text() === STORY);
    expect(await historyText(server)).toContain("start 1 early");
  });

  test("deleting the last label, or one small file, needs no answer", async () => {
    const { client, at } = await linked({ ...FILES, "small.rpy": chapter("small") }, IMPATIENT);
    const shorter = STORY.replace(chapter("west"), "");
    writeFileSync(at("script.rpy"), shorter);
    rmSync(at("small.rpy"));
    await until(() => client.text() === shorter && !client.text("small.rpy"));
    await client.saved();
    expect([client.connection.trouble, existsSync(at("small.rpy"))]).toEqual([null, false]);
  });

  test("moving all of a file's labels to another needs no answer", async () => {
    const { client, at } = await linked(FILES);
    writeFileSync(at("other.rpy"), FILES["other.rpy"] + STORY);
    writeFileSync(at("script.rpy"), "");
    await until(() => client.text() === "");
    expect(client.text("other.rpy")).toBe(FILES["other.rpy"] + STORY);
  });

  test("an emptied file is believed on the owner's word, and what was typed into it is a conflict", async () => {
    const { server, client, at, read } = await linked(FILES, IMPATIENT);
    writeFileSync(at("script.rpy"), "");
    client.type("west 3", " late");
    const question = await asked(server, "cut-off");
    expect([question.paths, client.text(), read()]).toEqual([
      ["script.rpy"],
      expect.stringContaining("north"),
      "",
    ]);
    await answer(server, question, "accept");
    await client.saved();
    expect(read()).toMatch(/#\|.*west 3 late/);
    expect(read()).not.toMatch(/^label/m);
    expect(await questionOf(server)).toBeNull();
  });

  test("a file that a crashed editor left cut off is put back, and its change is in History", async () => {
    const { server, client, at, read } = await linked(FILES, IMPATIENT);
    writeFileSync(at("script.rpy"), OUTSIDE.slice(0, IN_A_LINE));
    client.type("west 3", " late");
    await answer(server, await asked(server, "cut-off"), "write-back");
    await client.saved();
    expect(read()).toBe(STORY.replace("west 3", "west 3 late"));
    expect(await historyText(server)).toContain("from outside");
  });
});

test("no start of a script passes for the whole of it, wherever it is cut", () => {
  const whole = Buffer.from(STORY);
  for (let length = 0; length < STORY.trimEnd().length; length++)
    expect(["short", "broken"], `cut at ${length}`).toContain(
      endingOf(whole, whole.subarray(0, length)),
    );
});

test.each([
  ["a change in the middle", OUTSIDE, "same"],
  ["other line ends, and none at the end", STORY.trimEnd().replaceAll("\n", "\r\n"), "same"],
  ["a label less in the middle", STORY.replace(chapter("north"), ""), "same"],
  ["a reworded last line", STORY.replace("west 4.", "End."), "other"],
  ["a new label", STORY + chapter("more"), "other"],
])("%s is not taken for a cut-off file", (_, script, ending) => {
  expect(endingOf(Buffer.from(STORY), Buffer.from(script))).toBe(ending);
});
