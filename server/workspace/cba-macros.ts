import type { SourceFile } from "../text/location";

// What CBA's best-known macros stand for, for codebases that do not keep a copy of its headers.
// Macros that are not here are treated like any other from a missing include.

const numbered = (most: number, define: (count: number, params: string) => string): string[] =>
  Array.from({ length: most }, (_, index) =>
    define(index + 1, Array.from({ length: index + 1 }, (__, at) => `p${at}`).join()),
  );

const withQuotedForms = (name: string, params: string, body: string): string[] => [
  `${name}(${params}) ${body}`,
  `Q${name}(${params}) QUOTE(${name}(${params}))`,
  `QQ${name}(${params}) QUOTE(Q${name}(${params}))`,
];

const definitions = [
  "QUOTE(text) #text",
  "DOUBLES(a,b) a##_##b",
  "TRIPLES(a,b,c) a##_##b##_##c",
  "ADDON DOUBLES(PREFIX,COMPONENT)",
  ...withQuotedForms("GVAR", "name", "DOUBLES(ADDON,name)"),
  ...withQuotedForms("EGVAR", "addon,name", "TRIPLES(PREFIX,addon,name)"),
  ...withQuotedForms("GVARMAIN", "name", "DOUBLES(PREFIX,name)"),
  ...withQuotedForms("FUNC", "name", "TRIPLES(ADDON,fnc,name)"),
  ...withQuotedForms("EFUNC", "addon,name", "TRIPLES(PREFIX,addon,fnc_##name)"),
  ...withQuotedForms("FUNCMAIN", "name", "TRIPLES(PREFIX,fnc,name)"),
  "DFUNC(name) FUNC(name)",
  "COMPONENT_F COMPONENT",
  "PATHTOF_SYS(tag,addon,file) \\MAINPREFIX\\tag\\SUBPREFIX\\addon\\file",
  "PATHTO_SYS(tag,addon,name) PATHTOF_SYS(tag,addon,name.sqf)",
  "PATHTO(name) PATHTO_SYS(PREFIX,COMPONENT_F,name)",
  "COMPILE_FILE2_SYS(path) compile preprocessFileLineNumbers path",
  "COMPILE_FILE2(path) COMPILE_FILE2_SYS('path')",
  "COMPILE_FILE_SYS(tag,addon,name) COMPILE_FILE2_SYS('PATHTO_SYS(tag,addon,name)')",
  "PREP_SYS(tag,addon,name) TRIPLES(tag,addon,fnc_##name) = COMPILE_FILE_SYS(tag,addon,fnc_##name)",
  ...withQuotedForms("PATHTOEF", "addon,file", "\\MAINPREFIX\\PREFIX\\SUBPREFIX\\addon\\file"),
  ...withQuotedForms("PATHTOF", "file", "PATHTOEF(COMPONENT,file)"),
  "LINKFUNC(name) FUNC(name)",
  "COMPILE_FILE(name) compile preprocessFileLineNumbers 'PATHTOF(name.sqf)'",
  "COMPILE_SCRIPT(name) compileScript ['PATHTOF(name.sqf)']",
  "PREP(name) FUNC(name) = COMPILE_FILE(fnc_##name)",
  "PREPMAIN(name) FUNCMAIN(name) = COMPILE_FILE(fnc_##name)",
  "PATHTO_FNC(name) class name { file = QPATHTOF(fnc_##name.sqf); }",
  "LSTRING(name) QUOTE(TRIPLES(STR,ADDON,name))",
  "CSTRING(name) QUOTE($TRIPLES(STR,ADDON,name))",
  "LLSTRING(name) localize LSTRING(name)",
  ...numbered(8, (count, params) => `ARR_${count}(${params}) ${params}`),
  ...numbered(8, (count, params) => `PARAMS_${count}(${params}) params [${params.replaceAll("p", "#p")}]`),
];

const defaults = Object.entries({ MAINPREFIX: "x", SUBPREFIX: "addons" }).map(
  ([name, value]) => `#ifndef ${name}\n#define ${name} ${value}\n#endif\n`,
);

export const cbaMacros: SourceFile = {
  path: "built-in:cba-macros",
  text: [...defaults, ...definitions.map((definition) => `#define ${definition}\n`)].join(""),
};

export const isCbaHeader = (path: string): boolean =>
  /^[\\/]?x[\\/]cba[\\/]addons[\\/]main[\\/]script_macros(_common|_mission)?\.hpp$/i.test(path);
