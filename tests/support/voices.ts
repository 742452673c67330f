import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { jsonLines, renpyRef, scratchFolder } from "./programs.ts";

/** A tenth of a second of silence. */
export function silentWav() {
  const file = Buffer.alloc(44 + 800, 128);
  const format = "1000000001000100401f0000401f000001000800";
  file.write("RIFF\x44\x03\0\0WAVEfmt ", "latin1");
  file.write(format, 16, "hex");
  file.write("data\x20\x03\0\0", 36, "latin1");
  return file;
}

/**
 * `renpy-ref` skips interactions, which is where the engine starts a voice. This runs that step for
 * each line, and notes what it has put on the voice channel.
 */
const PROBE = `init python:
    def with_voice(what):
        renpy.mode("say")
        played = []
        play = renpy.sound.play
        renpy.sound.play = lambda name, *args, **kwargs: played.append(name)
        for step in config.start_interact_callbacks:
            if step.__name__ == "voice_interact":
                step()
        renpy.sound.play = play
        return what + "".join(" <%s>" % name for name in played if renpy.loadable(name))
    config.say_menu_text_filter = with_voice
`;

/** The lines that the real engine says, each followed by the voice file that goes with it. */
export async function voicedLines(project: string, ...options: string[]) {
  const copy = scratchFolder();
  cpSync(project, copy, { recursive: true });
  writeFileSync(join(copy, "game/probe.rpy"), PROBE);
  const events = jsonLines((await renpyRef("play", copy, ...options)).stdout);
  return events.flatMap(({ what, message }) => what ?? message ?? []);
}
