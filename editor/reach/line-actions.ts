import { Pin, Signpost } from "lucide-react";
import { useEffect } from "react";
import { isDeclaration } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { toastError } from "../ui/index.ts";
import { addLineAction, type LinePlace } from "../workspace/index.ts";
import { ASK, askAbout, useReach } from "./reach-store.ts";

const plays = ({ statement }: LinePlace): boolean => !isDeclaration(statement);

/** A choice or a branch is a place of its own. Any other line stands for its statement. */
const lineOf = ({ line, statement }: LinePlace): number =>
  statement.kind === "menu" || statement.kind === "if" ? line : statement.span.line;

export function ReachLineActions(): null {
  const session = useSession();
  useEffect(() => {
    const removals = [
      addLineAction({
        id: "reach",
        label: ASK,
        icon: Signpost,
        available: plays,
        run: (place) => askAbout({ section: place.section.id, line: lineOf(place), isTaken: true }),
      }),
      addLineAction({
        id: "pin-fact",
        label: "Pin a fact…",
        icon: Pin,
        available: (place) => session.canEdit && plays(place),
        run: (place) =>
          import("./pin-fact.ts")
            .then(({ pinFact }) =>
              pinFact(session, { section: place.section, line: lineOf(place) }),
            )
            .catch(toastError),
      }),
    ];
    return () => {
      for (const remove of removals) remove();
      useReach.setState({ target: null });
    };
  }, [session]);
  return null;
}
