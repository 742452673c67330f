import { speakerName } from "../../analysis/index.ts";
import { nameAsWords, STATUS_COLORS, STATUSES, type Story } from "../../graph-model/index.ts";
import { Badge, counted, type Option } from "../ui/index.ts";

export const statusColor = (status: string | null) => STATUS_COLORS.get(status ?? "");

/** The usual statuses, and the one that a team has written in their place. */
export function statusOptions(current: string | null): Option[] {
  const statuses = [...new Set([...STATUSES, ...(current ? [current] : [])])];
  return [
    { value: "", label: "No status" },
    ...statuses.map((value) => ({ value, label: nameAsWords(value) })),
  ];
}

export function StatusBadge({ status }: { status: string | null }) {
  return status && <Badge tone={statusColor(status)}>{nameAsWords(status)}</Badge>;
}

interface Counted {
  readonly words: number;
  readonly speakers: readonly string[];
  readonly isUnwritten?: boolean;
}

/** "120 words · Mara, Tom". */
export function factsOf(story: Story, { words, speakers, isUnwritten }: Counted): string {
  if (isUnwritten) return "Not written yet";
  const names = [...new Set(speakers.map((who) => speakerName(story, who)))].join(", ");
  return counted(words, "word") + (names && ` · ${names}`);
}
