import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { archivePaths } from "../../importer/assets/archive-paths.ts";
import { openRpa } from "../../importer/assets/rpa.ts";
import { rpaOf } from "../support/rpa.ts";

const open = (bytes) =>
  openRpa("art.rpa", bytes.length, async (at, length) => bytes.subarray(at, at + length));

async function contents(bytes) {
  const files = await open(bytes);
  return Object.fromEntries(
    await Promise.all(
      files.map(async (file) => [file.path, Buffer.from(await file.read()).toString()]),
    ),
  );
}

const withIndex = (pickle) =>
  Buffer.concat([
    Buffer.from("RPA-3.0 0000000000000022 00000000\n"),
    deflateSync(Buffer.from(pickle, "latin1")),
  ]);

// {"é.txt": [(0, 7, b"ab")]} in each binary protocol, and with the str and long opcodes that Python
// 2 uses.
const PICKLES = {
  "Python 2":
    "\x80\x02}q\x01U\x06\xc3\xa9.txtq\x02]q\x03\x8a\x00\x8a\x01\x07U\x02abq\x04\x87q\x05as.",
  "protocol 2":
    "\x80\x02}q\x00X\x06\x00\x00\x00\xc3\xa9.txtq\x01]q\x02K\x00K\x07c_codecs\x0aencode\x0aq\x03X\x02\x00\x00\x00abq\x04X\x06\x00\x00\x00latin1q\x05\x86q\x06Rq\x07\x87q\x08as.",
  "protocol 3":
    "\x80\x03}q\x00X\x06\x00\x00\x00\xc3\xa9.txtq\x01]q\x02K\x00K\x07C\x02abq\x03\x87q\x04as.",
  "protocol 4":
    "\x80\x04\x95\x1b\x00\x00\x00\x00\x00\x00\x00}\x94\x8c\x06\xc3\xa9.txt\x94]\x94K\x00K\x07C\x02ab\x94\x87\x94as.",
  "protocol 5":
    "\x80\x05\x95\x1b\x00\x00\x00\x00\x00\x00\x00}\x94\x8c\x06\xc3\xa9.txt\x94]\x94K\x00K\x07C\x02ab\x94\x87\x94as.",
};

test.each(Object.entries(PICKLES))(
  "an index from %s is read, with its prefix",
  async (_, pickle) => {
    expect(await contents(withIndex(pickle))).toEqual({ "é.txt": "abRPA-3" });
  },
);

test("offsets are unmasked with the archive's key, and paths that leave the game are dropped", async () => {
  const files = { "images/a.png": "first", "empty.txt": "", "audio/b.ogg": "second" };
  expect(await contents(rpaOf({ ...files, "../outside": "no" }))).toEqual(files);
});

test.each([
  ["asks to run os.system", withIndex("\x80\x02cos\nsystem\nX\x04\x00\x00\x00true\x85R.")],
  ["more than plain data", withIndex("\x80\x02cos\nPathLike\n)\x81.")],
  ["index is damaged", withIndex("\x80\x02}X\xff\xff\x00\x00")],
  ["points outside it", withIndex("\x80\x02}U\x01a]K\x00M\xff\xff\x86as.")],
  ["cut short", rpaOf({ "a.png": "first" }).subarray(0, 36)],
  ["not an RPA", Buffer.from("PK\x03\x04")],
])("an archive is refused with the cause: %s", async (cause, bytes) => {
  await expect(open(bytes)).rejects.toThrow(new RegExp(`^art.rpa cannot be read: .*${cause}`));
});

test("later archives win, in any folder", () => {
  expect(archivePaths(["a.rpa", "patch.rpa", "old/z.rpa", "b.png"])).toEqual([
    "patch.rpa",
    "old/z.rpa",
    "a.rpa",
  ]);
});
