// What a playtester's page sends back: notes, crashes and, if they agree, their route.
import { create } from "zustand";
import type { SiteManifest } from "../../codegen/index.ts";
import {
  PLAYTEST_LIMITS,
  type PlayedRouteReport,
  type PlaytestNote,
} from "../../collab-server/protocol.ts";
import type { SourceLocation, Status } from "../../engine-runtime/index.ts";
import { newId, UserError } from "../../graph-model/index.ts";
import { encodePlay, type Player, readStored, usePreview, writeStored } from "../preview/index.ts";
import { toast } from "../ui/index.ts";
import { refusalIn } from "./downloads.ts";

const ROUTE_PAUSE_MS = 2000;

/** Null until the player has said whether their route may be recorded. */
export const useConsent = create<{ agrees: boolean | null }>(() => ({ agrees: null }));

async function send(method: string, address: string, body?: object): Promise<void> {
  const response = await fetch(address, {
    method,
    body: JSON.stringify(body),
    // The last report goes out as the page closes.
    keepalive: method === "PUT",
  }).catch(() => Promise.reject(new UserError("It could not be sent. Check your connection.")));
  if (!response.ok) throw await refusalIn(response);
}

export class Feedback {
  private readonly texts: ReadonlyMap<string, string>;
  private readonly routeAddress = `routes/${newId()}`;
  private readonly crashes = new Set<string>();
  /** The last line of the story itself. Menus and the title screen have none. */
  private lastSpot: SourceLocation | null = null;
  private choices: PlayedRouteReport["choices"] = [];
  private routeTimer: ReturnType<typeof setTimeout> | undefined;
  private sending: Promise<unknown> = Promise.resolve();

  constructor(
    { scripts }: SiteManifest,
    private readonly player: Player,
    private readonly consentKey: string,
  ) {
    const sections = scripts.flatMap(([, inFile]) => inFile);
    this.texts = new Map(sections.map(({ id, text }) => [id, text]));
    const stored = readStored(consentKey);
    useConsent.setState({ agrees: typeof stored === "boolean" ? stored : null });
    usePreview.subscribe(({ status, failure }, before) => {
      if (status && status !== before.status) this.follow(status);
      if (failure && before.status) void this.reportCrash(failure, this.lastSpot);
    });
    document.addEventListener("visibilitychange", () => this.routeTimer && this.sendRoute());
    addEventListener("online", () => this.sendRoute());
  }

  /** Saying no also takes back what this visit has recorded. */
  setConsent(agrees: boolean): void {
    const hadAgreed = useConsent.getState().agrees;
    useConsent.setState({ agrees });
    writeStored(this.consentKey, agrees);
    if (agrees) this.sendRoute();
    else if (hadAgreed) this.inTurn(() => send("DELETE", this.routeAddress));
  }

  /** The line that is being read and the way to it, since the story may go on while one types. */
  async moment(spot = this.lastSpot): Promise<Pick<PlaytestNote, "place" | "play">> {
    const code = spot && this.texts.get(spot.section)?.split("\n")[spot.line];
    const place =
      spot && code ? { ...spot, code: code.slice(0, PLAYTEST_LIMITS.noteLength) } : null;
    const isPlaying = usePreview.getState().status !== null;
    const play = isPlaying ? await this.player.bookmark().then(encodePlay, () => "") : "";
    return { place, play: play && play.length <= PLAYTEST_LIMITS.playLength ? play : undefined };
  }

  sendNote(note: PlaytestNote): Promise<void> {
    return send("POST", "notes", note);
  }

  private follow({ event, spot, frame, choices }: Status): void {
    if (event.event === "error") void this.reportCrash(event.message, event.spot);
    if (frame.inMenu || !spot || !this.texts.has(spot.section)) return;
    this.lastSpot = spot;
    const taken = choices.flatMap((one) => (one.spot ? { spot: one.spot, index: one.index } : []));
    const distinct = new Map(taken.map((one) => [JSON.stringify(one), one]));
    this.choices = [...distinct.values()].slice(0, PLAYTEST_LIMITS.choices);
    this.routeTimer ??= setTimeout(() => this.sendRoute(), ROUTE_PAUSE_MS);
  }

  private async reportCrash(message: string, spot: SourceLocation | null): Promise<void> {
    const key = JSON.stringify([message, spot]);
    if (this.crashes.has(key)) return;
    this.crashes.add(key);
    const text = message.slice(0, PLAYTEST_LIMITS.noteLength);
    await this.sendNote({ ...(await this.moment(spot)), text, isCrash: true }).then(
      () => toast("The writers have been told of this crash."),
      () => toast("The writers could not be told of this crash.", { tone: "danger" }),
    );
  }

  private sendRoute(): void {
    clearTimeout(this.routeTimer);
    this.routeTimer = undefined;
    if (!useConsent.getState().agrees || !this.lastSpot) return;
    const report: PlayedRouteReport = { choices: this.choices, stop: this.lastSpot };
    this.inTurn(() => send("PUT", this.routeAddress, report));
  }

  /** Each report holds the whole route, so the next makes up for one that fails. */
  private inTurn(request: () => Promise<void>): void {
    this.sending = this.sending.then(request).catch(() => {});
  }
}
