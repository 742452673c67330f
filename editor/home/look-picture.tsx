import { type CSSProperties, useEffect, useState } from "react";
import { type GameSize, type LookName, type LookSample, lookSample } from "../../codegen/index.ts";

const PICTURE_HEIGHT = 200;

/** A small likeness of a look: its own title picture, with its text box over it. */
export function LookPicture({ look, size }: { look: LookName; size: GameSize }) {
  const [sample, setSample] = useState<LookSample & { url: string }>();
  const width = Math.round((PICTURE_HEIGHT * size.width) / size.height);
  useEffect(() => {
    const made = lookSample(look, { width, height: PICTURE_HEIGHT }).then((found) => {
      const url = URL.createObjectURL(new Blob([found.picture.slice()], { type: "image/png" }));
      setSample({ ...found, url });
      return url;
    });
    // Without its picture, a look still has its name.
    const settled = made.catch(() => "");
    return () => void settled.then(URL.revokeObjectURL);
  }, [look, width]);
  const style = {
    aspectRatio: `${size.width} / ${size.height}`,
    "--look-panel": sample?.panel,
    "--look-accent": sample?.accent,
    "--look-text": sample?.text,
    "--look-corner": sample?.isRounded ? "3px" : "0",
  } as CSSProperties;
  return (
    <span className="look-picture" style={style} aria-hidden>
      {sample && <img src={sample.url} alt="" />}
      <span className="look-box">
        <span />
        <span />
        <span />
      </span>
    </span>
  );
}
