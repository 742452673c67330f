import { DoorClosed } from "lucide-react";
import { useEffect, useState } from "react";
import { Link } from "wouter";
import { messageOf } from "../../graph-model/index.ts";
import { openSession, type ProjectSession, SessionProvider } from "../session/index.ts";
import { Button, closeDialogs, EmptyState, Loading, useOnReconnect } from "../ui/index.ts";
import { resetView } from "../workspace/index.ts";
import { followAddress } from "./address.ts";
import { readInSlices } from "./read-in-slices.ts";
import { Workspace } from "./workspace.tsx";

export function ProjectPage({ id }: { id: string }) {
  const [session, setSession] = useState<ProjectSession | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const [progress, setProgress] = useState<number>();
  const [tries, setTries] = useState(0);
  useOnReconnect(() => failure !== null && setTries(tries + 1));
  useEffect(() => {
    let leave: (() => void) | "left" | null = null;
    const enter = async (opened: ProjectSession): Promise<void> => {
      await readInSlices(opened.live, setProgress);
      if (leave === "left") {
        opened.close();
        return;
      }
      resetView(opened.live);
      const stop = followAddress(opened);
      leave = () => {
        stop();
        closeDialogs();
        resetView(null);
        opened.close();
      };
      setFailure(null);
      setSession(opened);
    };
    openSession(id)
      .then(enter)
      .catch((error) => setFailure(messageOf(error)));
    return () => {
      if (typeof leave === "function") leave();
      leave = "left";
    };
  }, [id, tries]);

  if (session) {
    return (
      <SessionProvider session={session}>
        <Workspace />
      </SessionProvider>
    );
  }
  const ways = (
    <div className="row">
      <Button onClick={() => location.reload()}>Try again</Button>
      <Link href="/">All projects</Link>
    </div>
  );
  return (
    <main className="page-message">
      {failure === null ? (
        <Loading label="Opening the project…" value={progress} />
      ) : (
        <EmptyState icon={DoorClosed} title="This project cannot be opened" action={ways}>
          {failure}
        </EmptyState>
      )}
    </main>
  );
}
