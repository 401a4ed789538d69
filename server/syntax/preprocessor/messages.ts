import type { Finding } from "../../text/finding";
import type { Macro } from "./macro";

export type Problem = Pick<Finding, "code" | "severity" | "message">;

export const syntaxError = (message: string): Problem => ({ code: "syntax", severity: "error", message });

/** `given` is absent when the bracket is never closed. */
export function badCall({ name, params = [], body }: Macro, given: number | undefined): Problem {
  if (given === undefined) return syntaxError(`The "(" of the macro ${name} is never closed.`);
  if (params.length === 1 && given > 1 && body.trim() === `#${params[0]}`) {
    const advice = "Put the comma inside round brackets, or write the list with a macro such as ARR_2(a,b).";
    const message = `A comma splits the text of ${name} into ${given} arguments, so all of it is dropped. ${advice}`;
    return { code: "macro-arguments", severity: "warning", message };
  }
  const takes = `${params.length} argument${params.length === 1 ? "" : "s"}`;
  const advice = given > params.length ? " A comma inside [] or {} also starts an argument." : "";
  const message = `${name} takes ${takes} and is given ${given}, so it expands to nothing.${advice}`;
  return { code: "macro-arguments", severity: "info", message };
}

export function missingInclude(path: string, why: string | undefined): Problem {
  const advice =
    why ??
    (path.startsWith("\\")
      ? 'If you have the file, add its root, or the folder of its mod or of the game, to "includePaths" in intercept.json.'
      : undefined);
  const message = `Cannot find "${path}", so code that needs its macros is not checked.${advice ? ` ${advice}` : ""}`;
  return { code: "missing-include", severity: "info", message };
}
