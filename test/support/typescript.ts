import { join } from "node:path";
import ts from "typescript";
import { CHECKOUT, folderWith } from "./disk";

const options = {
  strict: true,
  noEmit: true,
  skipDefaultLibCheck: true,
  types: [],
  paths: { "intercept-events": [join(CHECKOUT, "dist/api.d.ts")] },
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
};

/** What plain strict tsc says of a plugin, and of the declarations themselves. */
export function typeErrors(source) {
  const file = join(folderWith({ "plugin.ts": source }), "plugin.ts");
  return ts.getPreEmitDiagnostics(ts.createProgram([file], options)).map(({ file: source, start, messageText }) => ({
    line: source.getLineAndCharacterOfPosition(start).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 200),
  }));
}

/** What an editor shows of a plugin: the lines with something struck through, and the description at some text. */
export function editorOn(source) {
  const file = join(folderWith({ "plugin.ts": source }), "plugin.ts");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const struck = service.getSuggestionDiagnostics(file).filter(({ reportsDeprecated }) => reportsDeprecated);
  return {
    deprecated: struck.map(({ file, start }) => source.split("\n")[file.getLineAndCharacterOfPosition(start).line]),
    describe: (text) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(file, source.indexOf(text)).documentation),
  };
}
