export { askChange, askCondition, loadForms } from "./forms.ts";
export { storyVariables } from "./story-variables.ts";
export { describeChange, describeCondition } from "./wording.ts";
