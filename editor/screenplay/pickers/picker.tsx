import "./picker.css";
import { Command } from "cmdk";
import { Popover } from "radix-ui";
import { type ReactNode, useState } from "react";
import { bestMatches, showDialog } from "../../ui/index.ts";

export interface Offer<Value> {
  readonly label: string;
  readonly detail?: string;
  /** An icon, a swatch or a thumbnail. */
  readonly leading?: ReactNode;
  readonly trailing?: ReactNode;
  readonly value: Value;
}

export interface Question<Value> {
  readonly title: string;
  readonly offers: readonly Offer<Value>[];
  /** Listed below the matches: ways to make something new, perhaps from what was typed. */
  readonly others?: (typed: string) => readonly (Offer<Value> | false | "")[];
  /** The key that opened the picker. Typing it again answers with this. */
  readonly escapeHatch?: { readonly key: string; readonly value: Value };
}

const MOST_SHOWN = 60;

type Props<Value> = Question<Value> & {
  anchor: Element;
  close: (answer?: { value: Value }) => void;
};

function Picker<Value>({ anchor, title, offers, others, escapeHatch, close }: Props<Value>) {
  const [typed, setTyped] = useState("");
  const [place] = useState(() => anchor.getBoundingClientRect());
  const [opener] = useState(() => document.activeElement);
  const matches = bestMatches(offers, typed);
  const shown = [
    ...matches.slice(0, MOST_SHOWN),
    ...(others?.(typed.trim()).filter((offer) => !!offer) ?? []),
  ];
  const answer = (given?: { value: Value }): void => {
    close(given);
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  };
  return (
    <Popover.Root open onOpenChange={() => close()}>
      <Popover.Anchor virtualRef={{ current: { getBoundingClientRect: () => place } }} />
      <Popover.Portal>
        <Popover.Content
          className="ui-popover line-picker"
          aria-label={title}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onEscapeKeyDown={() => answer()}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <Command label={title} shouldFilter={false} vimBindings={false} loop>
            <Command.Input
              placeholder={`${title}…`}
              value={typed}
              onValueChange={(text) =>
                escapeHatch && text === escapeHatch.key ? answer(escapeHatch) : setTyped(text)
              }
            />
            <Command.List label="Matches" hidden={shown.length === 0}>
              {shown.map(({ label, detail, leading, trailing, value }, index) => {
                const key = `${index} ${label}`;
                return (
                  <Command.Item
                    key={key}
                    value={key}
                    className="ui-menu-item"
                    onSelect={() => answer({ value })}
                  >
                    {leading}
                    <span className="truncate">{label}</span>
                    <span className="line-picker-detail grow truncate">{detail}</span>
                    {trailing}
                  </Command.Item>
                );
              })}
            </Command.List>
            {shown.length === 0 && (
              <p>
                {offers.length > 0 ? "Nothing matches. Try fewer letters." : "There are none yet."}
              </p>
            )}
            {matches.length > MOST_SHOWN && <p>Type to search all {matches.length}.</p>}
          </Command>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/**
 * Asks for one of many things, beside the line that it is for. Resolves to undefined when
 * cancelled.
 */
export async function pickAt<Value>(
  anchor: Element,
  question: Question<Value>,
): Promise<Value | undefined> {
  return (
    await showDialog<{ value: Value }>((close) => (
      <Picker {...question} anchor={anchor} close={close} />
    ))
  )?.value;
}
