import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { Color } from "../../graph-model/index.ts";

/** `data-tone` on any element sets the variables --tone and --tone-soft. */
export type Tone = "neutral" | "accent" | "danger" | "warning" | "success" | Color;

export function Badge({ tone = "neutral", ...rest }: { tone?: Tone } & ComponentProps<"span">) {
  return <span className="ui-badge" data-tone={tone} {...rest} />;
}

/**
 * A `ref` for an alert, which may appear in the part of a dialog or panel that is scrolled out of
 * view.
 */
export function bringIntoView(alert: HTMLElement | null): void {
  alert?.scrollIntoView({ block: "nearest" });
}

export function Notice({ tone = "neutral", ...rest }: { tone?: Tone } & ComponentProps<"div">) {
  const ref = rest.role === "alert" ? bringIntoView : undefined;
  return <div ref={ref} className="ui-notice" data-tone={tone} {...rest} />;
}

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  /** What to do about it. */
  children?: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: EmptyStateProps) {
  return (
    <div className="ui-empty">
      {Icon && <Icon aria-hidden />}
      <strong>{title}</strong>
      {children && <div className="muted">{children}</div>}
      {action}
    </div>
  );
}

/** `value` runs from 0 to 1. Without it, the bar sweeps. */
export function Progress({
  label,
  value,
  hideLabel,
}: {
  label: string;
  value?: number;
  hideLabel?: boolean;
}) {
  const percent = value === undefined ? undefined : Math.round(value * 100);
  return (
    <div className="ui-progress">
      {!hideLabel && <span aria-hidden>{label}</span>}
      <div role="progressbar" aria-label={label} aria-valuenow={percent}>
        <div style={{ width: `${percent ?? 30}%` }} />
      </div>
    </div>
  );
}

/** Progress in the middle of a pane that has nothing else to show yet. */
export function Loading({ label = "Loading…", value }: { label?: string; value?: number }) {
  return (
    <div className="ui-loading">
      <Progress label={label} value={value} />
    </div>
  );
}

/**
 * A side panel is a PanelHeader, whose children are its buttons, and a PanelBody, which scrolls.
 */
export function PanelHeader({ title, children }: { title: ReactNode; children?: ReactNode }) {
  return (
    <div className="ui-panel-header row">
      <h2 className="grow truncate">{title}</h2>
      {children}
    </div>
  );
}

export function PanelBody({ className = "", ...rest }: ComponentProps<"div">) {
  return <div className={`ui-panel-body ${className}`} {...rest} />;
}

export function SectionTitle({ children }: { children: ReactNode }) {
  return <h3 className="ui-section-title">{children}</h3>;
}

interface ListRowProps {
  title: ReactNode;
  /** A quieter second line. */
  detail?: ReactNode;
  /** An icon, swatch or thumbnail. */
  leading?: ReactNode;
  /** Badges and buttons, outside the row's own button. */
  trailing?: ReactNode;
  selected?: boolean;
  /** Lets the title run over several lines. */
  wrap?: boolean;
  onClick?: () => void;
}

export function ListRow({
  title,
  detail,
  leading,
  trailing,
  selected,
  wrap,
  onClick,
}: ListRowProps) {
  const Main = onClick ? "button" : "div";
  return (
    <div className="ui-list-row" data-selected={selected}>
      <Main
        className="ui-list-main row grow"
        type={onClick && "button"}
        aria-current={selected}
        onClick={onClick}
      >
        {leading}
        <span className="grow">
          <span className={wrap ? undefined : "truncate"}>{title}</span>
          {detail && <span className="muted truncate">{detail}</span>}
        </span>
      </Main>
      {trailing}
    </div>
  );
}

/** Shows what is between backticks as code. */
export function WithCode({ text }: { text: string }) {
  return text.split("`").map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part));
}
