import { pictureOf, Thumbnail, useLibrary } from "../../assets/index.ts";
import { useSession } from "../../session/index.ts";

/** A label's first background: its picture, or until there is one, its name. */
export function Backdrop({ name }: { name: string }) {
  const picture = pictureOf(useSession().live.story, useLibrary(), name);
  if (!picture) return <span className="card-backdrop truncate">{name}</span>;
  return (
    <span className="row" role="img" aria-label={name} title={name}>
      <Thumbnail picture={picture} size="small" />
    </span>
  );
}
