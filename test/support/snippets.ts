export const killed = (handler) => `player addEventHandler ["Killed", ${handler}];`;

/** A description.ext whose functions are `tag_fnc_<name>`, in fn/. An entry is a name, or a name with its body. */
export const functions = (...entries) =>
  `//- /description.ext\nclass CfgFunctions { class tag { class all { file = "fn"; ${entries
    .map((entry) => `class ${entry}${entry.includes("{") ? "" : " {}"};`)
    .join(" ")} }; }; };\n`;

/** The files of a mission, each `[name, text]`. */
export const mission = (...files) =>
  `//- /description.ext\n${files.map(([name, text]) => `//- /${name}\n${text}\n`).join("")}`;
