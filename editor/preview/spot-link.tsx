import type { Spot } from "../../engine-runtime/index.ts";
import { placeOf } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { reveal } from "../workspace/index.ts";

/** A file and line, which opens that line. */
export function SpotLink({ spot }: { spot: Spot | null }) {
  const { story } = useSession().live;
  const section = story.sections.get(spot?.section ?? "");
  if (!spot || !section) return null;
  const place = placeOf(story, section, spot.line);
  return (
    <button type="button" className="spot-link" onClick={() => reveal(place)}>
      {place.file}:{place.line}
    </button>
  );
}
