import { join } from "node:path";
import { writeFile } from "../../project/mod-folder";

const PREFIX = "intercept_events_xeh";

const stage = (name: string, roots: string): string =>
  `["Extended_${name}_EventHandlers", [${roots}]] call ${PREFIX}_fnc_run;`;

const FILES = {
  $PBOPREFIX$: PREFIX,
  "config.cpp": `class CfgPatches { class ${PREFIX} { units[] = {}; weapons[] = {}; requiredAddons[] = {}; }; };
class CfgFunctions {
    class ${PREFIX} {
        class handlers {
            file = "\\${PREFIX}";
            class run {};
            class preStart { preStart = 1; };
            class preInit { preInit = 1; };
            class postInit { postInit = 1; };
        };
    };
    class CBA { class ${PREFIX} { file = "\\${PREFIX}"; class compileFunction {}; }; };
};`,
  "fn_run.sqf": `params ["_className", "_roots"];
private _keys = ["init", ["", "clientInit"] select hasInterface, ["", "serverInit"] select isServer] - [""];
{
    {
        private _entry = _x;
        private _texts = if (isClass _entry) then {_keys apply {getText (_entry >> _x)}} else {[getText _entry]};
        {isNil {[] call compile _x; nil}} forEach (_texts - [""]);
    } forEach configProperties [_x >> _className];
} forEach _roots;`,
  // The PREP macro calls this function, by one name or the other.
  "fn_compileFunction.sqf": `params ["_path", "_name"];
if (isNil {uiNamespace getVariable _name}) then {uiNamespace setVariable [_name, compileScript [_path, true]]};
missionNamespace setVariable [_name, uiNamespace getVariable _name];`,
  "fn_preStart.sqf": `SLX_XEH_COMPILE_NEW = CBA_fnc_compileFunction;\n${stage("PreStart", "configFile")}`,
  "fn_preInit.sqf": `SLX_XEH_COMPILE_NEW = CBA_fnc_compileFunction;\n${stage("PreInit", "configFile, missionConfigFile")}`,
  "fn_postInit.sqf": stage("PostInit", "configFile, missionConfigFile"),
};

export const XEH_STAND_IN_NOTE =
  "Without CBA, the simulator runs the PreStart, PreInit and PostInit handlers itself. CBA's other handlers and functions are absent.";

/** Fills a folder with an addon that starts a CBA mod's code in the simulator, on a machine that lacks CBA. */
export function writeXehStandIn(folder: string): void {
  for (const [name, text] of Object.entries(FILES)) writeFile(join(folder, name), text);
}
