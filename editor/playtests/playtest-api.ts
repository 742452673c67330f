import type {
  NewPlaytest,
  Playtest,
  PlaytestRequest,
  RouteTally,
} from "../../collab-server/protocol.ts";
import { call, projectUrl } from "../session/index.ts";

export const playtestApi = {
  list: (id: string): Promise<Playtest[]> => call("GET", `${projectUrl(id)}/playtests`),
  create: (id: string, playtest: PlaytestRequest): Promise<NewPlaytest> =>
    call("POST", `${projectUrl(id)}/playtests`, playtest),
  routes: (id: string, playtest: string): Promise<RouteTally> =>
    call("GET", `${projectUrl(id)}/playtests/${playtest}/routes`),
  end: (id: string, playtest: string): Promise<void> =>
    call("POST", `${projectUrl(id)}/playtests/${playtest}/end`),
  remove: (id: string, playtest: string): Promise<void> =>
    call("DELETE", `${projectUrl(id)}/playtests/${playtest}`),
};
