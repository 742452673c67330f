import "./media.css";
import { ImageOff, Play, Square } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import { create } from "zustand";
import { baseName } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { Button, toast, useOnReconnect } from "../ui/index.ts";
import { type AssetFile, useLibrary } from "./library.ts";
import { type Picture, pictureOf } from "./pictures.ts";

function useUrl(file: AssetFile): string | undefined {
  const url = file.url();
  const [loaded, setLoaded] = useState<{ from: unknown; url: string }>();
  useEffect(() => {
    // A file that cannot be read keeps its empty frame.
    if (url instanceof Promise)
      url.then((address) => setLoaded({ from: url, url: address })).catch(() => {});
  }, [url]);
  return typeof url === "string" ? url : loaded?.from === url ? loaded?.url : undefined;
}

type Size = "small" | "normal" | "large";

function FileImage({ file }: { file: AssetFile }) {
  const url = useUrl(file);
  const [broken, setBroken] = useState<{ url?: string }>({});
  // A new object, so that a file in an archive is asked for again too.
  useOnReconnect(() => setBroken({}));
  if (!url) return null;
  return url === broken.url ? (
    <ImageOff />
  ) : (
    <img
      src={url}
      onError={() => setBroken({ url })}
      alt=""
      loading="lazy"
      decoding="async"
      draggable={false}
    />
  );
}

export function Thumbnail({ picture, size = "normal" }: { picture: Picture; size?: Size }) {
  const background = picture && "color" in picture ? picture.color : undefined;
  const layers = picture && "layers" in picture ? picture.layers : [];
  return (
    <span className="thumbnail" data-size={size} style={{ background }} aria-hidden>
      {picture && "file" in picture && <FileImage file={picture.file} />}
      {[...new Set(layers)].map((file) => (
        <FileImage key={file.path} file={file} />
      ))}
      {!picture && <ImageOff />}
    </span>
  );
}

/** The thumbnail of an image, by its name in the script. */
export function ImageThumbnail({ name, size }: { name: string; size?: Size }) {
  const { live } = useSession();
  const library = useLibrary();
  const picture = useMemo(() => pictureOf(live.story, library, name), [live, library, name]);
  return <Thumbnail picture={picture} size={size} />;
}

const usePlaying = create<{ path: string | null }>(() => ({ path: null }));
let sound: HTMLAudioElement | null = null;

function stop(): void {
  sound?.pause();
  sound = null;
  usePlaying.setState({ path: null });
}

async function play(file: AssetFile): Promise<void> {
  stop();
  const audio = Object.assign(new Audio(), { onended: stop });
  sound = audio;
  usePlaying.setState({ path: file.path });
  try {
    audio.src = await file.url();
    if (sound === audio) await audio.play();
  } catch {
    if (sound !== audio) return;
    stop();
    toast(`This browser cannot play ${file.path}.`, { tone: "danger" });
  }
}

/** Plays one sound at a time, and stops it when the button goes away. */
export function ListenButton({ file, tabIndex }: { file: AssetFile; tabIndex?: number }) {
  const { path } = file;
  const isPlaying = usePlaying((playing) => playing.path === path);
  useEffect(() => () => void (usePlaying.getState().path === path && stop()), [path]);
  const label = `${isPlaying ? "Stop" : "Listen to"} ${baseName(path)}`;
  return (
    <Button
      variant="ghost"
      size="small"
      data-icon-only
      icon={isPlaying ? Square : Play}
      aria-label={label}
      title={label}
      tabIndex={tabIndex}
      onClick={(event) => {
        event.stopPropagation();
        if (isPlaying) stop();
        else void play(file);
      }}
    />
  );
}
