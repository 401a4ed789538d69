import { Code } from "../../language/code";
import { expect, fromBytes, HashMap, isFinal, type Value } from "../../language/values";
import { Config } from "../../world/config/entry";
import { merge } from "../../world/config/merge";
import { isGameFile } from "../../../workspace/prefixes";
import { readConfig } from "../../world/loading";
import type { Commands, Script } from "../types";
import { finalCopy } from "./hash-maps";

/** A file that cannot be read is an error, and gives an empty text. So does an empty path, without the error. */
const preprocessed = (path: string, script: Script): string =>
  path && script.orElse(() => script.game.files.preprocess(path).text, "");

/** Missions use it to see whether a file is there, so one that is not is only a warning. */
function loadFile(path: string, { game }: Script): string {
  if (game.files.exists(path) || isGameFile(path)) return game.files.read(path).text;
  if (path) game.gaps.warn(`loadFile finds no ${fromBytes(path)}, and gives an empty text.`);
  return "";
}

function compileScript([path, final, header]: Value[], script: Script): Code {
  const { game } = script;
  const text = preprocessed(expect(path, "string"), script);
  const { program } = game.compile(text);
  const before = header ? game.compile(`${expect(header, "string")};nil`).program.instructions.slice(0, -1) : [];
  const instructions = [...before.map((one) => ({ ...one, at: 0 })), ...program.instructions];
  return new Code({ ...program, instructions }, final === true);
}

export const files: Commands = {
  unary: {
    compile: (text: string, { game }) => game.compile(text),
    compileFinal(source: string | Code | HashMap, { game }) {
      if (source instanceof HashMap) return finalCopy(source);
      return new Code((source instanceof Code ? source : game.compile(source)).program, true);
    },
    isFinal: (value: Value, script) => isFinal(typeof value === "string" ? script.lookup(value.toLowerCase()) : value),
    compileScript,
    preprocessFile: preprocessed,
    preprocessFileLineNumbers: preprocessed,
    loadFile,
    fileExists: (path: string, { game }) => game.files.has(path),
    loadConfig(path: string, { game }) {
      const [root, written] = [new Config(path), readConfig(game, path)];
      if (written) merge(root, written);
      return root;
    },
  },
};
