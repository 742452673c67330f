/**
 * Turns a `_ren.py` file into the script that the engine reads from it, line for line.
 * Its `"""renpy` strings are script, and the Python after each is that script's block.
 */
export function scriptOfPython(source: string): string {
  let state: "before" | "script" | "python" = "before";
  let indent = "";
  const convert = (line: string): string => {
    if (state !== "script" && line.startsWith('"""renpy')) {
      state = "script";
      return "";
    }
    if (state === "python") return line && indent + line;
    if (state === "before") return "";
    if (line.trimEnd() === '"""') {
      state = "python";
      return "";
    }
    const code = line.trim();
    if (code && !code.startsWith("#"))
      indent = (/^ */.exec(line)?.[0] ?? "") + (code.endsWith(":") ? "    " : "");
    return line;
  };
  return source.split("\n").map(convert).join("\n");
}
