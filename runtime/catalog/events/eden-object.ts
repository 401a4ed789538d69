import { defineFamily } from "../model";

export const edenObjectEvents = defineFamily("edenObject", "Arma_3:_Event_Handlers:_Eden_Editor#*", {
  AttributesChanged3DEN: {
    summary: "The object's attributes were edited in Eden.",
    params: { object: "Object" },
    since: "1.56",
  },
  ConnectionChanged3DEN: {
    summary: "A connection to the object was added or removed in Eden.",
    params: { object: "Object" },
    since: "1.56",
  },
  Dragged3DEN: { summary: "The object is being dragged in Eden.", params: { object: "Object" }, since: "1.56" },
  RegisteredToWorld3DEN: {
    summary: "The object was placed in Eden, or brought back by undo or redo.",
    params: { object: "Object" },
    since: "1.56",
  },
  UnregisteredFromWorld3DEN: {
    summary: "The object was deleted in Eden.",
    params: { object: "Object" },
    since: "1.56",
  },
});
