import { WIKI } from "../model";
import { HANDLER } from "./handlers";
import { CBA_SOURCE, type Callback, type Registrar } from "./model";

// The config classes whose keys are the names of events.

const IN_CONFIG: Callback = {
  ...HANDLER,
  variables: ["_thisEvent"],
  inherits: ["_thisEvent", "_thisEventHandler"],
  lasts: "for the mission",
  carry: undefined,
};

const form = (name: string, families: string[], more: Partial<Registrar> = {}): Registrar => ({
  name,
  action: "add",
  families,
  language: "config",
  slots: [],
  callbacks: [IN_CONFIG],
  source: `${WIKI}Arma_3:_Event_Handlers`,
  ...more,
});

const plain: Partial<Registrar> = { callbacks: [{ ...IN_CONFIG, variables: [] }] };
const ui: Partial<Registrar> = {
  ...plain,
  prefix: "on",
  tentative: true,
  source: `${WIKI}User_Interface_Event_Handlers`,
};

export const eventForms = {
  display: form("a display's config", ["display"], ui),
  control: form("a control's config", ["control"], ui),
  displayOrControl: form("a display's or control's config", ["display", "control"], ui),
  vehicle: form("class EventHandlers", ["object", "edenObject"]),
  ammo: form("class EventHandlers", ["projectile"]),
  anyEntity: form("class EventHandlers", ["object", "edenObject", "projectile"], { tentative: true }),
  /** Weapons have events of their own, which the catalog does not cover. */
  weapon: form("class EventHandlers", ["weapon"], { custom: true }),
  eden: form("Cfg3DEN", ["eden"], plain),
  userAction: form("CfgUserActions", ["userAction"], ui),
  extended: form("CBA's extended event handlers", ["extended"], {
    callbacks: [{ ...IN_CONFIG, variables: [], sees: "dispatcher" }],
    source: `${CBA_SOURCE}xeh/fnc_compileEventHandlers.sqf`,
  }),
} as const;
