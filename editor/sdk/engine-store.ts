import { create } from "zustand";
import type { EngineJob } from "../../collab-server/protocol.ts";

/** What the real engine is doing for this page, in words. Undefined while it does nothing. */
export const useEngine = create<Partial<Record<EngineJob, string>>>(() => ({}));
