import { randomBytes } from "node:crypto";
import { describe, expect, test } from "vitest";
import { CONFLICT_MARK, restoreSnapshot } from "../../merge/index.ts";
import { until } from "../support/server.ts";
import { assetUrl, download, GAME, label, linked, SCRIPT, serveHere, zipOf } from "./support.ts";

describe("projects", () => {
  test("a zip, a script and a .forkline file each become a project, and come back unchanged", async () => {
    const server = await serveHere();
    expect(await download(server)).toEqual(GAME);
    const script = await server.api("POST", "/projects?file=one.rpy", Buffer.from(SCRIPT));
    expect([script.name, await download(server, script.id)]).toEqual([
      "one",
      { "one.rpy": SCRIPT },
    ]);
    const bundle = await server.fetch(
      "GET",
      `/api/projects/${server.project}/export?format=forkline`,
    );
    const copy = await server.api(
      "POST",
      "/projects?file=x.forkline",
      new Uint8Array(await bundle.arrayBuffer()),
    );
    expect([copy.name, await download(server, copy.id)]).toEqual(["Story", GAME]);
  });

  test.each([
    ["notes.txt", Buffer.from("x"), /not a game/],
    ["a.zip", Buffer.from("not a zip"), /damaged/],
    ["a.zip", zipOf({ "script.rpyc": "" }), /only compiled/],
    ["a.zip", zipOf({ "a.rpy": "", "../../b.rpy": "" }), /outside the project/],
    ["a.rpy&encoding=klingon", Buffer.from(""), /not an encoding/],
  ])("uploading %s is refused with its cause, and leaves no project", async (file, body, cause) => {
    const server = await serveHere();
    const response = await server.fetch("POST", `/api/projects?file=${file}`, body);
    expect([response.status, await response.json()]).toEqual([
      400,
      { error: expect.stringMatching(cause) },
    ]);
    expect(await server.api("GET", "/projects")).toHaveLength(1);
  });

  test("a new name reaches open pages, and stays text in the download's header", async () => {
    const server = await serveHere();
    const client = await server.connect();
    await server.api("PATCH", `/projects/${server.project}`, { name: 'Été "1"\r\nX: y' });
    await until(() => client.project.name === 'Été "1" X: y');
    const { headers } = await server.fetch("HEAD", `/api/projects/${server.project}/export`);
    expect(headers.get("content-disposition")).toBe(
      `attachment; filename="_t_ _1_ X_ y.zip"; filename*=UTF-8''%C3%89t%C3%A9%20_1_%20X_%20y.zip`,
    );
    await expect(server.api("PATCH", `/projects/${server.project}`, { name: " " })).rejects.toThrow(
      "cannot be empty",
    );
  });

  test("a duplicate of a linked project has its assets and comments, and a life of its own", async () => {
    const { server, read } = await linked();
    const comments = await server.connect({ document: "comments" });
    comments.project.doc.getText("any").insert(0, "A remark");
    await comments.saved();
    const {
      id: project,
      name,
      linked: isLinked,
    } = await server.api("POST", `/projects/${server.project}/duplicate`);
    const copy = await server.connect({ project });
    copy.type("One", "!");
    await copy.saved();
    expect([name, isLinked, read()]).toEqual(["story (copy)", false, SCRIPT]);
    expect(await download(server, project)).toEqual({
      ...GAME,
      "script.rpy": SCRIPT.replace("One", "One!"),
    });
    expect(
      (await server.connect({ project, document: "comments" })).project.doc
        .getText("any")
        .toString(),
    ).toBe("A remark");
  });

  test("deleting closes a project, recovering brings it back, and purging leaves the folder alone", async () => {
    const { server, client, read } = await linked();
    const path = `/projects/${server.project}`;
    client.type("One", "!");
    await client.saved();
    await expect(server.api("POST", `${path}/purge`)).rejects.toThrow("409");
    await server.api("DELETE", path);
    await until(() => client.connection.ended?.includes("deleted"));
    await expect(server.api("GET", path)).rejects.toThrow("404");
    expect(await server.api("GET", "/projects")).toMatchObject([{ deleted: expect.any(Number) }]);
    await server.api("POST", `${path}/recover`);
    expect((await server.connect()).text()).toContain("One!");
    await server.api("DELETE", path);
    await server.api("POST", `${path}/purge`);
    expect([
      await server.api("GET", "/projects"),
      await server.store.log.after(server.project, 0),
    ]).toEqual([[], []]);
    expect([read(), read("images/park.png")]).toEqual([SCRIPT.replace("One", "One!"), "a park"]);
  });

  test("a project leaves memory when everyone has left, with a version and a compacted log", async () => {
    const server = await serveHere({ lingerMs: 0 });
    const client = await server.connect();
    for (let count = 0; count < 25; count++) {
      client.type("One", "!");
      await client.saved();
    }
    client.close();
    await until(async () =>
      (await (await server.fetch("GET", "/api/metrics")).text()).includes(
        "\nforkline_open_projects 0\n",
      ),
    );
    expect(await server.store.log.after(server.project, 0)).toHaveLength(2);
    expect(await server.api("GET", `/projects/${server.project}/versions`)).toMatchObject([
      { changed: ["start"] },
      { name: "First version" },
    ]);
    expect((await server.connect()).text()).toBe(client.text());
  });
});

describe("assets", () => {
  test.each(["stored", "linked"])("a %s asset is served in ranges", async (kind) => {
    const film = randomBytes(2_500_000);
    const { server, client } = await linked(
      kind === "linked" ? { ...GAME, "film.webm": film } : GAME,
    );
    if (kind === "stored")
      client.project.assets.set(
        "film.webm",
        await server.api("POST", `/projects/${server.project}/assets`, film),
      );
    const project = server.project;
    await client.saved();
    const from =
      kind === "stored" ? (await server.api("POST", `/projects/${project}/duplicate`)).id : project;
    const get = (Range: string) =>
      server.fetch("GET", assetUrl(from, client, "film.webm"), undefined, { headers: { Range } });
    for (const [range, start, end] of [
      ["0-0", 0, 1],
      ["1048570-2097160", 1048570, 2097161],
      ["-5", 2_499_995, 2_500_000],
      ["2499990-", 2_499_990, 2_500_000],
    ] as const) {
      const response = await get(`bytes=${range}`);
      expect([response.status, response.headers.get("content-range")]).toEqual([
        206,
        `bytes ${start}-${end - 1}/2500000`,
      ]);
      expect(Buffer.from(await response.arrayBuffer()).equals(film.subarray(start, end))).toBe(
        true,
      );
    }
    expect((await get("bytes=2500000-")).status).toBe(416);
    expect(Buffer.from(await (await get("lines=1")).arrayBuffer()).equals(film)).toBe(true);
  });

  test("no upload is served as a page or a script", async () => {
    const server = await serveHere();
    const { revision } = await server.api(
      "POST",
      `/projects/${server.project}/assets`,
      Buffer.from("<script></script>"),
    );
    for (const [name, type] of [
      ["a.html", "application/octet-stream"],
      ["a.js", "application/octet-stream"],
      ["a.svg", "image/svg+xml; charset=utf-8"],
    ]) {
      const { headers } = await server.fetch(
        "GET",
        `/api/projects/${server.project}/assets/${revision}/${name}`,
      );
      expect([headers.get("content-type"), headers.get("x-content-type-options")]).toEqual([
        type,
        "nosniff",
      ]);
      expect(headers.get("content-security-policy")).toMatch(/^sandbox; default-src 'none'/);
    }
  });
});

describe("history", () => {
  test("a version names the first labels that changed, in the order of the script", async () => {
    const names = [..."zyxwvutsrqpo"].map((letter) => `${letter}_part`);
    const { server, client } = await linked({
      "script.rpy": names.map((name) => `label ${name}:\n    "In ${name}"\n`).join(""),
    });
    for (const name of names.toReversed()) client.type(`In ${name}`, "!");
    await client.saved();
    expect(await server.api("POST", `/projects/${server.project}/versions`)).toMatchObject({
      changed: names.slice(0, 5),
      changedCount: 12,
    });
  });

  test("says who changed which label, and restores one as a new edit", async () => {
    const server = await serveHere();
    const path = `/projects/${server.project}/versions`;
    const [owner, guest] = [
      await server.connect(),
      await server.connect({ key: (await server.share("editor", { label: "Guest" })).key }),
    ];
    owner.connection.provider.awareness.setLocalStateField("user", { name: "Writer" });
    owner.type("One", " more");
    guest.project.removeSection(guest.section("Five").id);
    await Promise.all([owner.saved(), guest.saved()]);
    const named = await server.api("POST", path, { name: "Draft" });
    expect(named).toMatchObject({
      name: "Draft",
      authors: ["Writer", "Guest"],
      changed: ["start", "ending"],
    });
    expect((await server.api("POST", path)).id).toBe(named.id);
    const { sections } = await server.api("GET", `${path}/${named.id}/changes`);
    expect(sections).toMatchObject([
      {
        title: "start",
        kind: "changed",
        authors: ["Writer"],
        before: label("start", "One.", "Two."),
        after: label("start", "One more.", "Two."),
      },
      { title: "ending", kind: "removed", authors: ["Guest"] },
    ]);

    const [, first] = await server.api("GET", path);
    const snapshot = await server.api("GET", `${path}/${first.id}`);
    owner.project.doc.transact(() =>
      restoreSnapshot(owner.project, snapshot, [sections[1].section]),
    );
    await owner.saved();
    await until(() => guest.text() === SCRIPT.replace("One", "One more"));
    expect(
      (await server.api("GET", `${path}/current/changes?from=${first.id}`)).sections,
    ).toMatchObject([{ title: "start" }]);
    expect(await server.api("PATCH", `${path}/${named.id}`, { name: null })).toMatchObject({
      name: null,
    });
    await expect(server.api("GET", `${path}/absent/changes`)).rejects.toThrow("404");
  });

  test("old automatic versions thin out, and their authors are not forgotten", async () => {
    const server = await serveHere();
    const path = `/projects/${server.project}/versions`;
    const client = await server.connect();
    const edit = async (author: string, name: string | null) => {
      client.connection.provider.awareness.setLocalStateField("user", { name: author });
      client.type("One", "!");
      await client.saved();
      await server.api("POST", path, { name });
    };
    for (const [author, name] of [
      ["A", "Kept"],
      ["B", null],
      ["C", null],
    ])
      await edit(author as string, name);
    const [{ time }] = (await server.api("GET", path)).reverse();
    await server.store.database.query("UPDATE versions SET time = time - ?", time);
    await edit("D", null);
    expect(await server.api("GET", path)).toMatchObject([
      { authors: ["D"] },
      { authors: ["C", "B"] },
      { name: "Kept" },
      { name: "First version" },
    ]);
  });
});

describe("dropping a newer game on a project", () => {
  test("shows what will change, then merges with what was typed meanwhile", async () => {
    const server = await serveHere();
    const path = `/projects/${server.project}/imports`;
    const client = await server.connect();
    const { id } = client.section("Three");
    client.type("Five", " of ours");
    await client.saved();
    const newer = {
      "script.rpy": label("start", "One.", "Two.") + label("ending", "Five of theirs."),
      "two.rpy": label("middle", "Three.", "4."),
      "audio/rain.ogg": "rain",
    };
    const preview = await server.api("POST", `${path}?file=new.zip`, zipOf(newer));
    expect(preview).toMatchObject({
      sections: [
        { title: "ending" },
        { title: "middle", movedFrom: "script.rpy", file: "two.rpy" },
      ],
      assets: [
        { path: "audio/rain.ogg", kind: "added" },
        { path: "images/park.png", kind: "removed" },
      ],
      conflicts: ["script.rpy"],
    });
    expect(await download(server)).toEqual({ ...GAME, "script.rpy": client.text() });

    client.type("Three", " typed");
    await client.saved();
    await server.api("POST", `${path}/${preview.id}`, { author: "Programmer" });
    expect(await download(server)).toEqual({
      ...newer,
      "script.rpy": newer["script.rpy"].replace(
        '"Five',
        `${CONFLICT_MARK}\n    #| "Five of ours."\n    # The disk has the line below instead.\n    "Five`,
      ),
      "two.rpy": label("middle", "Three typed.", "4."),
    });
    await until(() => client.text("two.rpy"));
    expect(client.section("Three").id).toBe(id);
    expect((await server.api("GET", `/projects/${server.project}/versions`))[0].authors).toEqual([
      "Programmer",
    ]);
    await expect(server.api("POST", `${path}/${preview.id}`)).rejects.toThrow(
      "already been merged",
    );
    expect(await server.api("POST", `${path}?file=new.zip`, zipOf(newer))).toMatchObject({
      sections: [],
      assets: [],
      conflicts: [],
    });
  });

  test("a download that comes back changed is merged against that download", async () => {
    const server = await serveHere();
    const client = await server.connect();
    client.type("One", " two");
    await client.saved();
    const sent = await download(server);
    client.type("One two", " three");
    await client.saved();
    const back = zipOf({ ...sent, "script.rpy": sent["script.rpy"].replace("Five", "5") });
    expect(await server.api("POST", `/projects/${server.project}/imports`, back)).toMatchObject({
      sections: [{ title: "ending" }],
      conflicts: [],
    });
  });

  test("one script alone removes nothing else", async () => {
    const { server } = await linked({ ...GAME, "chapters/two.rpy": label("two", "Old.") });
    const preview = await server.api(
      "POST",
      `/projects/${server.project}/imports?file=two.rpy`,
      Buffer.from(label("two", "New.")),
    );
    expect(preview).toMatchObject({
      scripts: [{ path: "chapters/two.rpy", kind: "changed" }],
      assets: [],
    });
  });
});
