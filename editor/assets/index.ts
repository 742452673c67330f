export { chooseFiles } from "./choose-files.ts";
export { expressionsOf } from "./expressions.ts";
export { fileNamed, libraryOf, useLibrary } from "./library.ts";
export { ImageThumbnail, ListenButton, Thumbnail } from "./media.tsx";
export { type AssetRequest, openAsset } from "./open-asset.ts";
export { closestName, imageNames, pictureOf } from "./pictures.ts";
export { uploadFiles } from "./upload.ts";
