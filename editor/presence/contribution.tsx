import { UserRound } from "lucide-react";
import type { Contribution } from "../workspace/index.ts";
import { Cursors } from "./cursors.tsx";
import { editIdentity } from "./edit-identity.ts";
import { Following } from "./following.tsx";
import { NameBanner } from "./name-banner.tsx";
import { People } from "./people.tsx";
import { SharingPresence } from "./sharing-presence.ts";

export default {
  toolbar: [{ id: "people", order: 10, component: People }],
  canvasLayers: [Cursors],
  banners: [NameBanner],
  background: [SharingPresence, Following],
  actions: [
    {
      id: "identity",
      title: "Change your name and colour",
      icon: UserRound,
      run: editIdentity,
    },
  ],
} satisfies Contribution;
