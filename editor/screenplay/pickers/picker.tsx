import "./picker.css";
import { Command } from "cmdk";
import { Popover } from "radix-ui";
import { useState } from "react";
import { bestMatches, PickerList, type PickerRow, showDialog } from "../../ui/index.ts";

export type Offer<Value> = PickerRow<Value>;

export interface Question<Value> {
  readonly title: string;
  readonly offers: readonly Offer<Value>[];
  /** Listed below the matches: ways to make something new, perhaps from what was typed. */
  readonly others?: (typed: string) => readonly (Offer<Value> | false | "")[];
  /** The key that opened the picker. Typing it again answers with this. */
  readonly escapeHatch?: { readonly key: string; readonly value: Value };
}

type Props<Value> = Question<Value> & {
  anchor: Element;
  close: (answer?: { value: Value }) => void;
};

function Picker<Value>({ anchor, title, offers, others, escapeHatch, close }: Props<Value>) {
  const [typed, setTyped] = useState("");
  const [place] = useState(() => anchor.getBoundingClientRect());
  const [opener] = useState(() => document.activeElement);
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
            <PickerList
              matches={bestMatches(offers, typed)}
              others={others?.(typed.trim()).filter((offer) => !!offer) ?? []}
              whenEmpty={offers.length > 0 ? undefined : "There are none yet."}
              onPick={(value) => answer({ value })}
            />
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
