import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writePbo } from "../../server/project/pbo";
import { folderWith } from "../support/disk";
import { itGives, startMission } from "../support/simulator";

const patch = (name, ...required) =>
  `class CfgPatches { class ${name} { requiredAddons[] = {${required.map((one) => `"${one}"`)}}; }; };`;

const functions = (tag, body) => `class CfgFunctions { class ${tag} { class core { ${body} }; }; };`;

function built(prefix, files) {
  const folder = folderWith();
  mkdirSync(join(folder, "Addons"));
  const contents = new Map(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]));
  writeFileSync(join(folder, "Addons", "one.pbo"), writePbo({ prefix, files: contents }));
  return folder;
}

describe("mods in the simulator", () => {
  it("merges their configs in the order that requiredAddons gives", () => {
    const late = folderWith({
      "addons/a/config.cpp": `${patch("late", "Early", "A3_Data_F")} class Kite { size = 2; tails[] += {"b"}; delete Old; };`,
    });
    const early = built("z\\early", {
      "config.cpp": `${patch("early")} class Kite { size = 1; colour = red; tails[] = {"a"}; class Old {}; };`,
    });
    const { run, warnings } = startMission({ mods: [late, early] });
    assert.equal(
      run(
        'k = configFile >> "kite"; [getNumber (k >> "size"), getText (k >> "colour"), getArray (k >> "tails"), count k, configSourceAddonList k]',
      ),
      '[2,"red",["a","b"],3,["early","late"]]',
    );
    assert.deepEqual(warnings, []);
  });

  it("names a required addon that is not loaded, and skips an addon that asks for that", () => {
    const mod = folderWith({
      "addons/needy/config.cpp": patch("needy", "cba_main"),
      "addons/compat/config.cpp":
        'class CfgPatches { class compat { requiredAddons[] = {"ace_main"}; skipWhenMissingDependencies = 1; }; };',
    });
    const { run, warnings } = startMission({ mods: [mod] });
    assert.equal(run('["needy", "compat"] apply { isClass (configFile >> "CfgPatches" >> _x) }'), "[true,false]");
    assert.match(warnings.join("\n"), /^Simulator: The addon needy requires cba_main, which no loaded mod has[^\n]*$/);
  });

  it("runs a source's functions under its prefix, with headers from other addons and from include/", () => {
    const mod = folderWith({
      ".hemtt/project.toml": 'mainprefix = "z"\nprefix = "kite"',
      "include/x/other/names.hpp": "#define OTHER 2",
      "addons/main/$PBOPREFIX$": "z\\kite\\addons\\main\r\n",
      "addons/main/macros.hpp": '#include "\\x\\other\\names.hpp"\n#include "\\a3\\ui_f\\hpp\\defineDIKCodes.inc"',
      "addons/wind/config.cpp": functions(
        "kite",
        'class blow { file = "\\z\\kite\\addons\\wind\\Blow.sqf"; preInit = 1; };',
      ),
      "addons/wind/blow.sqf":
        '#include "..\\main\\macros.hpp"\nblown = [OTHER, DIK_F1, DIK_PGUP, _fnc_scriptName, __FILE__];\nalive 1',
    });
    const { run, errors } = startMission({ mods: [mod] });
    assert.equal(run("blown"), '[2,59,201,"kite_fnc_blow","z\\kite\\addons\\wind\\blow.sqf"]');
    assert.match(errors.join(), /addons.wind.blow\.sqf:3: alive/);
  });

  it("reads stringtables, also those that HEMTT has binarized", () => {
    const number = (value) => Buffer.from(new Uint32Array([value]).buffer);
    const list = (...texts) =>
      Buffer.concat([number(texts.length), Buffer.from(texts.map((one) => `${one}\0`).join(""))]);
    const head = (...starts) =>
      Buffer.concat([
        Buffer.from("BLMX"),
        list("Czech", "English"),
        number(2),
        ...starts.map(number),
        list("STR_packed"),
      ]);
    const start = head(0, 0).length;
    const table = Buffer.concat([head(start, start + list("drak").length), list("drak"), list("<é>")]);
    const { run } = startMission({
      mods: [built("a", { "stringtable.bin": table, "config.cpp": 'class Kite { name = "$STR_Packed"; };' })],
      files: {
        "stringtable.xml": '<Project><Key ID="STR_own"><German>ja</German><English>a &amp; b</English></Key></Project>',
      },
    });
    assert.equal(
      run('[getText (configFile >> "Kite" >> "name"), localize "str_own", isLocalized "STR_none"]'),
      '["<é>","a & b",false]',
    );
  });

  it("names the line at which the game would stop reading a config", () => {
    const { errors } = startMission({ files: { "description.ext": "a = 1;\nclass Open {\n" } });
    assert.match(errors.join(), /description\.ext:2: The "\{" of class Open is never closed/);
  });

  it("refuses a folder that is no mod, and skips a damaged PBO with a word", () => {
    assert.throws(() => startMission({ mods: [folderWith({ "a.txt": "" })] }), /as a mod: it has no addons folder/);
    assert.throws(() => startMission({ mods: [join(folderWith(), "gone")] }), /gone as a mod: it is empty or does not/);
    assert.match(startMission({ mods: [folderWith({ "addons/bad.pbo": "x" })] }).warnings.join(), /Skipped .*bad\.pbo/);
  });
});

describe("config in the simulator", () => {
  const config = `
    class Base { a = 1; list[] = {1, {"x", -0x10}}; class Inner { b = "2 * 3"; }; };
    class Child: Base { list[] += {true}; class Inner: Inner { c = "one" \\n "two"; }; };
    __EXEC(_n = 4)
    class Sums { n = __EVAL(_n + 1); text = __EVAL("a" + "b"); };`;
  itGives(
    [
      [
        "a class has its base's entries",
        'c = configFile >> "Child"; [getNumber (c >> "a"), configName inheritsFrom c, count c]',
        '[1,"Base",2]',
      ],
      ["a list goes on from its base's", 'getArray (configFile >> "Child" >> "list")', '[1,["x",-16],"true"]'],
      ["an inner class inherits from its namesake", 'getNumber (configFile >> "Child" >> "Inner" >> "b")', "6"],
      ["a text may have several lines", 'toArray getText (configFile >> "Child" >> "Inner" >> "c") select 3', "10"],
      [
        "__EVAL sees what __EXEC set",
        '[getNumber (configFile / "Sums" / "n"), getText (configFile / "Sums" / "text")]',
        '[5,"ab"]',
      ],
      [
        "entries are listed with or without the inherited",
        'c = configFile >> "Child"; [configProperties [c], configProperties [c, "isArray _x", false], "true" configClasses c] apply { _x apply { configName _x } }',
        '[["list","Inner","a"],["list"],["Inner"]]',
      ],
      ["a mission can import an addon's class", 'getNumber (missionConfigFile >> "Mine" >> "a")', "1"],
      [
        "a mission's value has a default",
        '[getMissionConfigValue "respawn", getMissionConfigValue ["none", 7]]',
        "[3,7]",
      ],
    ],
    { addon: { "config.cpp": config }, files: { "description.ext": "respawn = 3; import Base; class Mine: Base {};" } },
  );
});

describe("what only the game has", () => {
  itGives([
    [
      "a command ends the script",
      "allAirports; 1",
      "<null>",
      /does not have the nular command allAirports.*--stub-missing/,
    ],
    ["so does a function", "[] call BIS_fnc_arsenal; 1", "<null>", /Only the game has the function BIS_fnc_arsenal/],
    ["and a file", 'execVM "\\a3\\a.sqf"; 1', "<null>", /Only the game has the file \\a3\\a\.sqf/],
  ]);

  it("is warned of once when it is read from config, and a mod's own absence is not", () => {
    const { run, warnings } = startMission();
    run(
      'getText (configFile >> "CfgWeapons" >> "arifle_Kite" >> "a"); isClass (configFile >> "CfgWeapons" >> "arifle_Kite")',
    );
    run(
      'isClass (configFile >> "CfgPatches" >> "ace_main"); isClass (configFile >> "Kite"); isClass (missionConfigFile >> "a")',
    );
    assert.deepEqual(warnings, [
      "Simulator: CfgWeapons >> arifle_Kite >> a reads as absent, since the game's own config is not loaded.",
    ]);
  });

  it("includes a function that a script only looks for", () => {
    const looks =
      '[isNil "BIS_fnc_arsenal", isNil { missionNamespace getVariable "BIS_fnc_arsenal" }, isNil "BIS_fnc_arsenal_center"]';
    const { run, warnings } = startMission();
    assert.deepEqual(
      [run(looks), warnings],
      ["[true,true,true]", ["Simulator: BIS_fnc_arsenal reads as undefined, since only the game has it."]],
    );
    assert.equal(startMission({ stubMissing: true }).run(looks), "[false,false,true]");
  });

  it("includes an extension that no mod has for this system", () => {
    const { run, warnings } = startMission();
    assert.equal(run('["kite" callExtension "a", "kite" callExtension ["a", []]]'), '["",["",0,404]]');
    assert.deepEqual(warnings, ["Simulator: The extension kite is not loaded (code 404), so it answers nothing."]);
  });

  it("is named as the likely cause of a later error that rests on it, and of no other", () => {
    const { run, errors } = startMission();
    run('private _face = selectRandom ("true" configClasses (configFile >> "CfgFaces" >> "Man_A3")); configName _face');
    run("nobody");
    assert.match(errors[0], /_face\. Before this, the script had to do without CfgFaces >> Man_A3$/);
    assert.match(errors[1], /nobody$/);
    const faces = 'getArray (configFile >> "CfgFaces" >> "all")';
    run(
      `private _all = call { ${faces} }; 1 / 0; private _count = count _all; call { 2; 1 / _count }; _count = 0; 1 / _count`,
    );
    assert.deepEqual(
      errors.slice(2).map((error) => /without (.*)/.exec(error)?.[1]),
      [undefined, "CfgFaces >> all", undefined],
    );
  });

  it("gives neutral values with stubMissing, and is listed at the end", () => {
    const { run, session, errors, warnings } = startMission({ stubMissing: true });
    assert.equal(
      run('[allAirports, isDLCAvailable 1, getAssetDLCInfo "a", [] call BIS_fnc_arsenal, loadFile "\\a3\\a.sqf"]'),
      '[[[],[]],false,[false,false,false,false,"",""],<null>,""]',
    );
    assert.deepEqual([errors, warnings], [[], []]);
    run('isDLCAvailable "a"');
    assert.match(errors.join(), /isDLCAvailable: Type STRING/);
    session.stop();
    assert.match(
      warnings.join("\n"),
      /values: allAirports, getAssetDLCInfo, isDLCAvailable\.\n.*: BIS_fnc_arsenal\.\n.*a\.sqf\.$/,
    );
  });

  it("takes a mod's call of an undefined function as a warning, since the game lets it pass", () => {
    const { errors, warnings } = startMission({
      files: { "init.sqf": 'isNil { call kite_fnc_hook }; isNil compile "call kite_fnc_too"' },
    });
    assert.deepEqual(errors, []);
    assert.match(warnings.join(), /init\.sqf:1: kite_fnc_hook is not defined.*kite_fnc_too is not defined/);
  });
});

describe("the game's functions that the simulator has", () => {
  itGives([
    ["param", '[[[1], 1, "d", [""]] call BIS_fnc_param, [5, 0] call BIS_fnc_param]', '["d",5]'],
    [
      "call and MP",
      '[[2, { a = _this }], "BIS_fnc_call", false, false, true] call BIS_fnc_MP; sleep 0.1; [a, { 3 } call BIS_fnc_call]',
      "[2,3]",
    ],
    [
      "strings",
      '[["IT", "kite"] call BIS_fnc_inString, ["IT", "kite", true] call BIS_fnc_inString, ["kites", 1, -1] call BIS_fnc_trimString]',
      '[true,false,"ite"]',
    ],
    [
      "arrays",
      "a = [1, 2]; [a, [3]] call BIS_fnc_arrayPushStack; [a call BIS_fnc_arrayPop, [a, { _x > 1 }] call BIS_fnc_conditionalSelect, count (a call BIS_fnc_arrayShuffle), [a, [1, 2]] call BIS_fnc_areEqual]",
      "[3,[2],2,true]",
    ],
    [
      "nested arrays",
      "[[4, 5, 4] call BIS_fnc_consolidateArray, [[1, 2, 3, 4], 1, 2] call BIS_fnc_removeIndex, [[1, [2, [3]]], 3] call BIS_fnc_findNestedElement]",
      "[[[4,2],[5,1]],[1,4],[1,1,0]]",
    ],
    [
      "a fault in one is shown at its call",
      '[[1], 0, "", [""]] call BIS_fnc_param; 7',
      "7",
      /at "call BIS_fnc_param; 7": Params/,
    ],
    ["sortBy", '[[1, 5, 9, 4], [4], { abs (_x - _input0) }, "DESCEND", { _x != 9 }] call BIS_fnc_sortBy', "[1,5,4]"],
    [
      "vectors",
      "[[[1, 2], [3, 4]] call BIS_fnc_dotProduct, [[0, 1, 7], 90] call BIS_fnc_rotateVector2D apply { round _x }, [[0, 0, 1], 2, 90] call BIS_fnc_relPos apply { round _x }]",
      "[11,[-1,0,7],[2,0,1]]",
    ],
    ["sides", "[west call BIS_fnc_sideID, 2 call BIS_fnc_sideType]", "[1,GUER]"],
    [
      "scripted handlers",
      '{ [player, "ask", _x] call BIS_fnc_addScriptedEventHandler } forEach [{ 1 }, "_this select 0", { a = 1 }]; [player, "ask", 0] call BIS_fnc_removeScriptedEventHandler; [player, "ask", [7], true] call BIS_fnc_callScriptedEventHandler',
      "[7,<null>]",
    ],
    [
      "stacked handlers",
      'n = 0; { ["k", "onEachFrame", { n = n + (_this select 0) }, [_x]] call BIS_fnc_addStackedEventHandler } forEach [100, 1]; 3 call sim_fnc_frames; ["k", "onEachFrame"] call BIS_fnc_removeStackedEventHandler; 1 call sim_fnc_frames; n',
      "3",
    ],
    [
      "supportInfo",
      '[supportInfo "n:PI", "u:allvariables OBJECT" in supportInfo "u:allVar*", supportInfo "b:kite"]',
      '[["n:pi"],true,[]]',
    ],
    [
      "diag_tickTime moves with the frames",
      "private _start = diag_tickTime; sleep 100; round ((diag_tickTime - _start) / 10)",
      "10",
    ],
  ]);
});
