import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { repository } from "../support/git.ts";
import { newFolder, scratchGame, serve, until } from "../support/server.ts";
import {
  answer,
  asked,
  chapter,
  historyText,
  IMPATIENT,
  moveContents,
  questionOf,
  STORY,
} from "./folder-support.ts";
import { download, linked, serveHere } from "./support.ts";

/** Most of any game's lines are screens, which every game has. */
const SCREENS = Array.from(
  { length: 200 },
  (_, index) => `define gui.size${index} = ${index}\n`,
).join("");
const FILES = {
  "script.rpy": STORY,
  "two.rpy": chapter("two"),
  "three.rpy": chapter("three"),
  "screens.rpy": SCREENS,
  "images/park.png": "a park",
};
const OTHER_GAME = {
  "script.rpy": chapter("start", 1).replace("start 1", "Space") + chapter("mars"),
  "screens.rpy": SCREENS,
};
const TYPED = STORY.replace("north 1", "north 1 typed");

function putOtherGame(folder: string) {
  const moved = join(newFolder(), "moved");
  renameSync(folder, moved);
  renameSync(scratchGame(OTHER_GAME), folder);
  return moved;
}

describe("a folder that turns empty", () => {
  test("pauses syncing, tells everyone why, and resumes with nothing lost", async () => {
    const { server, client, at, read } = await linked(FILES, IMPATIENT);
    const teammate = await server.connect({ key: (await server.share("editor")).key });
    const away = moveContents(at(""), newFolder());
    client.type("north 1", " typed");
    client.project.notes.set("n1", { text: "A note", x: 0, y: 0 });
    await until(() => teammate.connection.trouble || !teammate.text("two.rpy"));
    expect(teammate.connection.trouble).toMatch(/it holds no scripts any more. Syncing is paused/);
    expect([
      client.connection.saved,
      teammate.text(),
      readdirSync(at(".."), { recursive: true }),
    ]).toEqual([false, TYPED, ["game"]]);
    moveContents(away, at(""));
    await client.saved();
    await until(() => teammate.connection.trouble === null);
    expect([read(), client.project.assetPaths(), await questionOf(server)]).toEqual([
      TYPED,
      ["images/park.png"],
      null,
    ]);
    expect(readFileSync(at("../forkline.layout.json"), "utf8")).toContain("A note");
  });

  test("stays paused while it fills slowly, and keeps Saved words that its older copy lacks", async () => {
    const { server, client, at, read } = await linked(FILES, IMPATIENT);
    const copy = newFolder();
    cpSync(at(""), copy, { recursive: true });
    client.type("north 1", " typed");
    await client.saved();
    moveContents(at(""), newFolder());
    await asked(server, "empty");
    for (const name of ["script.rpy", "two.rpy", "screens.rpy", "images"])
      renameSync(join(copy, name), at(name));
    expect((await asked(server, "deleted")).paths).toEqual(["three.rpy"]);
    moveContents(copy, at(""));
    await until(() => client.connection.trouble === null);
    await client.saved();
    expect([read(), client.text("three.rpy")]).toEqual([TYPED, chapter("three")]);
  });

  test("is asked about again after a crash, in the terminal too, and can be filled from Forkline", async () => {
    const game = scratchGame(FILES);
    let server = await serve({ game });
    onTestFinished(async () => void (await server.stop()));
    const client = await server.connect();
    moveContents(join(game, "game"), newFolder());
    client.type("north 1", " typed");
    const question = await asked(server, "empty");
    server.closeClients();
    await server.kill();
    server = await server.startAgain();
    expect(await questionOf(server)).toEqual(question);
    await until(() => server.output.stderr.includes("is paused: it holds no scripts"));
    await answer(server, question, "write-back");
    await server.connect();
    expect(readFileSync(join(game, "game/script.rpy"), "utf8")).toBe(TYPED);
    expect(readFileSync(join(game, "game/screens.rpy"), "utf8")).toBe(SCREENS);
  });
});

test("a server that starts while game/ is away opens the same project, and takes it up when it is back", async () => {
  const { folder, server, client, at, read } = await linked(FILES, IMPATIENT);
  renameSync(at(""), join(folder, "away"));
  client.type("north 1", " typed");
  await asked(server, "gone");
  await server.stop();
  const again = await serveHere({ folder, data: server.data, ...IMPATIENT });
  expect(again.project).toBe(server.project);
  await asked(again, "gone");
  renameSync(join(folder, "away"), at(""));
  await again.connect();
  expect(read()).toBe(TYPED);
});

describe("a mass deletion", () => {
  test("waits for the owner's word, even when it goes file by file", async () => {
    const { server, client, at } = await linked(FILES);
    for (const name of ["two.rpy", "three.rpy", "screens.rpy"]) {
      rmSync(at(name));
      await sleep(200);
    }
    const question = await asked(server, "deleted");
    expect(client.text("screens.rpy")).toBe(SCREENS);
    const post = async (body: object, key = server.key) =>
      (await server.fetch("POST", `/api/projects/${server.project}/folder`, body, { key })).status;
    const accept = { question: question.id, choice: "accept" };
    expect(await post(accept, (await server.share("editor")).key)).toBe(403);
    expect(await post({ ...accept, question: "older" })).toBe(409);
    expect(await post({ ...accept, choice: "unlink" })).toBe(400);
    expect([await post(accept), await post(accept)]).toEqual([204, 409]);
    await until(() => client.project.scripts().size === 1);
    expect(await historyText(server)).toContain(SCREENS);
  });

  test("of images waits too, and an answer does not cover what went after it was asked for", async () => {
    const images = Object.fromEntries(
      [1, 2, 3, 4].map((number) => [`images/${number}.png`, `image ${number}`]),
    );
    const { server, client, at } = await linked({ ...FILES, ...images }, IMPATIENT);
    for (const path of Object.keys(images)) rmSync(at(path));
    const question = await asked(server, "deleted");
    rmSync(at("images/park.png"));
    await expect(answer(server, question, "accept")).rejects.toThrow("409");
    expect(client.project.assetPaths()).toHaveLength(5);
  });

  test("is not seen in files that were only renamed, or in a character's new name", async () => {
    const spoken = STORY.replaceAll('    "', '    e "');
    const { client, at } = await linked({ ...FILES, "script.rpy": spoken });
    mkdirSync(at("story"));
    for (const name of ["two.rpy", "three.rpy", "screens.rpy"])
      renameSync(at(name), at(`story/${name}`));
    writeFileSync(at("script.rpy"), spoken.replaceAll('e "', 'eileen "'));
    await until(() => client.text()?.includes("eileen") && client.text("story/screens.rpy"));
    expect(client.connection.trouble).toBeNull();
  });
});

describe("another game at the same path", () => {
  async function swapped() {
    const game = await linked(FILES, IMPATIENT);
    const moved = putOtherGame(game.folder);
    game.client.type("north 1", " typed");
    await until(() => game.client.connection.trouble || game.client.connection.saved);
    const expectUntouched = () => {
      expect(readdirSync(game.folder, { recursive: true }).sort()).toEqual([
        "game",
        "game/screens.rpy",
        "game/script.rpy",
      ]);
      expect(game.read()).toBe(OTHER_GAME["script.rpy"]);
    };
    expectUntouched();
    return { ...game, moved, expectUntouched, question: await asked(game.server, "other-game") };
  }

  test("is not written into, and syncing resumes when the game is back", async () => {
    const { folder, moved, client, at, read } = await swapped();
    rmSync(folder, { recursive: true });
    renameSync(moved, folder);
    await client.saved();
    expect(read()).toBe(TYPED);
    writeFileSync(at("later.rpy"), chapter("later"));
    await until(() => client.text("later.rpy"));
  });

  test("can take the project over, with the old story in History", async () => {
    const { server, client, question, expectUntouched } = await swapped();
    await answer(server, question, "accept");
    await client.saved();
    expectUntouched();
    expect(await download(server)).toEqual(OTHER_GAME);
    expect(await historyText(server)).toContain(TYPED);
  });

  test("can be left to a project of its own", async () => {
    const { folder, server, client, question, expectUntouched } = await swapped();
    await answer(server, question, "unlink");
    await client.saved();
    const other = await server.api("POST", "/folders", { folder });
    expect([(await download(server))["script.rpy"], await download(server, other.id)]).toEqual([
      TYPED,
      OTHER_GAME,
    ]);
    expect(await server.api("GET", `/projects/${server.project}`)).toMatchObject({ linked: false });
    expectUntouched();
  });

  test("can be left, with the project following its game", async () => {
    const { server, client, moved, question, expectUntouched } = await swapped();
    await expect(
      answer(server, question, "move", { folder: join(moved, "absent") }),
    ).rejects.toThrow("no folder");
    await expect(answer(server, question, "move", { folder: newFolder() })).rejects.toThrow(
      "no Ren'Py script",
    );
    await answer(server, question, "move", { folder: moved });
    await client.saved();
    expect(readFileSync(join(moved, "game/script.rpy"), "utf8")).toBe(TYPED);
    expectUntouched();
  });

  test("is noticed at the start, though each is a clean repository", async () => {
    const folder = scratchGame(FILES);
    repository(folder);
    const first = await serveHere({ folder });
    await first.connect();
    await first.stop();
    putOtherGame(folder);
    const git = repository(folder);
    const server = await serveHere({ folder, data: first.data, ...IMPATIENT });
    expect([(await download(server))["script.rpy"], git.status()]).toEqual([STORY, ""]);
    await asked(server, "other-game");
  });

  test("is noticed when it is copied over the first", async () => {
    const { server, at } = await linked(FILES, IMPATIENT);
    cpSync(join(scratchGame(OTHER_GAME), "game"), at(""), { recursive: true });
    for (const name of ["two.rpy", "three.rpy"]) rmSync(at(name));
    await asked(server, "other-game");
  });

  test("is noticed by its name when most of the first one's files are left, but a new name alone is not", async () => {
    const named = (name: string) => `define config.save_directory = "${name}"\n`;
    const files = { ...FILES, "two.rpy": chapter("two", 80), "options.rpy": named("harbour") };
    const { server, client, at } = await linked(files, IMPATIENT);
    writeFileSync(at("options.rpy"), named("harbour-2"));
    await until(() => client.text("options.rpy") === named("harbour-2"));
    cpSync(join(scratchGame({ ...OTHER_GAME, "options.rpy": named("mars") }), "game"), at(""), {
      recursive: true,
    });
    await asked(server, "other-game");
  });

  test("is not seen in a fresh copy of the same game", async () => {
    const { folder, client, at, read } = await linked(FILES, IMPATIENT);
    rmSync(folder, { recursive: true });
    renameSync(scratchGame({ ...FILES, "two.rpy": chapter("two", 5) }), folder);
    client.type("north 1", " typed");
    await client.saved();
    expect([read(), client.text("two.rpy"), existsSync(at("three.rpy"))]).toEqual([
      TYPED,
      chapter("two", 5),
      true,
    ]);
  });
});
