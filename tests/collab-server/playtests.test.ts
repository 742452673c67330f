import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PLAYTEST_LIMITS } from "../../collab-server/protocol.ts";
import { locate } from "../../editor/comments/anchors.ts";
import { Comments } from "../../graph-model/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { runs } from "../importer/support.ts";
import { rpaOf } from "../support/rpa.ts";
import { scratchGame, serve, type TestServer, until } from "../support/server.ts";

const SCRIPT = `label start:
    # The butler did it.
    "Again."
    "Again." # twice
    menu:
        "Well?"
        "Tea":
            jump tea
        "Cake":
            return

label tea:
    "Hot."
`;

let server: TestServer;
let project: string;
beforeAll(async () => {
  const files = {
    "script.rpy": SCRIPT,
    "a #1.png": "loose",
    "b.rpa": rpaOf({ "b.ogg": "packed" }),
  };
  server = await serve({ game: scratchGame(files) });
  project = `/projects/${server.project}`;
});
afterAll(() => server.stop());

async function begin(request = {}) {
  const { id, url } = await server.api("POST", `${project}/playtests`, request);
  const ask = (method: string, path: string, body?: object) =>
    server.fetch(method, new URL(url).pathname + path, body, { key: "" });
  const manifest = await (await ask("GET", "game.json")).json();
  const [[, [start, tea]]] = manifest.scripts;
  return { id, key: url.split("/").at(-2), ask, manifest, start, tea };
}

describe("a playtest link", () => {
  test("gives the game without comments, and opens nothing else", async () => {
    const { key, ask, manifest } = await begin();
    expect(JSON.stringify(manifest)).not.toMatch(/butler|twice/);
    const contents = manifest.files.map(async ([, { address }]) =>
      (await ask("GET", address)).text(),
    );
    expect(await Promise.all(contents)).toEqual(["loose", "packed"]);
    expect((await ask("GET", "")).headers.get("set-cookie")).toBeNull();
    for (const path of ["/projects", project, `${project}/versions`, `${project}/export`])
      expect((await server.fetch("GET", `/api${path}`, undefined, { key })).status).toBe(401);
    expect((await server.fetch("GET", `/enter?key=${key}`)).status).toBe(401);
    expect((await server.fetch("GET", `/play/${server.key}/game.json`)).status).toBe(401);
  });

  test("is made only by the owner, for a version and a scene that exist, and can be ended", async () => {
    const make = async (body: object, key = server.key) =>
      (await server.fetch("POST", `/api${project}/playtests`, body, { key })).status;
    expect(await make({}, (await server.share("editor")).key)).toBe(403);
    expect([await make({ scene: "nowhere" }), await make({ version: "none" })]).toEqual([400, 400]);
    const { id, ask, manifest, tea } = await begin({ scene: "tea" });
    expect(manifest.playtest.start).toEqual({ section: tea.id, line: 0 });
    await server.api("POST", `${project}/playtests/${id}/end`);
    for (const path of ["", "game.json", manifest.files[0][1].address])
      expect((await ask("GET", path)).status).toBe(401);
  });

  test("records each visit once, by the story's own words, and forgets it on request", async () => {
    const { id, ask, start, tea } = await begin();
    const choice = (index: number) => ({ spot: { section: start.id, line: 4 }, index });
    const stop = { section: tea.id, line: 1 };
    await ask("PUT", "routes/one", { choices: [choice(2)], stop: null });
    await ask("PUT", "routes/one", { choices: [choice(1), choice(1)], stop });
    await ask("PUT", "routes/two", {
      choices: [choice(1), choice(9)],
      stop: { ...stop, section: "<b>" },
    });
    await ask("PUT", "routes/three", { choices: [choice(2)], stop });
    await ask("DELETE", "routes/three");
    const long = { choices: Array(PLAYTEST_LIMITS.choices + 1).fill(choice(1)), stop };
    expect((await ask("PUT", "routes/four", long)).status).toBe(400);
    expect(await server.api("GET", `${project}/playtests/${id}/routes`)).toMatchObject({
      visits: 2,
      choices: [{ caption: "Tea", count: 2 }],
      stops: [{ count: 1 }],
    });
  });

  test("serves its version after an edit, and puts notes and crashes on their lines", async () => {
    const version = await server.api("POST", `${project}/versions`, { name: "Beta" });
    const [fixed, live] = [await begin({ version: version.id }), await begin()];
    const writer = await server.connect();
    writer.project.section(live.start.id).text.insert("label start:\n".length, '    "New."\n');
    writer.project.section(live.tea.id).text.insert("label tea:\n".length, '    "Poured."\n');
    await writer.saved();
    expect(await (await fixed.ask("GET", "game.json")).text()).not.toContain("New.");
    expect(await (await live.ask("GET", "game.json")).text()).toContain("New.");

    const place = { section: fixed.tea.id, line: 1, code: '    "Hot."' };
    await fixed.ask("POST", "notes", { text: "<b>Ouch</b>", name: "Kim", place, play: "abc" });
    const again = { section: live.start.id, line: 4, code: '    "Again."' };
    const crash = { text: "NameError", isCrash: true, place: again };
    for (const _ of [1, 2]) expect((await live.ask("POST", "notes", crash)).status).toBe(204);
    const comments = new Comments((await server.connect({ document: "comments" })).project.doc);
    await until(() => comments.threads().length > 1);
    const story = new LiveStory(writer.project);
    expect(
      comments
        .threads()
        .map(({ anchor, messages: [{ author, text, play }] }) => [
          locate(story, anchor).code,
          author.name,
          text,
          play,
        ]),
    ).toEqual([
      ['"Hot."', "Playtester Kim", "<b>Ouch</b>", "abc"],
      ['"Again." # twice', "A playtester", "The game crashed: NameError", undefined],
    ]);
  });

  test("takes a damaged note or route, or refuses it with a reason, and stays readable", async () => {
    let playtest = await begin();
    const spot = { section: playtest.start.id, line: 4 };
    const sound = {
      notes: {
        text: "Hm",
        name: "Kim",
        isCrash: false,
        place: { ...spot, code: "menu:" },
        play: "a",
      },
      "routes/one": { choices: [{ spot, index: 1 }], stop: spot },
    };
    const odd = fc.oneof(
      fc.constantFrom('""', "-1", "0", "1e15", "1e999", "0.5", "null", "[]", "{}", ","),
      fc.constantFrom('"__proto__"', '"\\ud800"', '"\\u0000"', '"\\n"', "[".repeat(20_000)),
      fc.json({ maxDepth: 2 }),
    );
    const slips = fc.array(fc.noBias(fc.tuple(fc.nat(99), odd)), { minLength: 1, maxLength: 2 });
    const statuses: number[] = [];
    const law = fc.asyncProperty(
      fc.constantFrom(...Object.keys(sound)),
      slips,
      async (path, all) => {
        // Each link takes only a few notes at once.
        if (statuses.length % 10 === 9) playtest = await begin();
        const parts = JSON.stringify(sound[path]).split(/((?<=:)(?:"[^"]*"|\w+))/);
        for (const [at, value] of all) parts[(2 * at + 1) % (parts.length - 1)] = value;
        const method = path === "notes" ? "POST" : "PUT";
        const answer = await playtest.ask(method, path, Buffer.from(parts.join("")));
        statuses.push(answer.status);
        if (answer.status !== 204) expect(await answer.json()).toHaveProperty("error");
        expect([204, 400]).toContain(answer.status);
        const tally = await server.api("GET", `${project}/playtests/${playtest.id}/routes`);
        for (const { caption } of tally.choices) expect(SCRIPT).toContain(caption);
      },
    );
    await fc.assert(law, runs(120));
    expect(new Set(statuses)).toEqual(new Set([204, 400]));
    const comments = new Comments((await server.connect({ document: "comments" })).project.doc);
    const story = new LiveStory((await server.connect()).project);
    for (const { anchor, messages } of comments.threads()) {
      expect(messages[0].author.name).toMatch(/^(A playtester|Playtester .+)$/);
      locate(story, anchor);
    }
  });

  test("limits the size and the rate of notes", async () => {
    const { ask } = await begin();
    const send = async (text: string) => (await ask("POST", "notes", { text })).status;
    expect(await send("x".repeat(PLAYTEST_LIMITS.noteLength + 1))).toBe(400);
    expect(await send("x".repeat(100_000))).toBe(413);
    expect(await Promise.all(Array.from({ length: 100 }, () => send(" ")))).toContain(429);
  });
});
