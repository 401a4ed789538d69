import type { Finding } from "../text/finding";
import type { Check, Judging } from "./check";
import { commandArguments } from "./command-arguments";
import { droppedHandlers } from "./dropped-handlers";
import { locals } from "./locals";
import { machines } from "./machines";
import { missingFunctions } from "./missing-functions";
import { names } from "./names";
import { parameters } from "./parameters";
import { reading, withoutEchoes } from "./reading";
import { registrations } from "./registrations";
import { removal } from "./removal";
import { replacing } from "./replacing";
import { results } from "./results";
import { stacking } from "./stacking";
import { suspension } from "./suspension";
import { versions } from "./versions";

/** In the order of docs/rules.md. */
const CHECKS: readonly Check[] = [
  names,
  registrations,
  parameters,
  results,
  locals,
  suspension,
  removal,
  machines,
  stacking,
  replacing,
  droppedHandlers,
  missingFunctions,
  commandArguments,
  versions,
  reading,
];

/** Every diagnostic code, with what it stands for. */
export const RULES: Check["rules"] = Object.assign({}, ...CHECKS.map(({ rules }) => rules));

/** All that is wrong with one file's code, and with the code that it sets running. */
export const judge = (judging: Judging): Finding[] =>
  withoutEchoes(
    judging,
    CHECKS.flatMap((check) => check.run(judging)),
  );
