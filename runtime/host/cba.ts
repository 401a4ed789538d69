import type { Cba, CbaKeybindOptions } from "../api/cba-types";
import { withEvents } from "../api/cba-events";
import type { Handle, HandlerOptions } from "../api/handler-types";
import { fnc } from "../wire/protocol";
import { attach } from "./attachments";
import { keybindArguments, settingArguments, type SettingOptions } from "./cba-options";
import { callbackSource } from "./forwarder";
import type { Lambda } from "./handler";
import type { Owner } from "./owner";
import { requireLambda, requireText } from "./requirements";
import type { Services } from "./services";

// Each of these takes the source of its callback last, and gives the way to undo it. CBA cannot remove a setting or keybind.
const ADD_HANDLER = `params ["_event", "_source"];
[[_event, [_event, compile _source] call CBA_fnc_addEventHandler], {call CBA_fnc_removeEventHandler}]`;
const ADD_SETTING = `params ["_first", "_needsRestart", "_source"];
_first + [compile ("[_this, true] call {" + _source + "}"), _needsRestart] call CBA_fnc_addSetting;
private _value = missionNamespace getVariable (_first select 0);
if (!isNil "_value") then {[_value, false] call compile _source}; []`;
const ADD_KEYBIND = `params ["_first", "_last", "_source"];
_first + (["true", "false"] apply {compile ("[" + _x + " call {" + _source + "}] isEqualTo [true]")}) + _last call CBA_fnc_addKeybind; []`;

const ABSENT =
  "needs CBA_A3, which is not loaded. Start the game with it, or the simulator with --mod; cba.isLoaded() tells whether it is there.";

/** A promise is passed on so that its failure is reported. No other result means anything to CBA. */
const withoutResult = (result: unknown): unknown => (result instanceof Promise ? result : undefined);

export function createCba(services: Services, ownerNow: () => Owner): Cba {
  const run = (what: string, key: string, code: string, args: unknown[]): void => {
    const source = `[_this select 0, _this select 1, {${code}}] call ${fnc("withCba")}`;
    if (!services.link.run(what, source, [key, args])) throw new Error(`${what} ${ABSENT}`);
  };
  const add = (what: string, code: string, args: unknown[], lambda: Lambda, options?: HandlerOptions): Handle =>
    attach(services, ownerNow(), {
      what,
      lambda,
      options,
      place: (key) => run(what, key, code, [...args, callbackSource(key, Boolean(options?.deferred))]),
    });
  const raise = (what: string, how: string, name: string, ...rest: unknown[]): void =>
    run(what, "", `call CBA_fnc_${how}Event; nil`, [requireText(what, "the name of an event", name), ...rest]);

  function setting(name: string, options: SettingOptions, onChange?: Lambda): object {
    const args = settingArguments(requireText("cba.setting", "a name", name), options, ownerNow().name);
    if (onChange !== undefined) requireLambda("cba.setting", onChange);
    let value = options.default;
    let isAdded = false;
    const owner = ownerNow();
    const tell = (): unknown => handle.active && onChange?.(value);
    const handle: Handle = add("cba.setting", ADD_SETTING, args, (news) => {
      const [now, isChange] = news as [unknown, boolean];
      value = now;
      if (!isChange || !onChange) return undefined;
      // In a running mission CBA tells at once, before the plugin has the setting in hand.
      return isAdded ? withoutResult(tell()) : services.nextFrame(owner).then(() => void tell());
    });
    isAdded = true;
    return Object.defineProperty(handle, "value", { get: () => value, enumerable: true });
  }

  function keybind(name: string, options: CbaKeybindOptions): Handle {
    requireLambda("cba.keybind", options?.down ?? options?.up);
    const args = keybindArguments(requireText("cba.keybind", "a name", name), options, ownerNow().name);
    return add("cba.keybind", ADD_KEYBIND, args, (isDown) => {
      const result = isDown ? options.down?.() : options.up?.();
      return result === true || withoutResult(result);
    });
  }

  return withEvents({
    isLoaded: () => services.link.run("cba.isLoaded", '!isNil "CBA_fnc_addEventHandler"', []) as boolean,
    on(name, handler, options) {
      const lambda = requireLambda("cba.on", handler);
      const spread: Lambda = (args) => withoutResult(lambda(...(Array.isArray(args) ? args : [args])));
      return add("cba.on", ADD_HANDLER, [requireText("cba.on", "the name of an event", name)], spread, options);
    },
    emit: (name, ...args) => raise("cba.emit", "local", name, args),
    emitGlobal: (name, ...args) => raise("cba.emitGlobal", "global", name, args),
    emitServer: (name, ...args) => raise("cba.emitServer", "server", name, args),
    emitTarget: (name, targets, ...args) => raise("cba.emitTarget", "target", name, args, targets),
    setting: setting as Cba["setting"],
    keybind,
  });
}
