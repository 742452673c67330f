import { expect, test } from "vitest";
import { gameFolder } from "../support/games.ts";
import { hasEngine83, NEEDS_ENGINE_83, renpyRef83 } from "../support/programs.ts";

test.skipIf(!hasEngine83)(
  `8.3.4 answers, with its own statements (${NEEDS_ENGINE_83})`,
  async () => {
    // The engine defines `show screen` in a script of its own, and that of 8.0.3 takes no `as`.
    const script =
      'screen a():\n    null\nlabel start:\n    show screen a as b\n    "[renpy.version_only]"\n';
    expect((await renpyRef83("play", gameFolder({ "script.rpy": script }))).stdout).toContain(
      '"what": "8.3.4',
    );
  },
);
