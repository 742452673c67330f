import { Client } from "../support/server.ts";
import { label } from "./support.ts";

/** Long enough that a file which was cut short would show. */
export const crowdedScript = (writers: number) =>
  Array.from({ length: writers }, (_, index) =>
    label(`writer${index}`, `w${index}:`, ...Array(400).fill("Filler.")),
  ).join("");

/**
 * Types numbered words into a label of its own, and keeps count of those that the server has
 * acknowledged.
 */
export class Writer {
  readonly client: Client;
  typed = 0;
  acknowledged = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    url: string,
    key: string,
    readonly name: string,
  ) {
    const onChange = () => {
      if (this.client?.connection.online && this.client.connection.saved)
        this.acknowledged = this.typed;
    };
    this.client = new Client(url, key, { onChange });
  }

  /** After every few words it waits, since only a pause lets the page read Saved. */
  start(pause: () => number) {
    this.timer = setTimeout(() => {
      if (this.typed % 8 !== 0 || this.client.connection.saved)
        this.client.type(`"${this.name}:`, ` ${++this.typed}`);
      this.start(pause);
    }, pause());
  }

  stop() {
    clearTimeout(this.timer);
  }

  leave() {
    this.stop();
    this.client.close();
  }

  /**
   * How many of its words a script has. It throws unless they are the first ones, each once and in
   * order.
   */
  wordsIn(script: string | undefined) {
    const line = new RegExp(`"${this.name}:([^"]*)"`).exec(script ?? "")?.[1];
    const words = line?.split(" ").slice(1).reverse();
    if (!words?.every((word, index) => word === String(index + 1)))
      throw new Error(`${this.name} has the line ${line}`);
    return words.length;
  }
}
