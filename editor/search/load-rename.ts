/** For code in the first load, which should not carry the dialogs. */
export const loadRename = (): Promise<typeof import("./rename.tsx")> => import("./rename.tsx");
