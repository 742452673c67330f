import { useEffect, useState } from "react";
import { Progress } from "../ui/index.ts";
import { useDownloads } from "./downloads.ts";

const SHOWS_AFTER_MS = 400;

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

/** Covers the page until the game has its first picture. */
export function LoadingScreen({ title }: { title: string }) {
  const { files, received, total } = useDownloads();
  return (
    <div className="game-loading stack">
      <h1>{title}</h1>
      {files > 0 && total > 0 ? (
        <Progress
          label={`Loading ${megabytes(received)} of ${megabytes(total)} MB`}
          value={received / total}
        />
      ) : (
        <Progress label="Starting the game…" />
      )}
    </div>
  );
}

/** A thin bar for as long as art or sound is slow to come. */
export function FetchingBar() {
  const { files, received, total } = useDownloads();
  const [isSlow, setIsSlow] = useState(false);
  const isFetching = files > 0;
  useEffect(() => {
    setIsSlow(false);
    const timer = setTimeout(() => setIsSlow(isFetching), SHOWS_AFTER_MS);
    return () => clearTimeout(timer);
  }, [isFetching]);
  if (!isSlow) return null;
  return (
    <div className="game-fetching">
      <Progress hideLabel label="Loading art and sound" value={received / (total || 1)} />
    </div>
  );
}
