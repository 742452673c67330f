/** A path that is too long loses its folders first, since chapters share those. */
export function chapterCaption(file: string, mostLetters: number): string {
  if (file.length <= mostLetters) return file;
  const name = file.slice(file.lastIndexOf("/") + 1);
  return name.length <= mostLetters ? name : name.replace(/\.rpym?$/, "");
}
