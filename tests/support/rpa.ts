import { deflateSync } from "node:zlib";

const KEY = 0x42424242;

function uint32(value: number) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

/** An RPA-3.0 archive that holds the given files. */
export function rpaOf(files: Record<string, string | Uint8Array>) {
  const op = (codes: string) => Buffer.from(codes, "latin1");
  const index = [op("\x80\x02}")];
  const contents: Buffer[] = [];
  let offset = 34;
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(content)];
    index.push(op("X"), uint32(name.length), name, op("]J"), uint32(offset ^ KEY));
    index.push(op("J"), uint32(data.length ^ KEY), op("\x86as"));
    contents.push(data);
    offset += data.length;
  }
  const header = `RPA-3.0 ${offset.toString(16).padStart(16, "0")} ${KEY.toString(16)}\n`;
  return Buffer.concat([op(header), ...contents, deflateSync(Buffer.concat([...index, op(".")]))]);
}
