import { CircleAlert, Info, MessageSquare, Play, TriangleAlert } from "lucide-react";
import { useState } from "react";
import { Button, Popover, type Tone } from "../../ui/index.ts";
import { attempt, type LineMark } from "../../workspace/index.ts";

/** The gravest first. */
const LOOKS = {
  error: { icon: CircleAlert, tone: "danger" },
  warning: { icon: TriangleAlert, tone: "warning" },
  comment: { icon: MessageSquare, tone: "yellow" },
  hint: { icon: Info, tone: "neutral" },
  playing: { icon: Play, tone: "accent" },
} satisfies Record<LineMark["tone"], { icon: unknown; tone: Tone }>;

export function Marks({ marks }: { marks: readonly LineMark[] }) {
  const [open, setOpen] = useState(false);
  const { icon, tone } =
    Object.entries(LOOKS).find(([name]) => marks.some((mark) => mark.tone === name))?.[1] ??
    LOOKS.hint;
  const label = marks.map(({ message }) => message).join(" ");
  const trigger = (
    <Button
      variant="ghost"
      size="small"
      className="line-mark"
      data-tone={tone}
      data-icon-only
      tabIndex={-1}
      icon={icon}
      aria-label={label}
      title={label}
    />
  );
  return (
    <Popover
      label="About this line"
      align="end"
      trigger={trigger}
      open={open}
      onOpenChange={setOpen}
    >
      <div className="line-marks stack">
        {marks.map(({ message, actions = [] }, index) => (
          <div key={String(index)}>
            <p>{message}</p>
            {actions.map((action) => (
              <Button
                key={action.label}
                size="small"
                onClick={() => {
                  setOpen(false);
                  attempt(action.run);
                }}
              >
                {action.label}
              </Button>
            ))}
          </div>
        ))}
      </div>
    </Popover>
  );
}
