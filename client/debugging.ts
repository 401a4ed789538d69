import { join } from "node:path";
import {
  debug,
  DebugAdapterExecutable,
  window,
  workspace,
  type DebugConfiguration,
  type DebugSessionCustomEvent,
  type ExtensionContext,
  type WorkspaceFolder,
} from "vscode";
import {
  DEBUG_TYPE,
  INSPECTOR_EVENT,
  INSPECTOR_STARTED,
  STARTS_INSPECTOR,
  type InspectorOffer,
} from "../server/debug/extensions";
import { findArma } from "../server/debug/launch/steam";
import { SETTINGS_SECTION } from "../server/lsp/protocol";

const SCENARIO = "test/scenario.sqf";

async function complete(
  folder: WorkspaceFolder | undefined,
  given: DebugConfiguration,
): Promise<DebugConfiguration | undefined> {
  const defaults = { type: DEBUG_TYPE, request: "launch", name: "Arma 3", target: "game", project: folder?.uri.fsPath };
  const configuration: DebugConfiguration = { ...defaults, ...given, [STARTS_INSPECTOR]: true };
  const { target, request } = configuration;
  if (request !== "launch" || (target !== "game" && target !== "server")) return configuration;
  configuration.gamePath ||=
    workspace.getConfiguration(SETTINGS_SECTION).get(target === "game" ? "gamePath" : "serverPath") || undefined;
  if (configuration.gamePath || findArma(target)) return configuration;
  const message = `${target === "game" ? "Arma 3" : "The Arma 3 server"} was not found. Set its folder in the settings, or try the project in the simulator.`;
  if (!(await window.showWarningMessage(message, "Use the simulator"))) return undefined;
  const scenario = folder && folder.uri.with({ path: `${folder.uri.path}/${SCENARIO}` });
  const script =
    scenario &&
    (await workspace.fs.stat(scenario).then(
      () => scenario.fsPath,
      () => undefined,
    ));
  return { ...configuration, name: "Simulator", target: "simulator", script };
}

/** TypeScript breakpoints are the business of VS Code's own JavaScript debugger, in a session below ours. */
async function startJavaScriptDebugger({ session, event, body }: DebugSessionCustomEvent): Promise<void> {
  if (session.type !== DEBUG_TYPE || event !== INSPECTOR_EVENT) return;
  const { address, modFolder } = body as InspectorOffer;
  const host = join(modFolder, "host").replaceAll("\\", "/");
  const configuration = {
    type: "node",
    request: "attach",
    name: "Plugins",
    websocketAddress: address,
    cwd: session.configuration.project as string,
    outFiles: [`${host}/plugins/*.js`],
    resolveSourceMapLocations: null,
    pauseForSourceMap: true,
    skipFiles: ["<node_internals>/**", `${host}/host.js`],
    autoAttachChildProcesses: false,
    continueOnAttach: true,
  };
  const options = { parentSession: session, lifecycleManagedByParent: true, consoleMode: 1 };
  const started = await debug
    .startDebugging(session.workspaceFolder, configuration, options)
    .then(Boolean, () => false);
  await session.customRequest(INSPECTOR_STARTED, { started });
}

export function registerDebugging(context: ExtensionContext): void {
  const adapter = new DebugAdapterExecutable(process.execPath, [context.asAbsolutePath("dist/cli.js"), "dap"], {
    env: { ELECTRON_RUN_AS_NODE: "1" },
  });
  context.subscriptions.push(
    debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, { createDebugAdapterDescriptor: () => adapter }),
    debug.registerDebugConfigurationProvider(DEBUG_TYPE, { resolveDebugConfiguration: complete }),
    debug.onDidReceiveDebugSessionCustomEvent(startJavaScriptDebugger),
  );
}
