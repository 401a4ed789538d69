import { join } from "node:path";
import {
  debug,
  DebugAdapterExecutable,
  DebugConfigurationProviderTriggerKind,
  type DebugSessionCustomEvent,
  type ExtensionContext,
} from "vscode";
import { DEBUG_TYPE, INSPECTOR_EVENT, INSPECTOR_STARTED, type InspectorOffer } from "../server/debug/extensions";
import { configurationProvider, offeredConfigurations } from "./launch-configurations";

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
    debug.registerDebugConfigurationProvider(DEBUG_TYPE, configurationProvider),
    debug.registerDebugConfigurationProvider(
      DEBUG_TYPE,
      { provideDebugConfigurations: offeredConfigurations },
      DebugConfigurationProviderTriggerKind.Dynamic,
    ),
    debug.onDidReceiveDebugSessionCustomEvent(startJavaScriptDebugger),
  );
}
