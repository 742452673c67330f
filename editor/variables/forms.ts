import { loadDialog } from "../ui/index.ts";
import type { askChange as ChangeForm } from "./change-dialog.tsx";
import type { askCondition as ConditionForm } from "./condition-dialog.tsx";

/**
 * The forms bring a Python grammar with them, so they load when one may be wanted, not with the
 * page.
 */
export const loadForms = () =>
  Promise.all([import("./change-dialog.tsx"), import("./condition-dialog.tsx")]);

export const askChange: typeof ChangeForm = async (given) =>
  (await loadDialog(loadForms()))[0].askChange(given);
export const askCondition: typeof ConditionForm = async (question) =>
  (await loadDialog(loadForms()))[1].askCondition(question);

export const showChoiceTable = async (): Promise<void> =>
  (await import("./choice-table/choices-dialog.tsx")).showChoices();
