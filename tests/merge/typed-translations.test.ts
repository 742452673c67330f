import { expect, test } from "vitest";
import { followTyping } from "../../codegen/index.ts";
import { teamOn } from "./team.ts";
import { startFrench, TRANSLATED } from "./translating.ts";

test.each([
  ["typing", 5, " you"],
  ["erasing", 4, ""],
])(
  "%s in the Script tab keeps a line's translation while edits are logged",
  async (_, kept, typed) => {
    const [writer] = teamOn(TRANSLATED).writers;
    startFrench(writer);
    const [id] = /start_\w+/.exec(writer.text);
    followTyping(writer.live, (command) => writer.run(command));
    writer.typeRaw("Hello", typed, kept);
    await Promise.resolve();
    expect(writer.text).toContain(`"${"Hello".slice(0, kept)}${typed}." id ${id}\n`);
  },
);
