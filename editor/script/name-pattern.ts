const NAME = "[\\p{L}\\p{M}\\p{N}_.]";
/** In the source, NAME stands for a character of a name. */
export const pattern = (source: string): RegExp => new RegExp(source.replaceAll("NAME", NAME), "u");
