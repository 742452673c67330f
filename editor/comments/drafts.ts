import * as v from "valibot";
import { create } from "zustand";
import { type Anchor, AnchorSchema } from "../../graph-model/index.ts";
import { ifAllowed } from "../session/index.ts";

const DraftsSchema = v.object({
  texts: v.record(v.string(), v.string()),
  starting: v.nullable(AnchorSchema),
});

interface Drafts {
  /**
   * What has been typed and not sent: by the id of the thread replied to or the message edited, or
   * by NEW_THREAD.
   */
  readonly texts: Readonly<Record<string, string>>;
  /** Where the thread that is being started will go. */
  readonly starting: Anchor | null;
}

export const NEW_THREAD = "new";

export const useDrafts = create<Drafts>(() => ({ texts: {}, starting: null }));

/** Null drops the draft. */
export function setDraft(key: string, text: string | null): void {
  const { [key]: _old, ...others } = useDrafts.getState().texts;
  useDrafts.setState({ texts: text === null ? others : { ...others, [key]: text } });
}

/**
 * Has a project's drafts last as long as the browser's tab, until the returned function is called.
 */
export function keepDrafts(project: string): () => void {
  const key = `forkline.drafts.${project}`;
  const stored = ifAllowed(() =>
    v.parse(DraftsSchema, JSON.parse(sessionStorage.getItem(key) ?? "")),
  );
  if (stored)
    useDrafts.setState((now) => ({
      texts: { ...stored.texts, ...now.texts },
      starting: now.starting ?? stored.starting,
    }));
  const stop = useDrafts.subscribe((drafts) =>
    ifAllowed(() => sessionStorage.setItem(key, JSON.stringify(drafts))),
  );
  return () => {
    stop();
    useDrafts.setState(useDrafts.getInitialState());
  };
}
