import type { Channel, Track, TrackTimes } from "./frame/channels.ts";
import type { Frame } from "./frame/frame.ts";
import { loadFailureMessage, type Resources } from "./resources.ts";

const TICK_MS = 40;
/** Made only once a game pans a sound. */
let mixer: AudioContext | undefined;

/** One run of a channel, from a `play` until it is replaced. */
class Playback {
  private readonly element = new Audio();
  private readonly began = performance.now();
  private stopping: { at: number; seconds: number } | null = null;
  private track: Track | null = null;
  private silentUntil = 0;
  private isLoading = false;
  /** How far it has been turned down for another channel, from 0 to 1. */
  private yielded = 0;
  private panner: StereoPannerNode | undefined;

  constructor(
    public channel: Channel,
    private played: number,
    private readonly resources: Resources,
    private readonly warn: (message: string) => void,
  ) {}

  get isIdle(): boolean {
    return this.track === null;
  }

  get finished(): number {
    return this.played - Number(!this.isIdle);
  }

  get time(): TrackTimes[string] {
    const { currentTime: position, duration } = this.element;
    const isKnown = Number.isFinite(duration);
    return { serial: this.channel.serial, position, duration: isKnown ? duration : 0 };
  }

  yieldTo(isBusy: (channel: string) => boolean): void {
    const { yields } = this.channel;
    const step = TICK_MS / 1000 / (yields?.seconds ?? 0);
    this.yielded = Math.min(
      1,
      Math.max(0, this.yielded + (yields?.to.some(isBusy) ? step : -step)),
    );
  }

  stop(seconds: number): void {
    this.stopping ??= { at: performance.now(), seconds };
  }

  /** Gives false once it has faded out. */
  tick(isMuted: boolean): boolean {
    const { element, channel, stopping, track } = this;
    const now = performance.now();
    const rise = channel.fadein > 0 ? (now - this.began) / 1000 / channel.fadein : 1;
    const fall = !stopping
      ? 1
      : stopping.seconds > 0
        ? 1 - (now - stopping.at) / 1000 / stopping.seconds
        : 0;
    const yielding = 1 - this.yielded * (1 - (channel.yields?.volume ?? 1));
    const volume = channel.volume * (track?.volume ?? 1) * yielding * Math.min(1, rise, fall);
    element.volume = isMuted ? 0 : Math.min(1, Math.max(0, volume));
    element.loop = this.isPlainLoop;
    if (channel.pan || this.panner) this.pan(channel.pan ?? 0);
    if (fall <= 0) element.pause();
    if (fall <= 0 || this.isLoading) return fall > 0;
    const isOver =
      !track?.path ||
      element.ended ||
      element.error !== null ||
      element.currentTime >= (track.to ?? Infinity);
    if (isOver && now >= this.silentUntil) void this.next();
    else if (channel.paused) element.pause();
    // A browser refuses until the page has been touched, so it is asked again.
    else if (element.paused && track?.path) element.play().catch(() => {});
    return true;
  }

  /** The browser can repeat this by itself, without a gap. */
  private get isPlainLoop(): boolean {
    const { track, channel } = this;
    const isWhole = track !== null && !track.to && !track.from && !track.loop;
    const isAlone = channel.loop.length === 1 && channel.loop[0]?.path === track?.path;
    return isWhole && isAlone && this.played >= channel.queue.length;
  }

  private pan(value: number): void {
    mixer ??= new AudioContext();
    if (mixer.state === "suspended") void mixer.resume();
    if (!this.panner) {
      this.panner = mixer.createStereoPanner();
      mixer.createMediaElementSource(this.element).connect(this.panner).connect(mixer.destination);
    }
    this.panner.pan.value = Math.min(1, Math.max(-1, value));
  }

  private async next(): Promise<void> {
    const { queue, loop } = this.channel;
    const isRepeat = this.played >= queue.length;
    const track =
      (isRepeat ? loop[(this.played - queue.length) % loop.length] : queue[this.played]) ?? null;
    this.element.pause();
    this.track = track;
    if (!track) return;
    this.played++;
    this.silentUntil = performance.now() + (track.silence ?? 0) * 1000;
    if (!track.path) return;
    this.isLoading = true;
    const fail = (error: unknown): void => {
      this.warn(loadFailureMessage(track.path ?? "", error));
      this.silentUntil = Infinity;
    };
    const src = await this.resources.url(track.path).catch(fail);
    const currentTime = (isRepeat ? track.loop : null) ?? track.from ?? 0;
    if (src) Object.assign(this.element, { src, currentTime, onerror: fail });
    else this.track = { path: null };
    this.isLoading = false;
  }
}

/** Brings what is heard in line with each frame. */
export class Sound {
  isMuted = false;
  private readonly current = new Map<string, Playback>();
  private playbacks: Playback[] = [];
  private clock: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly resources: Resources,
    private readonly warn: (message: string) => void,
  ) {}

  get isSpeaking(): boolean {
    return this.isBusy("voice");
  }

  get times(): TrackTimes {
    const busy = [...this.current].filter(([, playback]) => !playback.isIdle);
    return Object.fromEntries(busy.map(([name, playback]) => [name, playback.time]));
  }

  /** How many of a channel's tracks are over. */
  finishedOn(channel: string): number {
    return this.current.get(channel)?.finished ?? 0;
  }

  private readonly isBusy = (channel: string): boolean =>
    this.current.get(channel)?.isIdle === false;

  follow({ channels, events }: Pick<Frame, "channels" | "events">): void {
    for (const [name, playback] of this.current) {
      const wanted = channels[name];
      // After a rollback or an edit, the same music goes on under another serial.
      const isSame =
        wanted &&
        wanted.loop.length > 0 &&
        wanted.event !== events &&
        JSON.stringify(wanted.loop) === JSON.stringify(playback.channel.loop);
      const isNewest =
        wanted?.serial === playback.channel.serial &&
        wanted.queue[0]?.path === playback.channel.queue[0]?.path;
      if (wanted && (isSame || isNewest)) {
        playback.channel = wanted;
        continue;
      }
      if (!playback.channel.overlaps) playback.stop(wanted?.fadeout ?? 0);
      this.current.delete(name);
    }
    for (const [name, channel] of Object.entries(channels)) {
      if (this.current.has(name) || name === "movie") continue;
      // What was started before the player got here is over, unless it loops.
      const skipped =
        channel.event === events ? 0 : Math.max(0, channel.queue.length - channel.loop.length);
      this.current.set(name, this.start(channel, skipped));
    }
    this.tick();
  }

  playOnce(path: string | null): void {
    if (path)
      this.start(
        {
          serial: 0,
          event: 0,
          queue: [{ path }],
          loop: [],
          fadein: 0,
          fadeout: 0,
          volume: 1,
          paused: false,
        },
        0,
      );
    this.tick();
  }

  close(): void {
    for (const playback of this.playbacks) playback.stop(0);
    this.tick();
  }

  private start(channel: Channel, skipped: number): Playback {
    this.playbacks.push(new Playback(channel, skipped, this.resources, this.warn));
    return this.playbacks.at(-1) as Playback;
  }

  private tick(): void {
    const current = [...this.current.values()];
    for (const playback of current) playback.yieldTo(this.isBusy);
    this.playbacks = this.playbacks.filter(
      (playback) => playback.tick(this.isMuted) && (!playback.isIdle || current.includes(playback)),
    );
    clearTimeout(this.clock);
    if (this.playbacks.some((playback) => !playback.isIdle))
      this.clock = setTimeout(() => this.tick(), TICK_MS);
  }
}
