import { FolderCog, Gamepad2, ListChecks, Square, StepForward } from "lucide-react";
import { useEffect } from "react";
import type { EngineJob } from "../../collab-server/protocol.ts";
import type { SourceLocation } from "../../engine-runtime/index.ts";
import { canPlay, locationOfNode, selectedNode } from "../preview/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { Button, IconButton, Menu, toastError } from "../ui/index.ts";
import { type Action, addLineAction, type Contribution } from "../workspace/index.ts";
import { useEngine } from "./engine-store.ts";

const FROM_HERE = "Run from here in Ren'Py";
const load = () => import("./run-engine.ts");
const isOwner = ({ role }: ProjectSession): boolean => role === "owner";

/** It lasts as long as the game does, so no button waits for it. */
function start(session: ProjectSession, job: EngineJob, spot?: SourceLocation): void {
  load()
    .then(({ startEngine }) => startEngine(session, job, spot))
    .catch(toastError);
}

const ACTIONS: readonly Action[] = [
  {
    id: "sdk-run",
    title: "Run in Ren'Py",
    icon: Gamepad2,
    run: (session) => start(session, "run"),
  },
  {
    id: "sdk-run-here",
    title: FROM_HERE,
    icon: StepForward,
    run: (session) => start(session, "run", locationOfNode(selectedNode(session), session)),
  },
  {
    id: "sdk-lint",
    title: "Check with Ren'Py's lint",
    icon: ListChecks,
    run: (session) => start(session, "lint"),
  },
  {
    id: "sdk-choose",
    title: "Choose the Ren'Py SDK…",
    icon: FolderCog,
    run: async () => (await load()).chooseSdk(),
  },
];

function EngineMenu() {
  const session = useSession();
  const doing = useEngine(({ run, lint }) => lint ?? run);
  useEffect(
    () =>
      addLineAction({
        id: "sdk-run",
        label: FROM_HERE,
        icon: StepForward,
        available: () => isOwner(session),
        run: ({ section, line, statement }) =>
          start(session, "run", { section: section.id, line: Math.min(line, statement.span.line) }),
      }),
    [session],
  );
  if (!isOwner(session)) return null;
  const stop = async (): Promise<void> => (await load()).stopEngine(session);
  return (
    <Menu
      align="end"
      trigger={
        doing ? (
          <Button variant="ghost" icon={Gamepad2}>
            {doing}
          </Button>
        ) : (
          <IconButton icon={Gamepad2} label="Ren'Py" />
        )
      }
      items={[
        doing !== undefined && { label: "Stop", icon: Square, run: stop },
        "separator",
        ...ACTIONS.map(({ title, icon, run }) => ({ label: title, icon, run: () => run(session) })),
      ]}
    />
  );
}

export default {
  toolbar: [{ id: "sdk", order: 45, component: EngineMenu }],
  actions: ACTIONS.filter(({ title }) => title !== FROM_HERE).map((one) => ({
    ...one,
    when: isOwner,
  })),
  nodeActions: [
    {
      id: "sdk-run-node",
      title: FROM_HERE,
      icon: StepForward,
      when: (node, session) => isOwner(session) && canPlay(node),
      run: (node, session) => start(session, "run", locationOfNode(node, session)),
    },
  ],
} satisfies Contribution;
