export const isFontPath = (path: string): boolean => /\.(ttf|otf|ttc|otc)$/i.test(path);
