import { commands, Position, Uri, workspace, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind, type Location } from "vscode-languageclient/node";
import { HANDLERS_CHANGED, PACKED_SCHEME, SETTINGS_SECTION, SHOW_REGISTRATIONS } from "../server/lsp/protocol";

/** Config files are found by name, so that their language stays whatever the user chose. */
const PATTERNS = [
  "**/{config.cpp,description.ext,Config.cpp,Description.ext,mission.sqm,intercept.json}",
  "**/*.{hpp,h,inc,HPP,sqf,SQF,fsm}",
];

export const DOCUMENTS = [
  { scheme: "file", language: "sqf" },
  { scheme: PACKED_SCHEME },
  { scheme: "untitled", language: "sqf" },
  { scheme: "file", language: "arma-config" },
  { scheme: "file", language: "typescript" },
  { scheme: "file", language: "javascript" },
  ...PATTERNS.map((pattern) => ({ scheme: "file", pattern })),
];

export function createLanguageClient(context: ExtensionContext): LanguageClient {
  const client = new LanguageClient(
    SETTINGS_SECTION,
    "Intercept Events",
    { module: context.asAbsolutePath("dist/cli.js"), args: ["lsp"], transport: TransportKind.stdio },
    {
      documentSelector: DOCUMENTS,
      initializationOptions: () => workspace.getConfiguration().get(SETTINGS_SECTION),
      synchronize: { configurationSection: SETTINGS_SECTION },
    },
  );
  client.registerFeature({
    fillClientCapabilities: (capabilities) => (capabilities.experimental = { [HANDLERS_CHANGED]: true }),
    initialize() {},
    clear() {},
    getState: () => ({ kind: "static" }),
  });
  context.subscriptions.push(
    commands.registerCommand("interceptEvents.restartServer", () => client.restart()),
    commands.registerCommand(SHOW_REGISTRATIONS, (uri: string, at: Position, places: Location[]) => {
      const locations = places.map((place) => client.protocol2CodeConverter.asLocation(place));
      return commands.executeCommand(
        "editor.action.showReferences",
        Uri.parse(uri),
        new Position(at.line, at.character),
        locations,
      );
    }),
  );
  return client;
}
