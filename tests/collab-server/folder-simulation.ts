import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as prng from "lib0/prng";
import { expect } from "vitest";
import { LiveStory } from "../../importer/index.ts";
import { recordEdits } from "../../merge/index.ts";
import { repository } from "../support/git.ts";
import {
  Client,
  newFolder,
  scratchGame,
  serve,
  type TestServer,
  until,
} from "../support/server.ts";
import { chapter, historyText, moveContents } from "./folder-support.ts";
import { download } from "./support.ts";
import { WAYS_TO_SAVE } from "./ways-to-save.ts";

const WRITERS = ["ann", "bob", "cyd"];
const FILES = {
  "script.rpy": ["start", "ann", "outside", "middle", "bob", "ending"]
    .map((name) => chapter(name))
    .join(""),
  "second.rpy": chapter("cyd") + chapter("filler", 20),
};
/** Longer than the server waits for a file to settle. */
const LONG_GAP_MS = 2600;

const wordsIn = (text: string) => new Set(text.match(/<\w+>/g));

/** Types words that occur nowhere else, and notes each that the server has acknowledged. */
class Typist {
  readonly client: Client;
  private unacknowledged: string[] = [];

  constructor(
    server: TestServer,
    private readonly name: string,
    acknowledged: Set<string>,
  ) {
    const onChange = () => {
      if (!this.client?.connection.online || !this.client.connection.saved) return;
      for (const word of this.unacknowledged.splice(0)) acknowledged.add(word);
    };
    this.client = new Client(server.socketUrl(), server.key, { onChange });
    recordEdits(new LiveStory(this.client.project));
  }

  /** Into a line of its own label, or as a new line below that. */
  type(word: string, line: number, isNewLine: boolean) {
    const pattern = new RegExp(`^ {4}"${this.name} ${line}\\.(.*)`, "m");
    for (const { text } of [...this.client.project.scripts().values()].flat()) {
      const found = pattern.exec(text.toString());
      if (!found) continue;
      const end = found.index + found[0].length;
      if (isNewLine) text.insert(end, `\n    "${word}"`);
      else text.insert(end - found[1].length, ` ${word}`);
      this.unacknowledged.push(word);
      return;
    }
  }
}

/**
 * A real server on a real repository, with writers who type all through what is done to its folder.
 */
export class FolderSimulation {
  private readonly random: prng.PRNG;
  /**
   * Apart from `random`, so that what happens does not depend on how many words there was time for.
   */
  private readonly typing: prng.PRNG;
  private readonly folder = scratchGame(FILES);
  private readonly game = join(this.folder, "game");
  private readonly git = repository(this.folder);
  private readonly acknowledged = new Set<string>();
  private readonly events: string[] = [];
  private server!: TestServer;
  private typists: Typist[] = [];
  private timer: NodeJS.Timeout | undefined;
  private count = 0;

  constructor(seed: number) {
    this.random = prng.create(seed);
    this.typing = prng.create(seed + 2 ** 20);
    this.git("switch", "-c", "side");
    writeFileSync(
      join(this.game, "script.rpy"),
      FILES["script.rpy"].replace("middle 2.", "Changed on the side."),
    );
    writeFileSync(join(this.game, "side.rpy"), chapter("side"));
    this.git.commit();
  }

  async run(rounds: number) {
    this.server = await serve({ game: this.folder });
    this.arrive();
    const kinds = [
      this.saveSlowly,
      this.switchBranch,
      this.emptyAndRefill,
      this.crash,
      this.saveSlowly,
      this.crashMidway,
    ];
    for (let round = 0, left = [...kinds]; round < rounds; round++) {
      if (left.length === 0) left = [...kinds];
      const [event] = left.splice(prng.int32(this.random, 0, left.length - 1), 1);
      await event.call(this);
    }
    await this.rest();
    const scripts = Object.entries(await download(this.server)).filter(([path]) =>
      path.endsWith(".rpy"),
    );
    expect(Object.fromEntries(scripts), this.story).toEqual(this.onDisk());
    this.expectIn(
      this.acknowledged,
      this.script() + (await historyText(this.server)),
      "any script or version",
    );
    expect(this.acknowledged.size).toBeGreaterThanOrEqual(rounds);
  }

  async close() {
    clearTimeout(this.timer);
    for (const { client } of this.typists) client.close();
    await this.server?.kill();
  }

  private get story() {
    return `after this: ${this.events.join("; ")}`;
  }

  private onDisk() {
    const names = readdirSync(this.game).filter((name) => name.endsWith(".rpy"));
    return Object.fromEntries(
      names.map((name) => [name, readFileSync(join(this.game, name), "utf8")]),
    );
  }

  private script() {
    return Object.values(this.onDisk()).join("");
  }

  private expectIn(words: Iterable<string>, text: string, where: string) {
    const found = wordsIn(text);
    const lost = [...words].filter((word) => !found.has(word));
    expect(lost, `These are not in ${where}, ${this.story}`).toEqual([]);
  }

  private arrive() {
    this.typists = WRITERS.map((name) => new Typist(this.server, name, this.acknowledged));
  }

  private startTyping() {
    const { typing } = this;
    clearTimeout(this.timer);
    prng
      .oneOf(typing, this.typists)
      .type(`<w${++this.count}>`, prng.int32(typing, 1, 4), prng.int32(typing, 0, 3) === 0);
    this.timer = setTimeout(() => this.startTyping(), prng.int32(typing, 5, 60));
  }

  /** A word that is acknowledged, and then more for a while, with no pause after them. */
  private async typeAWhile() {
    await this.rest();
    this.startTyping();
    await this.rest();
    this.startTyping();
    await sleep(prng.int32(this.random, 50, 300));
  }

  /** Stops the typing, and waits until every writer reads Saved and has what the folder has. */
  private async rest() {
    clearTimeout(this.timer);
    const agrees = ({ client }: Typist) => {
      const files = Object.entries(this.onDisk());
      const { online, saved } = client.connection;
      const isSame =
        files.length === client.project.scripts().size &&
        files.every(([path, text]) => client.text(path) === text);
      return online && saved && isSame;
    };
    await until(() => this.typists.every(agrees)).catch(() => {
      throw new Error(
        `It never came to rest (${this.typists[0].client.connection.trouble}), ${this.story}`,
      );
    });
  }

  /**
   * Nobody meant to take anything out, so History is not enough: each word must be in the script or
   * a conflict.
   */
  private async keepingEveryWord(event: () => Promise<void>) {
    await this.rest();
    const inScript = wordsIn(this.script());
    const known = new Set(this.acknowledged);
    await event();
    await this.rest();
    const added = [...this.acknowledged].filter((word) => !known.has(word));
    this.expectIn([...inScript, ...added], this.script(), "the script");
  }

  private async startSave() {
    await this.rest();
    const path = join(this.game, "script.rpy");
    const word = `<outside${this.events.length}>`;
    const text = readFileSync(path, "utf8").replace('"outside 2.', `"outside 2. ${word}`);
    const way = prng.oneOf(this.random, Object.keys(WAYS_TO_SAVE));
    const finish = WAYS_TO_SAVE[way](
      path,
      text,
      text.indexOf(`label ${prng.oneOf(this.random, ["bob", "ending"])}`),
    );
    this.events.push(`an editor ${way}`);
    this.startTyping();
    return { word, finish };
  }

  private saveSlowly() {
    return this.keepingEveryWord(async () => {
      const { word, finish } = await this.startSave();
      const gap =
        prng.int32(this.random, 0, 3) === 0 ? LONG_GAP_MS : prng.int32(this.random, 150, 1500);
      this.events.push(`it ends ${gap} ms later`);
      await sleep(gap);
      // No program can guard the instant between its last look at a file and its rename, so the
      // editor keeps out of it.
      clearTimeout(this.timer);
      if (gap === LONG_GAP_MS)
        await until(() =>
          this.typists.every(
            ({ client: { connection } }) => connection.saved || connection.trouble,
          ),
        );
      finish();
      this.startTyping();
      // The word is in the first part. No watcher hears the rest reach a file that was replaced, so
      // if the one key that follows finds no line, it comes only with the server's next look.
      const hasArrived = (part: string) => this.typists[0].client.text()?.includes(part);
      await until(() => [word, '"ending 4.'].every(hasArrived)).catch(() => {});
      await this.rest();
      this.expectIn([word], this.script(), "the script");
    });
  }

  private async switchBranch() {
    await this.typeAWhile();
    const branch = this.git("branch", "--show-current").trim() === "main" ? "side" : "main";
    const before = prng.oneOf(this.random, ["commit -a -m Work", "stash", "status"]);
    this.events.push(`git ${before}, and a switch to ${branch}`);
    try {
      this.git(...before.split(" "));
    } catch {
      // There was nothing to commit, or a file changed under git's hands.
    }
    this.git("switch", "--force", branch);
    await sleep(prng.int32(this.random, 50, 400));
  }

  private emptyAndRefill() {
    return this.keepingEveryWord(async () => {
      await this.typeAWhile();
      const gap = prng.oneOf(this.random, [300, 1000, LONG_GAP_MS]);
      this.events.push(`the folder is empty for ${gap} ms`);
      const away = moveContents(this.game, newFolder());
      await sleep(gap);
      moveContents(away, this.game);
      await sleep(prng.int32(this.random, 50, 300));
    });
  }

  /**
   * Writers who stay would bring back whatever the server had lost, so often they leave for good.
   */
  private async restart(whileDown = () => {}) {
    const leave = prng.bool(this.random);
    await this.server.kill();
    this.events.push(`the server is killed, and the writers ${leave ? "leave" : "type on"}`);
    if (leave) for (const { client } of this.typists) client.close();
    whileDown();
    this.server = await this.server.startAgain();
    if (leave) this.arrive();
  }

  private async crash() {
    const discards = prng.bool(this.random);
    const event = async () => {
      await this.typeAWhile();
      await this.restart(() => {
        if (!discards) return;
        this.git("checkout", ".");
        this.events.push("git checkout .");
      });
    };
    await (discards ? event() : this.keepingEveryWord(event));
  }

  private async crashMidway() {
    await this.typeAWhile();
    let finish: () => unknown;
    if (prng.bool(this.random)) ({ finish } = await this.startSave());
    else {
      const away = moveContents(this.game, newFolder());
      this.events.push("the folder is emptied");
      finish = () => moveContents(away, this.game);
    }
    await sleep(prng.int32(this.random, 0, 600));
    const endsWhileDown = prng.bool(this.random);
    await this.restart(endsWhileDown ? finish : undefined);
    if (!endsWhileDown) finish();
    this.events.push(`that ends ${endsWhileDown ? "before" : "after"} the restart`);
  }
}
