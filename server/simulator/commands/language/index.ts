import type { Commands } from "../types";
import { arrays } from "./arrays";
import { collections } from "./collections";
import { config } from "./config";
import { controlFlow } from "./control-flow";
import { files } from "./files";
import { hashMaps } from "./hash-maps";
import { json } from "./json";
import { loops } from "./loops";
import { numbers } from "./numbers";
import { regex } from "./regex";
import { scripts } from "./scripts";
import { strings } from "./strings";
import { support } from "./support";
import { variables } from "./variables";
import { vectors } from "./vectors";

export const languageCommands: readonly Commands[] = [
  arrays,
  collections,
  config,
  controlFlow,
  files,
  hashMaps,
  json,
  loops,
  numbers,
  regex,
  scripts,
  strings,
  support,
  variables,
  vectors,
];
