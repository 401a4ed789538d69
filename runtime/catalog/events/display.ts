import { defineFamily } from "../model";

export const displayEvents = defineFamily("display", "User_Interface_Event_Handlers#on*", {
  Char: { summary: "A character was typed.", params: { display: "Display", charCode: "Number" } },
  ChildDestroyed: {
    summary: "A display opened from this one was closed.",
    params: { display: "Display", closedChildDisplay: "Display", exitCode: "Number" },
  },
  Draw: { summary: "The display is being drawn into a texture.", params: { display: "Display" }, since: "2.12" },
  KeyDown: {
    summary: "A key went down or repeats; true keeps the key from the game.",
    params: { display: "Display", key: "Number", shift: "Boolean", ctrl: "Boolean", alt: "Boolean" },
    returns: "Boolean",
    strictResult: true,
  },
  KeyUp: {
    summary: "A key was released.",
    params: { display: "Display", key: "Number", shift: "Boolean", ctrl: "Boolean", alt: "Boolean" },
    returns: "Boolean",
    uncertain: { about: "result", why: "Only Intercept gives it a result." },
  },
  Load: {
    summary: "The display and its controls were created.",
    params: { display: "Display" },
    uncertain: {
      about: "use",
      why: "It is raised before a script could add a handler, so it probably works from config only.",
    },
  },
  MouseButtonDown: {
    summary: "A mouse button went down.",
    params: {
      display: "Display",
      button: "Number",
      xPos: "Number",
      yPos: "Number",
      shift: "Boolean",
      ctrl: "Boolean",
      alt: "Boolean",
    },
    returns: "Boolean",
    uncertain: { about: "result", why: "Only Intercept gives it a result." },
  },
  MouseButtonUp: {
    summary: "A mouse button was released.",
    params: {
      display: "Display",
      button: "Number",
      xPos: "Number",
      yPos: "Number",
      shift: "Boolean",
      ctrl: "Boolean",
      alt: "Boolean",
    },
    returns: "Boolean",
    uncertain: { about: "result", why: "Only Intercept gives it a result." },
  },
  MouseHolding: {
    summary: "Raised each frame while the mouse is still.",
    params: { display: "Display", xPos: "Number", yPos: "Number" },
  },
  MouseMoving: {
    summary: "Raised each frame while the mouse moves.",
    params: { display: "Display", xDelta: "Number", yDelta: "Number" },
  },
  MouseZChanged: { summary: "The mouse wheel turned.", params: { display: "Display", scroll: "Number" } },
  Unload: { summary: "The display is closing.", params: { display: "Display", exitCode: "Number" } },
});
