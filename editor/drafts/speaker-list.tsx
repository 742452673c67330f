import type { Cast, Casting } from "../../codegen/index.ts";
import { type DraftSpeaker, isNarratorName, type Role, speakerKey } from "../../importer/index.ts";
import { counted, type Option, Select, TextField, VirtualList } from "../ui/index.ts";

const ROLES: readonly Option<Role>[] = [
  { value: "character", label: "Speaker" },
  { value: "narration", label: "Narration" },
  { value: "note", label: "Note" },
];

interface SpeakerListProps {
  speakers: readonly DraftSpeaker[];
  cast: Cast;
  known: ReadonlyMap<string, string>;
  onChange: (key: string, casting: Casting) => void;
}

export function SpeakerList({ speakers, cast, known, onChange }: SpeakerListProps) {
  const standing = (speaker: DraftSpeaker, { role, name }: Casting): string => {
    if (role !== "character") return role === "note" ? "hidden from players" : "shown as written";
    const key = speakerKey(name.trim() || speaker.name);
    if (known.has(key)) return "already in the cast";
    if (isNarratorName(key)) return "shown with no name";
    const first = speakers.find((other) => {
      const casting = cast.get(other.key);
      return casting?.role === "character" && speakerKey(casting.name.trim()) === key;
    });
    return first && first !== speaker ? `the same as ${first.name}` : "new in the cast";
  };
  return (
    <section className="draft-speakers" aria-label="Who speaks">
      <h3>Who speaks</h3>
      <p className="muted">
        {speakers.length > 0
          ? "Correct what is not a speaker. Give two the same name to make them one."
          : "No line names a speaker, so all of it is narration."}
      </p>
      <VirtualList label="Speakers" items={speakers} rowHeight={62} keyOf={({ key }) => key}>
        {(speaker) => {
          const casting = cast.get(speaker.key) as Casting;
          return (
            <div className="draft-speaker">
              <TextField
                label={`Name for ${speaker.name}`}
                hideLabel
                value={casting.name}
                disabled={casting.role !== "character"}
                onChange={(name) => onChange(speaker.key, { ...casting, name })}
              />
              <Select
                label={`What ${speaker.name} is`}
                hideLabel
                value={casting.role}
                options={ROLES}
                onChange={(role) => onChange(speaker.key, { ...casting, role })}
              />
              <p className="muted truncate" title={speaker.example.slice(0, 300)}>
                {counted(speaker.count, "time")}, {standing(speaker, casting)}
              </p>
            </div>
          );
        }}
      </VirtualList>
    </section>
  );
}
