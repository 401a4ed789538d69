import { eventForms } from "../../../runtime/catalog/callbacks/config";
import type { Registrar } from "../../../runtime/catalog/callbacks/model";
import { lineage, propertyOf, type ConfigClass } from "../../syntax/config/tree";

export const EXTENDED_CLASS = /^(extended_)(\w*)_eventhandlers$/i;

const CONTROL_LISTS = /^(controls|controlsbackground|objects)$/;
const UI_BASE = /(^|_)(rsc|igui|ctrl)|display|dialog/;

function uiForm(owner: ConfigClass): Registrar | undefined {
  const has = (key: string): boolean => propertyOf(owner, key) !== undefined;
  if (CONTROL_LISTS.test(owner.parent?.name.key ?? "")) return eventForms.control;
  // Authors write one for the other, and the game ignores the one that does not belong.
  const holdsControls = owner.classes.some(({ name }) => CONTROL_LISTS.test(name.key));
  const atTop = lineage(owner).length === 1 || owner.parent?.name.key === "rsctitles";
  if (has("idd"))
    return holdsControls || (atTop && !has("idc") && !has("type") && !owner.base)
      ? eventForms.display
      : eventForms.displayOrControl;
  if (has("idc") && !(atTop && holdsControls)) return eventForms.control;
  return holdsControls || UI_BASE.test(owner.base) || UI_BASE.test(owner.name.key) || (has("type") && has("style"))
    ? eventForms.displayOrControl
    : undefined;
}

/** The kind of handler that the properties of this class are, if they are handlers. */
export function formOf(owner: ConfigClass): Registrar | undefined {
  const keys = lineage(owner).map(({ name }) => name.key);
  const handlersAt = keys.indexOf("eventhandlers");
  if (handlersAt >= 0) {
    if (keys[0] === "cfg3den") return handlersAt === 1 ? eventForms.eden : undefined;
    if (keys[0] === "cfgweapons") return eventForms.weapon;
    if (keys[0] === "cfgammo") return eventForms.ammo;
    return keys[0] === "cfgvehicles" ? eventForms.vehicle : eventForms.anyEntity;
  }
  if (keys[0] === "cfguseractions") return keys.length === 2 ? eventForms.userAction : undefined;
  return keys.length > 0 ? uiForm(owner) : undefined;
}
