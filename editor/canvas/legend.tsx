import { X } from "lucide-react";
import {
  type Board,
  EDGE_STYLES,
  type Frame,
  framesIn,
  GROUP_ROLES,
  type GroupRole,
  legendOfRoles,
  memoized,
  WAY_STYLES,
} from "../../graph-model/index.ts";
import { ErrorBoundary, IconButton } from "../ui/index.ts";
import { contributed, setLens, useLens } from "../workspace/index.ts";
import { useBoard } from "./board/board.ts";
import { useMapState } from "./board/map-state.ts";

/** The roles and the kinds of way that a story's groups have. */
const inFarView = memoized((root: Frame) => {
  const groups = framesIn(root).map(({ group }) => group);
  const roles = (Object.keys(GROUP_ROLES) as GroupRole[]).filter((role) =>
    groups.some((group) => group.role === role && !group.color),
  );
  const ways = new Set<string>(
    [root.group, ...groups].flatMap(({ subgroups }) =>
      subgroups.flatMap(({ ways, role }, index) =>
        (role === "apart" ? [] : ways).map(({ to, kind }) =>
          kind === "onward" && subgroups.findIndex(({ id }) => id === to) < index ? "back" : kind,
        ),
      ),
    ),
  );
  return { roles, ways };
});

const edgeKindsIn = memoized(
  (wires: Board["wires"]) => new Set<string>(wires.map(({ edge }) => edge.kind)),
);

/** The colours and the kinds of edge that the map has now, and the controls of the lens. */
export default function Legend() {
  const { id, colors } = useLens();
  const lens = contributed.lenses.find((one) => one.id === id);
  const isFar = useMapState((state) => state.isFar);
  const board = useBoard((state) => state.board);
  const far = isFar && board.root ? inFarView(board.root) : null;
  const roles = far?.roles ?? [];
  const lines = isFar
    ? Object.entries(WAY_STYLES).filter(([kind]) => far?.ways.has(kind))
    : Object.entries(EDGE_STYLES).filter(([kind]) => edgeKindsIn(board.wires).has(kind));
  return (
    <section className="map-bar map-legend" aria-label="Legend">
      {lens && (
        <div className="map-lens row">
          <b>{lens.title}</b>
          <ErrorBoundary key={lens.id}>
            <lens.component />
          </ErrorBoundary>
          <span className="grow" />
          <IconButton
            icon={X}
            size="small"
            label="Turn the lens off"
            side="top"
            onClick={() => setLens(null)}
          />
        </div>
      )}
      <ul>
        {(colors?.legend ?? legendOfRoles(roles)).map(({ tone, text }) => (
          <li key={text}>
            <span className="map-swatch" data-tone={tone} />
            {text}
          </li>
        ))}
        {lines.map(([kind, { name, color, dashes }]) => (
          <li key={kind}>
            <svg width="22" height="8" aria-hidden="true">
              <path
                d="M0,4 h22"
                style={{ stroke: color[0] === "#" ? color : `var(--${color})` }}
                strokeWidth="2"
                strokeDasharray={dashes}
              />
            </svg>
            {name}
          </li>
        ))}
      </ul>
    </section>
  );
}
