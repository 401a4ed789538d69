import type TypeScript from "typescript";

// A guest in VS Code's own TypeScript server. Our language server offers event names with their documentation
// and a whole lambda, so this withdraws the bare names that TypeScript would list beside them.

type Compiler = typeof TypeScript;

function isAtEventName(ts: Compiler, program: TypeScript.Program, file: string, position: number): boolean {
  let node: TypeScript.Node | undefined = program.getSourceFile(file);
  for (
    let inner = node;
    inner;
    inner = inner.forEachChild((child) => (child.getStart() < position && position <= child.end ? child : undefined))
  )
    node = inner;
  if (!node || !ts.isStringLiteralLike(node) || !ts.isCallExpression(node.parent)) return false;
  const { declaration } =
    program.getTypeChecker().getTypeAtLocation(node.parent.expression).getCallSignatures()[0] ?? {};
  const parameter = declaration?.parameters[node.parent.arguments.indexOf(node)];
  return parameter?.name?.getText() === "event" && declaration!.getSourceFile().text.includes("export interface Sqf {");
}

export function initialise({ typescript: ts }: { typescript: Compiler }): TypeScript.server.PluginModule {
  let serving = false;
  return {
    onConfigurationChanged: (config: { serving?: boolean }) => void (serving = Boolean(config.serving)),
    create({ languageService, config }) {
      serving ||= Boolean(config?.serving);
      const getCompletionsAtPosition: typeof languageService.getCompletionsAtPosition = (file, position, ...rest) => {
        const program = serving ? languageService.getProgram() : undefined;
        return program && isAtEventName(ts, program, file, position)
          ? undefined
          : languageService.getCompletionsAtPosition(file, position, ...rest);
      };
      return { ...languageService, getCompletionsAtPosition };
    },
  };
}
