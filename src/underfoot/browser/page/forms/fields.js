// What forms and sheets know of a key.

export { choicesOf } from "./choices.js";
export { choiceLabel, labelOf, rowLabel } from "./labels.js";
export { faultText, helpOf, isStillToGive, placeOf, plainWords, saidOf, warningText } from "./messages.js";
export { resolved } from "./schemas.js";
export { allFields, useOf } from "./uses.js";
