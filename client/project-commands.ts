import { execFile } from "node:child_process";
import { dirname, join } from "node:path";
import { commands, ProgressLocation, Uri, window, workspace, type ExtensionContext } from "vscode";
import { SETTINGS_SECTION } from "../server/lsp/protocol";

async function projectFolder(): Promise<string | undefined> {
  const folders = workspace.workspaceFolders ?? [];
  const active = window.activeTextEditor && workspace.getWorkspaceFolder(window.activeTextEditor.document.uri);
  return (active ?? (folders.length > 1 ? await window.showWorkspaceFolderPick() : folders[0]))?.uri.fsPath;
}

/** The CLI's commands, run by the editor's own runtime so that no Node need be installed. */
export function registerProjectCommands(context: ExtensionContext): void {
  const output = window.createOutputChannel("Intercept Events tools");

  async function run(title: string, cwd: string, ...args: string[]): Promise<boolean> {
    if (!workspace.isTrusted) return (void window.showWarningMessage("This command needs a trusted workspace."), false);
    const options = { cwd, env: { ...process.env, ELECTRON_RUN_AS_NODE: "1", NO_COLOR: "1" }, windowsHide: true };
    const succeeded = await window.withProgress(
      { location: ProgressLocation.Notification, title },
      () =>
        new Promise<boolean>((resolve) =>
          execFile(
            process.execPath,
            [context.asAbsolutePath("dist/cli.js"), ...args],
            options,
            (error, stdout, stderr) => {
              output.replace(stdout + stderr);
              resolve(!error);
            },
          ),
        ),
    );
    output.show(true);
    return succeeded;
  }

  async function newProject(): Promise<void> {
    const current = await projectFolder();
    const HERE = "In this folder";
    const choice =
      current &&
      (await window.showQuickPick([HERE, "In another folder…"], { title: "Where should the plugin project go?" }));
    if (current && !choice) return;
    const folder =
      choice === HERE
        ? current
        : (
            await window.showOpenDialog({
              canSelectFiles: false,
              canSelectFolders: true,
              openLabel: "Make the project here",
            })
          )?.[0]?.fsPath;
    if (!folder || !(await run("Making the project", dirname(folder), "init", folder))) return;
    if (folder === current) await window.showTextDocument(Uri.file(join(folder, "src", "plugin.ts")));
    else await commands.executeCommand("vscode.openFolder", Uri.file(folder));
  }

  const inProject = (title: string, args: () => string[]) => async (): Promise<boolean> =>
    run(title, (await projectFolder()) ?? process.cwd(), ...args());
  const gamePath = (): string[] =>
    [workspace.getConfiguration(SETTINGS_SECTION).get<string>("gamePath")].flatMap((path) =>
      path ? ["--game-path", path] : [],
    );

  context.subscriptions.push(
    output,
    commands.registerCommand("interceptEvents.newProject", newProject),
    commands.registerCommand(
      "interceptEvents.build",
      inProject("Building the mod", () => ["build"]),
    ),
    commands.registerCommand(
      "interceptEvents.doctor",
      inProject("Checking the set-up", () => ["doctor", ...gamePath()]),
    ),
    commands.registerCommand(
      "interceptEvents.selfTest",
      inProject("Running the self-test in the game", () => ["doctor", "--game", ...gamePath()]),
    ),
  );
}
