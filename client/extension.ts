import { commands, extensions, window, type ExtensionContext } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { registerDebugging } from "./debugging";
import { EventsView } from "./events-view";
import { createLanguageClient } from "./language-client";
import { registerProjectCommands } from "./project-commands";
import { registerRaising } from "./raising";
import { registerPackedFiles, registerPreprocessedView } from "./virtual-documents";

let client: LanguageClient | undefined;

/** Tells our guest in the TypeScript server that event names come from us now. */
async function takeOverEventNames(): Promise<void> {
  const typescript = await extensions.getExtension("vscode.typescript-language-features")?.activate();
  typescript?.getAPI?.(0)?.configurePlugin("intercept-events-typescript-plugin", { serving: true });
}

export async function activate(context: ExtensionContext): Promise<void> {
  client = createLanguageClient(context);
  const view = new EventsView(client);
  context.subscriptions.push(window.registerTreeDataProvider("interceptEvents.events", view), view.live.follow());
  context.subscriptions.push(
    registerPackedFiles(client),
    ...registerPreprocessedView(client),
    ...registerRaising(client),
  );
  registerDebugging(context);
  registerProjectCommands(context);
  await client.start();
  await commands.executeCommand("setContext", "interceptEvents.active", true);
  await takeOverEventNames();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
