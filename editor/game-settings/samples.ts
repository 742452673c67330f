import type { Sample } from "../preview/index.ts";
import type { SampleName } from "./settings.ts";

const BACKDROP = `
    scene expression "#667"
    if getattr(gui, "main_menu_background", None):
        scene expression Transform(gui.main_menu_background, fit="cover", xysize=(config.screen_width, config.screen_height))`;
const LINE =
  "This is how a line looks. A longer one goes on in the next row, like the rest of this.";

/** Labels that the preview's copy of the game gets beside its own. */
const SAMPLES: Readonly<Record<SampleName, string>> = {
  title: "    jump _invoke_main_menu",
  dialogue: `${BACKDROP}\n    "Name" "${LINE}{fast}"`,
  choice: `${BACKDROP}
    menu:
        "A question?{fast}"
        "One answer":
            pass
        "Another answer":
            pass`,
};
const SECTIONS = Object.entries(SAMPLES).map(([name, body]) => ({
  id: `sample-${name}`,
  text: `label forkline_sample_${name}:\n${body}\n    jump forkline_sample_${name}\n`,
}));

export const sampleNamed = (name: SampleName): Sample => ({
  at: { section: `sample-${name}`, line: 0 },
  scripts: (own) => new Map([...own, ["forkline-samples.rpy", SECTIONS]]),
});
