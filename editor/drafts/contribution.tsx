import { FileInput } from "lucide-react";
import type { Contribution } from "../workspace/index.ts";
import { addDrafts, pickDrafts } from "./load.ts";

export default {
  actions: [
    {
      id: "bring-draft",
      title: "Bring in a draft: text, Markdown, Word, Fountain or Twine…",
      icon: FileInput,
      edits: true,
      run: async (session) => addDrafts(session, await pickDrafts(true)),
    },
  ],
} satisfies Contribution;
