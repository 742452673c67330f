import { useEffect } from "react";
import { groupBy, type Point } from "../../graph-model/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { type NodeMark, setOverlay, useMapView, useView } from "../workspace/index.ts";
import { me, PERSON_COLORS, useIdentity } from "./identity.ts";
import { type Teammate, teammatesIn, useTeam } from "./teammates.ts";

const SEND_EVERY_MS = 60;
/** More would not fit in a presence message. The rest arrive when they are dropped. */
const MOST_DRAGGED = 100;

const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

function publish({ awareness }: ProjectSession): void {
  const { openId: node, openSection: section, tab } = useView.getState();
  const { pointer, camera, dragged } = useMapView.getState();
  const map = {
    pointer: pointer && rounded(pointer),
    camera: { ...rounded(camera), zoom: camera.zoom },
    dragged: [...dragged].slice(0, MOST_DRAGGED).map(([id, point]) => [id, rounded(point)]),
  };
  const { name, color } = me();
  const isAlone = awareness.getStates().size < 2;
  const old = awareness.getLocalState();
  const state = {
    ...old,
    user: { name, color },
    view: { node, section, tab },
    map: isAlone ? null : map,
  };
  if (old && JSON.stringify(state) !== JSON.stringify(old)) awareness.setLocalState(state);
}

/** Changes an automatic colour when a teammate has the same one. */
function avoidTakenColor(teammates: readonly Teammate[]): void {
  const { asked, color: mine } = useIdentity.getState();
  const unused = Object.values(PERSON_COLORS).filter((color) =>
    teammates.every((one) => one.color !== color),
  );
  // Pick at random, so that two people who change at once do not keep picking the same.
  const free = unused[Math.floor(Math.random() * unused.length)];
  const mustYield = teammates.some(({ color }) => color === mine);
  if (!asked && mustYield && free) useIdentity.setState({ color: free });
}

function marksOf(teammates: readonly Teammate[]): Map<string, NodeMark> {
  const marks = new Map<string, NodeMark>();
  for (const [node, here] of groupBy(teammates, ({ view }) => view?.node)) {
    const [first] = here;
    if (!node || !first) continue;
    const text = here.length > 1 ? `${first.name} +${here.length - 1}` : first.name;
    const title = `${here.map(({ name }) => name).join(", ")} ${here.length > 1 ? "are" : "is"} here`;
    marks.set(node, { ring: first.color, badge: { text, title, color: first.color } });
  }
  return marks;
}

/** Tells teammates where this person is, and shows on the map where they are. */
export function SharingPresence() {
  const session = useSession();
  useEffect(() => {
    const { awareness, role } = session;
    if (!me().name)
      useIdentity.setState({
        name: role === "owner" ? "Owner" : `Guest ${(awareness.clientID % 90) + 10}`,
      });
    let timer: number | undefined;
    const sendSoon = (): void => {
      timer ??= window.setTimeout(() => {
        timer = undefined;
        publish(session);
      }, SEND_EVERY_MS);
    };
    const shown = { marks: "", dragged: "[]" };
    const receive = (): void => {
      const teammates = teammatesIn(awareness);
      const nodes = marksOf(teammates);
      const held = teammates.flatMap(({ map }) => map?.dragged ?? []);
      const marks = JSON.stringify([...nodes]);
      const dragged = JSON.stringify(held);
      useTeam.setState({ teammates });
      if (marks !== shown.marks) setOverlay("teammates", { nodes });
      if (dragged !== shown.dragged) useMapView.setState({ draggedByOthers: new Map(held) });
      Object.assign(shown, { marks, dragged });
      if (role !== "owner") avoidTakenColor(teammates);
      sendSoon();
    };
    const stops = [
      useView.subscribe(sendSoon),
      useMapView.subscribe(sendSoon),
      useIdentity.subscribe(sendSoon),
    ];
    awareness.on("change", receive);
    publish(session);
    receive();
    return () => {
      for (const stop of stops) stop();
      awareness.off("change", receive);
      clearTimeout(timer);
      useTeam.setState(useTeam.getInitialState());
    };
  }, [session]);
  return null;
}
