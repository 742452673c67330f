import { UserError } from "../../graph-model/index.ts";

/** Lists and tuples are both arrays. */
export type Pickled =
  null | boolean | number | string | Uint8Array | Pickled[] | Map<Pickled, Pickled> | Named;

/** A function or class that the pickle names. Nothing is ever looked up or run by that name. */
class Named {
  constructor(readonly name: string) {}
}

export const latin1Bytes = (text: string): Uint8Array =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

/**
 * Python 3 writes bytes for Python 2 as a call. These are the only calls that a pickle may hold.
 */
function resultOf(callee: Pickled, [first = ""]: Pickled[]): Pickled {
  const name = callee instanceof Named ? callee.name : "";
  if (name === "_codecs.encode" && typeof first === "string") return latin1Bytes(first);
  if (/^(__builtin__|builtins)\.bytes$/.test(name) && first === "") return new Uint8Array();
  if (name === "collections.OrderedDict" && first === "") return new Map();
  throw new UserError(`its index asks to run ${name || "code"}, which Forkline never does`);
}

const damaged = (): UserError => new UserError("its index is damaged");
const utf8 = new TextDecoder();

class Unpickler {
  private at = 0;
  private readonly stack: Pickled[] = [];
  private readonly marks: number[] = [];
  private readonly memo = new Map<number, Pickled>();

  constructor(private readonly data: Uint8Array) {}

  load(): Pickled {
    for (let code = this.unsigned(1); code !== 0x2e; code = this.unsigned(1)) {
      const value = this.step(String.fromCharCode(code));
      if (value !== undefined) this.stack.push(value);
    }
    return this.pop();
  }

  /** Runs one opcode of Python's `pickletools`, and gives the value that it pushes, if any. */
  private step(opcode: string): Pickled | undefined {
    switch (opcode) {
      case "\x80": // PROTO
        return void this.take(1);
      case "\x95": // FRAME
        return void this.take(8);
      case "(":
        return void this.marks.push(this.stack.length);
      case "N":
        return null;
      case "\x88":
      case "\x89":
        return opcode === "\x88";
      case "K":
        return this.unsigned(1);
      case "M":
        return this.unsigned(2);
      case "J":
        return this.signed(4);
      case "\x8a": // LONG1
        return this.signed(this.unsigned(1));
      case "I":
      case "L":
        return Number.parseInt(this.line(), 10);
      case "U": // Python 2's str, then Python 3's bytes
      case "C":
        return this.take(this.unsigned(1));
      case "T":
      case "B":
        return this.take(this.unsigned(4));
      case "\x8c":
        return utf8.decode(this.take(this.unsigned(1)));
      case "X":
        return utf8.decode(this.take(this.unsigned(4)));
      case "]":
      case ")":
        return [];
      case "}":
        return new Map();
      case "t":
      case "l":
        return this.sinceMark();
      case "\x85": // TUPLE1 to TUPLE3
      case "\x86":
      case "\x87":
        return this.last(opcode.charCodeAt(0) - 0x84);
      case "a":
      case "e":
        return this.append(opcode === "a" ? this.last(1) : this.sinceMark());
      case "s":
      case "u":
        return this.setItems(opcode === "s" ? this.last(2) : this.sinceMark());
      case "q":
      case "r":
      case "\x94":
        return this.remember(
          opcode === "\x94" ? this.memo.size : this.unsigned(opcode === "q" ? 1 : 4),
        );
      case "h":
      case "j":
        return this.memo.get(this.unsigned(opcode === "h" ? 1 : 4)) ?? null;
      case "c":
        return new Named(`${this.line()}.${this.line()}`);
      case "\x93": // STACK_GLOBAL
        return new Named(this.last(2).join("."));
      case "R": {
        const [callee = null, passed] = this.last(2);
        return resultOf(callee, Array.isArray(passed) ? passed : []);
      }
      default:
        throw new UserError("its index holds more than plain data");
    }
  }

  private take(count: number): Uint8Array {
    if (count < 0 || this.at + count > this.data.length) throw damaged();
    this.at += count;
    return this.data.subarray(this.at - count, this.at);
  }

  private unsigned(size: number): number {
    return this.take(size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }

  private signed(size: number): number {
    const value = this.unsigned(size);
    return size > 0 && value >= 2 ** (size * 8 - 1) ? value - 2 ** (size * 8) : value;
  }

  private line(): string {
    return utf8.decode(this.take(this.data.indexOf(10, this.at) + 1 - this.at)).trimEnd();
  }

  private last(count: number): Pickled[] {
    if (count > this.stack.length || count < 0) throw damaged();
    return this.stack.splice(this.stack.length - count);
  }

  private pop(): Pickled {
    return this.last(1)[0] ?? null;
  }

  private sinceMark(): Pickled[] {
    return this.last(this.stack.length - (this.marks.pop() ?? Number.POSITIVE_INFINITY));
  }

  private remember(key: number): Pickled {
    const value = this.pop();
    this.memo.set(key, value);
    return value;
  }

  private append(items: Pickled[]): Pickled {
    const list = this.pop();
    if (!Array.isArray(list)) throw damaged();
    for (const item of items) list.push(item);
    return list;
  }

  private setItems(items: Pickled[]): Pickled {
    const map = this.pop();
    if (!(map instanceof Map)) throw damaged();
    for (let at = 0; at + 1 < items.length; at += 2)
      map.set(items[at] ?? null, items[at + 1] ?? null);
    return map;
  }
}

/**
 * Reads a binary pickle of plain data. It has no way to run code, and refuses a pickle that asks
 * to.
 */
export const unpickle = (data: Uint8Array): Pickled => new Unpickler(data).load();
