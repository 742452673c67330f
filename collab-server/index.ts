export { fileOnDisk, gameFolderOf, listFolder, statOrNull } from "./folder/game-folder.ts";
