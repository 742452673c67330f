import { type CSSProperties, useContext } from "react";
import { chipsFor, EDGE_STYLES, titleOfItem } from "../../../graph-model/index.ts";
import { edgeId } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";
import { selectWire } from "../menus/wire-menu.ts";
import { showsNameAlone, TextSize } from "./text-size.ts";

/** The edges that are not drawn, along a card's foot. A click selects one, which draws it. */
export function CardChips({ id }: { id: string }) {
  const size = useContext(TextSize);
  // Each board has new wires, so the card follows what they say.
  const said = useBoard(({ board }) =>
    board.chips
      .get(id)
      ?.map(({ edge, target }) => edgeId(edge) + titleOfItem(target))
      .join(),
  );
  if (!said || showsNameAlone(size)) return null;
  return (
    <div className="card-links">
      {chipsFor(useBoard.getState().board.chips.get(id) ?? [], size).map(
        ({ wire, text, title }) => {
          const { name, color } = EDGE_STYLES[wire.edge.kind];
          return (
            <button
              key={edgeId(wire.edge)}
              type="button"
              className="nodrag"
              tabIndex={-1}
              title={`${name}: ${title}`}
              style={{ "--chip": color } as CSSProperties}
              onClick={(event) => {
                event.stopPropagation();
                selectWire(edgeId(wire.edge));
              }}
            >
              {text}
            </button>
          );
        },
      )}
    </div>
  );
}
