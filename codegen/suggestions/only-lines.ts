export const ONLY_LINES =
  "A suggestion can reword, add or strike lines of dialogue, and reword choices. For anything else, leave a comment.";
