import { join } from "node:path";
import ts from "typescript";
import { CHECKOUT, folderWith } from "./disk";

/** What plain strict tsc says of a plugin, and of the declarations themselves. */
export function typeErrors(source) {
  const file = join(folderWith({ "plugin.ts": source }), "plugin.ts");
  const paths = { "intercept-events": [join(CHECKOUT, "dist/api.d.ts")] };
  const options = {
    strict: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    types: [],
    paths,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  };
  return ts.getPreEmitDiagnostics(ts.createProgram([file], options)).map(({ file: source, start, messageText }) => ({
    line: source.getLineAndCharacterOfPosition(start).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 200),
  }));
}
