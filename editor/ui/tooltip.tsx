import { Tooltip as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

export type Side = "top" | "right" | "bottom" | "left";

export function Tooltip({
  text,
  side,
  children,
}: {
  text: ReactNode;
  side?: Side;
  children: ReactElement;
}) {
  return (
    <Radix.Root disableHoverableContent>
      {/* Focus that a closing menu hands back is no request for help. */}
      <Radix.Trigger
        asChild
        onFocus={(event) => event.target.matches(":focus-visible") || event.preventDefault()}
      >
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="ui-tooltip"
          side={side ?? "bottom"}
          sideOffset={6}
          collisionPadding={8}
        >
          {text}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
