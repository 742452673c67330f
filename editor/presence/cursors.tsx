import { MousePointer2 } from "lucide-react";
import { useMapView } from "../workspace/index.ts";
import "./presence.css";
import { type Teammate, useTeam } from "./teammates.ts";

function Cursor({ name, color, map }: Teammate) {
  const zoom = useMapView(({ camera }) => camera.zoom);
  if (!map?.pointer) return null;
  const style = {
    translate: `${map.pointer.x}px ${map.pointer.y}px`,
    scale: String(1 / zoom),
    color,
  };
  return (
    <div className="teammate-cursor" style={style} aria-hidden>
      <MousePointer2 />
      <span style={{ background: color }}>{name}</span>
    </div>
  );
}

export function Cursors() {
  return useTeam(({ teammates }) => teammates).map((teammate) => (
    <Cursor key={teammate.client} {...teammate} />
  ));
}
