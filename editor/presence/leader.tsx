import { useEffect } from "react";
import { placeOf } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { Button } from "../ui/index.ts";
import { moveCamera, openNode, reveal, useView } from "../workspace/index.ts";
import "./presence.css";
import { follow, type Teammate } from "./teammates.ts";

export default function Leader({ name, color, view, map }: Teammate) {
  const { live } = useSession();
  const { node, section, tab = null } = view ?? {};
  const { x, y, zoom } = map?.camera ?? {};
  useEffect(() => {
    const open = live.story.sections.get(section ?? "");
    if (node) openNode(node, { show: false });
    else if (open) reveal(placeOf(live.story, open, 0));
  }, [live, node, section]);
  useEffect(() => useView.setState({ tab }), [tab]);
  useEffect(() => {
    if (x !== undefined && y !== undefined && zoom) moveCamera({ x, y, zoom });
  }, [x, y, zoom]);
  useEffect(() => {
    const listening = new AbortController();
    const takeOver = (event: Event): void => {
      const isOurs = event.target instanceof Element && event.target.closest(".people, .following");
      if (!isOurs || (event instanceof KeyboardEvent && event.key === "Escape")) follow(null);
    };
    for (const type of ["pointerdown", "wheel", "keydown"])
      addEventListener(type, takeOver, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <div className="following" style={{ borderColor: color }}>
      <p className="row" style={{ background: color }}>
        <span role="status">Following {name}</span>
        <Button size="small" onClick={() => follow(null)}>
          Stop
        </Button>
      </p>
    </div>
  );
}
