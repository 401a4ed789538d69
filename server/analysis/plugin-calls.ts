import { functionRegistrars } from "../../runtime/catalog/callbacks";
import { HANDLER } from "../../runtime/catalog/callbacks/handlers";
import type { Registrar } from "../../runtime/catalog/callbacks/model";
import { WIKI } from "../../runtime/catalog/model";

// The plugin API's functions as rows of the table of callbacks, so that what holds for SQF's holds for them.

const like = (key: string, name: string): Registrar => ({
  ...functionRegistrars.get(key)!,
  name,
  language: "typescript",
  slots: [],
});

export const CLASS_HANDLER: Registrar = {
  name: "addClassEventHandler",
  action: "add",
  families: ["object"],
  language: "typescript",
  slots: [],
  callbacks: [HANDLER],
  source: `${WIKI}addEventHandler`,
};

export const CALL_FUNCTION: Registrar = {
  name: "callFunction",
  action: "run",
  families: [],
  language: "typescript",
  slots: [],
  callbacks: [
    {
      slot: "code",
      title: "a function that a plugin calls",
      passes: "args",
      sees: "unknown",
      suspends: "no",
      lasts: "once",
    },
  ],
  source: `${WIKI}call`,
};

/** By the name of the method of `cba`. `event` neither adds nor raises: it names an event and gives its types. */
export const CBA_METHODS: ReadonlyMap<string, Registrar> = new Map([
  ["on", like("cba_fnc_addeventhandler", "cba.on")],
  ["emit", like("cba_fnc_localevent", "cba.emit")],
  ["emitGlobal", like("cba_fnc_globalevent", "cba.emitGlobal")],
  ["emitServer", like("cba_fnc_serverevent", "cba.emitServer")],
  ["emitTarget", like("cba_fnc_targetevent", "cba.emitTarget")],
  ["event", { ...like("cba_fnc_localevent", "cba.event"), action: "run" }],
]);
