// biome-ignore lint/style/noRestrictedImports: this is the wrapper.
import { type ComponentType, lazy as lazyOnce } from "react";
import { onReconnect } from "./reconnecting.ts";

const resets = new Set<() => void>();

/** Lets the components that failed to load try again when they are next drawn. */
export function forgetFailedLoads(): void {
  for (const reset of resets) reset();
  resets.clear();
}

onReconnect(forgetFailedLoads);

/** Use this and not React's own `lazy`, which keeps a failure for as long as the page is open. */
export function lazy<Props extends object = object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const start = (): ComponentType<Props> =>
    lazyOnce(() =>
      load().catch((error) => {
        // Reset later, not now: React must first render the failure, or it would load in a loop.
        resets.add(() => {
          Loaded = start();
        });
        throw error;
      }),
    );
  let Loaded = start();
  return (props) => <Loaded {...props} />;
}
