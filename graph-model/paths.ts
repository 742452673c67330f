const SCRIPT = /(\.rpym?|_ren\.py)$/;
const COMPILED = /\.(rpyc|rpymc|rpyb|pyc)$/;

export const isScriptPath = (path: string): boolean => SCRIPT.test(path);
export const isModulePath = (path: string): boolean => path.endsWith(".rpym");
export const isTranslationPath = (path: string): boolean => path.startsWith("tl/");
export const isPythonScriptPath = (path: string): boolean => path.endsWith("_ren.py");
export const scriptStem = (path: string): string => path.replace(SCRIPT, "");
export const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** Whether a path stays inside the folder that it is joined to, on any system. */
export function isSafePath(path: string): boolean {
  if (path.includes("\0") || /^[a-z]:/i.test(path)) return false;
  return path.split(/[/\\]/).every((part) => part !== "" && !/^\.[. ]*$/.test(part));
}

/** Caches, saves, compiled and hidden files are not part of a project. */
export function isProjectPath(path: string): boolean {
  const parts = path.split("/");
  if (!isSafePath(path) || parts[0] === "cache" || parts[0] === "saves") return false;
  return !COMPILED.test(path) && !parts.some((part) => part.startsWith("."));
}

export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

/**
 * The engine sorts scripts by their names without the extension. With a `libs/libs.txt`, those of
 * `libs` come first, and with a `mods/mods.txt` those of `mods` last, without their package's folder.
 */
export function loadOrder(assets: { has(path: string): boolean }) {
  const place = (path: string): [group: number, name: string] => {
    const stem = scriptStem(path);
    const [, folder, inner = ""] = /^(libs|mods)\/(?:[^/]+\/)?(.*)/.exec(stem) ?? [];
    if (!folder || !assets.has(`${folder}/${folder}.txt`)) return [1, stem];
    return [folder === "libs" ? 0 : 2, inner];
  };
  return (left: string, right: string): number => {
    const [leftGroup, leftName] = place(left);
    const [rightGroup, rightName] = place(right);
    return leftGroup - rightGroup || compareText(leftName, rightName) || compareText(left, right);
  };
}
