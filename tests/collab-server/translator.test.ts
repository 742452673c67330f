import { expect, onTestFinished, test } from "vitest";
import * as Y from "yjs";
import {
  addLanguage,
  exportScripts,
  runCommand,
  sourceStrings,
  translatableLines,
  translateLine,
  translateString,
} from "../../codegen/index.ts";
import { Comments, PLAIN_FORMAT } from "../../graph-model/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { recordEdits, WordUndoManager } from "../../merge/index.ts";
import { hasPostgres, NEEDS_POSTGRES, startPostgres } from "../support/postgres.ts";
import { type Client, scratchGame, until } from "../support/server.ts";
import { translatedGame } from "../support/translations.ts";
import { download, serveHere } from "./support.ts";

async function translatorOf(language: string) {
  const live = await translatedGame();
  runCommand(live, (draft) => addLanguage(draft, "german"));
  const fonts = 'translate french python:\n    gui.text_font = "a.ttf"\n';
  const files = {
    ...Object.fromEntries(exportScripts(live.project)),
    "tl/french/fonts.rpy": fonts,
  };
  const server = await serveHere({ folder: scratchGame(files) });
  const link = await server.share("translator", { language });
  return { server, link, join: () => server.connect({ key: link.key }) };
}

/** Edits as a translator's page does. */
function translating(client: Client, language: string) {
  const live = new LiveStory(client.project);
  const origin = {};
  recordEdits(live, undefined, () => true);
  return {
    undo: new WordUndoManager(client.project, origin),
    line: (at: number, text: string) =>
      runCommand(
        live,
        (draft) => translateLine(draft, language, translatableLines(draft.story)[at], text),
        origin,
      ),
    choice: (text: string) =>
      runCommand(
        live,
        (draft) => translateString(draft, language, sourceStrings(draft.story)[1], text),
        origin,
      ),
  };
}

test("a translator changes their language, starts its files, and takes that back", async () => {
  const { server, join } = await translatorOf("dutch");
  const before = await download(server);
  const client = await join();
  const { line, choice, undo } = translating(client, "dutch");
  line(0, 'Het is {i}"eb"{/i}, [e].');
  line(0, "Het is eb.");
  choice("Lopen");
  await client.saved();
  expect((await download(server))["tl/dutch/script.rpy"]).toMatch(
    /e "Het is eb."[\s\S]*new "Lopen"/,
  );
  while (undo.undo());
  await client.saved();
  expect(await download(server)).toEqual(before);
  undo.redo();
  await client.saved();
  expect((await download(server))["tl/dutch/script.rpy"]).toContain("Het is");
});

test("two translators who fill one string at once leave one translation of it", async () => {
  const { server, join } = await translatorOf("dutch");
  const clients = [await join(), await join()];
  for (const client of clients) translating(client, "dutch").choice("Lopen");
  for (const client of clients) await client.saved();
  expect((await download(server))["tl/dutch/script.rpy"].match(/old "Walk"/g)).toHaveLength(1);
});

const addSection = ({ project }: Client, file: string, insert: string) =>
  project.addSection("added", { file, order: "zz" }, [{ insert }]);
const inFrench = (text: string) => (client: Client) => addSection(client, "tl/french/x.rpy", text);
const typing = (after: string, words: string) => (client: Client) => client.type(after, words);

const REFUSED: Record<string, (client: Client) => unknown> = {
  "the story": typing('label island:\n    e "It', "!"),
  "another language": typing("translate german strings:\n", "\n"),
  "another language's block in their own file": inFrench('translate german x:\n    "Nein"\n'),
  "the original language's strings": inFrench(
    'translate None strings:\n    old "a"\n    new "b"\n',
  ),
  "a file outside their folder": (client) => addSection(client, "extra.rpy", "# a\n"),
  "a Python file": (client) => addSection(client, "tl/french/x_ren.py", "# a\n"),
  "a Python block": inFrench("init python:\n    x = 1\n"),
  "the language's own Python": typing('"a.ttf"', "; x = 1"),
  "a label": inFrench("label splashscreen:\n    return\n"),
  "a line of Python in a block": typing('"fr0"\n', "    $ x = 1\n"),
  "a jump in a block": typing('"fr0"\n', "    jump island\n"),
  "a call as the speaker": typing('"fr0"\n', '    f() "x"\n'),
  "an argument of a line": typing('"fr0"', " (what_size=f())"),
  "a transition of a line": typing('"fr0"', " with f()"),
  "a call in a field": typing('"fr0', "[f()]"),
  "a call in a field, spelled with an escape": typing('"fr0', "\\u005bf()]"),
  "a call that is filled in the second time": typing('"fr0', "[[f()]"),
  "a link that calls": typing('"fr0', "{a=call:island}x{/a}"),
  "a call in a string": typing('new "fr Walk', "[f()]"),
  "a call that its own old line vouches for": inFrench(
    'translate french strings:\n    old "[f()]"\n    new "[f()]!"\n',
  ),
  "an expression after a string": typing('new "fr Walk"', " + f()"),
  "an f-string": inFrench('translate french strings:\n    old "a"\n    new f"{f()}"\n'),
  "a comment that switches checks off": inFrench("# forkline: disable syntax\n"),
  "a carriage return in a comment": inFrench("# a\r$ x = 1\n"),
  "a syntax error": typing('"fr0', '"'),
  "bytes that the text does not show": (client) => {
    const { text } = client.section('"fr0"');
    text.insert(text.toString().indexOf("fr0"), "é", { bytes: "é:220a" });
  },
  "a section of the story, moved to their folder": (client) =>
    client.project.moveSection(client.section("label island:").id, {
      file: "tl/french/x.rpy",
      order: "a0",
    }),
  "a section that an undo would bring in": (client) =>
    client.project.doc.transact(() => {
      inFrench("init python:\n    x = 1\n")(client);
      client.project.removeSection("added");
    }),
  "a file's encoding": ({ project }) =>
    project.files.set("tl/french/script.rpy", { ...PLAIN_FORMAT, encoding: "utf-16le" }),
  "an asset": ({ project }) => project.assets.set("tl/french/x.py", { size: 1, revision: "1" }),
  "the map": ({ project }) => project.positions.set("a", { x: 1, y: 1 }),
  "the project's name": ({ project }) => project.meta.set("name", "Mine"),
  "a rename for the server to carry out": ({ project }) =>
    project.doc.getArray("trail").push([{ kind: "rename", from: "island", to: "x" }]),
};

test("the server takes nothing else from a translator, and no teammate ever sees it", async () => {
  const { server, join } = await translatorOf("french");
  const editor = await server.connect();
  const before = Y.encodeSnapshot(Y.snapshot(editor.project.doc));
  for (const [what, edit] of Object.entries(REFUSED)) {
    const client = await join();
    client.project.doc.transact(() => edit(client));
    await until(() => client.connection.ended || client.connection.saved);
    expect.soft(client.connection.ended, what).toMatch(/goes beyond translating french/);
    client.close();
  }
  for (const { project } of [editor, await server.connect()])
    expect(Y.encodeSnapshot(Y.snapshot(project.doc))).toEqual(before);

  // Nor when it was done offline, among edits that are allowed.
  const client = await join();
  client.connection.provider.disconnect();
  client.type('"fr0', " bien");
  REFUSED["a Python block"](client);
  client.connection.provider.connect();
  await until(() => client.connection.ended);
  editor.type('"fr2', " aussi");
  await editor.saved();
  const honest = await join();
  translating(honest, "french").line(0, "La mer est basse.");
  await honest.saved();
  expect((await download(server))["tl/french/script.rpy"]).toMatch(
    /"La mer est basse."[\s\S]*aussi/,
  );
});

test("a translator cannot comment, upload or share", async () => {
  const { server, link } = await translatorOf("french");
  const { key } = link;
  for (const route of ["assets", "versions", "links", "imports"]) {
    const response = await server.fetch(
      "POST",
      `/api/projects/${server.project}/${route}`,
      {},
      { key },
    );
    expect(response.status, route).toBe(403);
  }
  const client = await server.connect({ key, document: "comments", writable: false });
  const denied = new Promise((resolve) => {
    client.connection.provider.messageHandlers[2] = resolve;
  });
  const anchor = { on: "node" as const, section: "s", characters: [], quote: "", unique: true };
  new Comments(client.project.doc).start(anchor, { id: "", name: "", color: "" }, "Hello");
  await denied;
  const reader = await server.connect({ document: "comments" });
  expect(new Comments(reader.project.doc).threads()).toEqual([]);
});

test("a new role holds for sockets that are open", async () => {
  const { server, link, join } = await translatorOf("french");
  const path = `/api/projects/${server.project}/links/${link.id}`;
  const client = await join();
  const change = async (rights: object) => {
    const socket = client.connection.provider.ws;
    expect(await (await server.fetch("PATCH", path, rights)).json()).toMatchObject(rights);
    await until(() => client.connection.provider.ws !== socket && client.connection.online);
  };
  await change({ role: "editor", language: null });
  client.type('label island:\n    e "It', " really");
  await client.saved();
  await change({ role: "translator", language: "german" });
  client.type('"fr0', "!");
  await until(() => client.connection.ended);
  const files = await download(server);
  expect(files["script.rpy"]).toContain("It really is");
  expect(files["tl/french/script.rpy"]).toContain('"fr0"');

  const wrong = [
    { role: "owner" },
    { role: "translator" },
    { role: "viewer", language: "french" },
    ...["None", "../x", "French"].map((language) => ({ role: "translator", language })),
  ];
  for (const body of wrong)
    expect((await server.fetch("PATCH", path, body)).status, JSON.stringify(body)).toBe(400);
  expect((await server.fetch("PATCH", path, { role: "editor" }, link)).status).toBe(403);
  expect((await server.fetch("PATCH", `${path}x`, { role: "editor" })).status).toBe(404);
});

test.skipIf(!hasPostgres)(
  `on PostgreSQL, a link from database format 2 can become a translator's (${NEEDS_POSTGRES})`,
  async () => {
    const { openStore } = await import("../../collab-server/storage/store.ts");
    const { restoreBackup } = await import("../../collab-server/storage/backup.ts");
    const cluster = await startPostgres();
    onTestFinished(() => cluster.remove());
    const options = { data: "", database: await cluster.newDatabase() };
    const earlier = await openStore(options);
    const [{ id }] = await restoreBackup(
      "tests/fixtures/formats/database-2.db",
      earlier.database,
      {},
    );
    // The tables as that format left them.
    await earlier.database.query("ALTER TABLE links DROP COLUMN language");
    for (const table of ["playtests", "routes"])
      await earlier.database.query(`DROP TABLE ${table}`);
    await earlier.database.query("UPDATE format SET version = 2");
    await earlier.database.close();
    const { links, database } = await openStore(options);
    onTestFinished(() => database.close());
    const [link] = await links.of(id);
    expect(link).toMatchObject({ role: "viewer", language: null });
    const rights = { role: "translator", language: "french" } as const;
    await links.setRole(id, link.id, rights);
    expect(await links.inForce(link.id)).toMatchObject(rights);
  },
);
