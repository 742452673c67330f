import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import { useOneAtATime } from "./double-presses.ts";
import { keysText } from "./keys.tsx";
import { type Side, Tooltip } from "./tooltip.tsx";

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: "primary" | "secondary" | "ghost" | "danger";
  size?: "small" | "normal";
  icon?: LucideIcon;
  /**
   * Each click of a quick run counts, as for Undo or Zoom in. Otherwise a double click is one
   * press.
   */
  repeats?: boolean;
}

export function Button({
  variant,
  size,
  icon: Icon,
  repeats,
  onClick,
  className = "",
  children,
  ...rest
}: ButtonProps) {
  const press = useOneAtATime();
  return (
    <button
      type="button"
      className={`ui-button ${className}`}
      data-variant={variant ?? "secondary"}
      data-size={size ?? "normal"}
      data-repeats={repeats}
      onClick={onClick && ((event) => (repeats ? onClick(event) : press(() => onClick(event))))}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export interface IconButtonProps extends ButtonProps {
  icon: LucideIcon;
  /** Both its accessible name and its tooltip. */
  label: string;
  keys?: string;
  side?: Side;
  /** Makes it a toggle. */
  pressed?: boolean;
}

export function IconButton({ label, keys, side, pressed, ...rest }: IconButtonProps) {
  return (
    <Tooltip text={keys ? `${label} (${keysText(keys)})` : label} side={side}>
      <Button variant="ghost" aria-label={label} aria-pressed={pressed} data-icon-only {...rest} />
    </Tooltip>
  );
}
