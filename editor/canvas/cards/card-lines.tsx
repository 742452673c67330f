import { useShallow } from "zustand/shallow";
import {
  type FlowNode,
  fieldsIn,
  planOf,
  type Symbols,
  stringValue,
  summaryOf,
  withoutTags,
} from "../../../graph-model/index.ts";
import { counted } from "../../ui/index.ts";
import { useBoard } from "../board/board.ts";
import { Backdrop } from "./backdrop.tsx";

export function shownName(symbols: Symbols | null, who: string | null): string {
  if (who === null || who === "extend") return "";
  const name = symbols?.characters.get(who)?.shownName ?? stringValue(who) ?? who;
  // A name such as [player_name] is known only during play.
  return fieldsIn(name).length > 0 ? who : withoutTags(name);
}

/** A card's first lines, and for a label its background, speakers and length. */
export function CardLines({ node }: { node: FlowNode }) {
  const { lines, speakers, background, words, isCode } = summaryOf(node);
  const names = useBoard(
    useShallow(({ symbols }) => speakers.map((who) => shownName(symbols, who))),
  );
  const { title, status, synopsis } = planOf(node);
  // Without a title or a status, the comment above a label may be about anything.
  const isPlanned = synopsis !== "" && (title !== null || status !== null);
  const isLabel = node.kind === "label";
  return (
    <>
      <div className="card-lines" data-code={isCode && !isPlanned}>
        {isPlanned && <p className="card-synopsis">{synopsis}</p>}
        {lines.slice(0, isPlanned ? 0 : isLabel ? 3 : 2).map(({ who, text }, index) => {
          const key = String(index);
          const name = names[speakers.indexOf(who ?? "")];
          return (
            <div key={key} className="truncate">
              {name && <b>{name} </b>}
              {text}
            </div>
          );
        })}
        {lines.length === 0 && !isPlanned && <div className="card-blank">No lines</div>}
      </div>
      {isLabel && (
        <div className="card-foot row">
          {status && <span className="card-backdrop truncate">{status}</span>}
          {background && <Backdrop name={background} />}
          <span className="grow truncate">{[...new Set(names)].filter(Boolean).join(", ")}</span>
          {words > 0 && <span>{counted(words, "word")}</span>}
        </div>
      )}
    </>
  );
}
