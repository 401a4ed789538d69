import { propertyOf, type ConfigClass } from "../../syntax/config/parser";
import type { Registrar } from "../registrars";

const form = (name: string, families: string[], more: Partial<Registrar> = {}): Registrar => ({
  name,
  action: "add",
  families,
  language: "config",
  slots: [],
  magic: ["_thisEvent"],
  ...more,
});

const ui = { prefix: "on", tentative: true, magic: [] };
const DISPLAY = form("a display's config", ["display"], ui);
const CONTROL = form("a control's config", ["control"], ui);
const DISPLAY_OR_CONTROL = form("a display's or control's config", ["display", "control"], ui);
const VEHICLE = form("class EventHandlers", ["object", "edenObject"]);
const AMMO = form("class EventHandlers", ["projectile"]);
const ANY_ENTITY = form("class EventHandlers", ["object", "edenObject", "projectile"], { tentative: true });
/** Weapons have events of their own, which the catalog does not cover. */
const WEAPON = form("class EventHandlers", ["weapon"], { custom: true });
const EDEN = form("Cfg3DEN", ["eden"], { magic: [] });
const USER_ACTION = form("CfgUserActions", ["userAction"], ui);
export const EXTENDED = form("CBA's extended event handlers", ["extended"], { magic: [] });

export const EXTENDED_CLASS = /^(extended_)(\w*)_eventhandlers$/i;

const CONTROL_LISTS = /^(controls|controlsbackground|objects)$/;
const UI_BASE = /(^|_)(rsc|igui|ctrl)|display|dialog/;

export function lineage(owner: ConfigClass): ConfigClass[] {
  return owner.parent ? [...lineage(owner.parent), owner] : [];
}

function uiForm(owner: ConfigClass): Registrar | undefined {
  const has = (key: string): boolean => propertyOf(owner, key) !== undefined;
  if (has("idd")) return DISPLAY;
  if (has("idc") || CONTROL_LISTS.test(owner.parent?.name.key ?? "")) return CONTROL;
  if (owner.classes.some(({ name }) => CONTROL_LISTS.test(name.key))) return DISPLAY_OR_CONTROL;
  return UI_BASE.test(owner.base) || UI_BASE.test(owner.name.key) || (has("type") && has("style"))
    ? DISPLAY_OR_CONTROL
    : undefined;
}

/** The kind of handler that the properties of this class are, if they are handlers. */
export function formOf(owner: ConfigClass): Registrar | undefined {
  const keys = lineage(owner).map(({ name }) => name.key);
  const handlersAt = keys.indexOf("eventhandlers");
  if (handlersAt >= 0) {
    if (keys[0] === "cfg3den") return handlersAt === 1 ? EDEN : undefined;
    if (keys[0] === "cfgweapons") return WEAPON;
    if (keys[0] === "cfgammo") return AMMO;
    return keys[0] === "cfgvehicles" ? VEHICLE : ANY_ENTITY;
  }
  if (keys[0] === "cfguseractions") return keys.length === 2 ? USER_ACTION : undefined;
  return keys.length > 0 ? uiForm(owner) : undefined;
}

/** For a class that nothing marks as interface, whose key is nevertheless exactly an interface event's. */
export const POSSIBLE_UI = DISPLAY_OR_CONTROL;
