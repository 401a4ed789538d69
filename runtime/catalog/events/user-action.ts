import { defineFamily } from "../model";

export const userActionEvents = defineFamily("userAction", "Arma_3:_Event_Handlers#*", {
  Activate: {
    summary: "The action's key or button was pressed.",
    params: { activated: "Boolean" },
    shape: "bare",
    since: "2.06",
  },
  Analog: {
    summary: "The action's analogue input changed.",
    params: { value: "Number" },
    shape: "bare",
    since: "2.06",
  },
  Deactivate: {
    summary: "The action's key or button was released.",
    params: { activated: "Boolean" },
    shape: "bare",
    since: "2.06",
  },
});
