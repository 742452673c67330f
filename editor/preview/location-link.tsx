import type { SourceLocation } from "../../engine-runtime/index.ts";
import { placeOf } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { reveal } from "../workspace/index.ts";

/** A file and line, which opens that line. */
export function LocationLink({ spot }: { spot: SourceLocation | null }) {
  const { story } = useSession().live;
  const section = story.sections.get(spot?.section ?? "");
  if (!spot || !section) return null;
  const place = placeOf(story, section, spot.line);
  return (
    <button type="button" className="location-link" onClick={() => reveal(place)}>
      {place.file}:{place.line}
    </button>
  );
}
