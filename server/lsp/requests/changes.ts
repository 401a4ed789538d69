import { readFileSync } from "node:fs";
import * as lsp from "vscode-languageserver/node";
import { needsCodePage } from "../../disk/encoding";
import { Refusal, type RenamePlan } from "../../features/rename/plan";
import { baseName } from "../../text/paths";
import { APPLY_FIX } from "../protocol";
import type { Answering } from "./context";

const { QuickFix } = lsp.CodeActionKind;

function orRefused<T>(answer: () => T): T {
  try {
    return answer();
  } catch (error) {
    throw error instanceof Refusal ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message) : error;
  }
}

/** Quick fixes and rename. */
export function answerChanges({ connection, service, to, versionOf, whenReady }: Answering): void {
  connection.onCodeAction(
    whenReady(({ textDocument, range, context }: lsp.CodeActionParams): (lsp.CodeAction | lsp.Command)[] => {
      if (context?.only && !context.only.some((kind) => kind === QuickFix || kind === "")) return [];
      const can = to.capabilities.textDocument?.codeAction ?? {};
      const path = to.path(textDocument.uri);
      const [start, end] = [to.lines(path).offset(range.start), to.lines(path).offset(range.end)];
      const findings = service
        .findingsIn(path)
        .filter(({ location }) => location.start <= end && start <= location.end);
      return findings.flatMap((finding) =>
        service.quickFixes(finding).map(({ title, edits, safe }) => {
          const edit = to.workspaceEdit(edits);
          if (!can.codeActionLiteralSupport) return { title, command: APPLY_FIX, arguments: [edit] };
          const isPreferred = can.isPreferredSupport ? safe : undefined;
          return { title, kind: QuickFix, diagnostics: [to.diagnostic(finding)], isPreferred, edit };
        }),
      );
    }),
  );

  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command !== APPLY_FIX || !lsp.WorkspaceEdit.is(edit))
      throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `The only command is ${APPLY_FIX}, with an edit.`);
    await connection.workspace.applyEdit(edit);
    return null;
  });

  /** VS Code opens a closed file as UTF-8 and saves it after a rename, which destroys a code page's letters. */
  function requireReadable({ edits }: RenamePlan): void {
    const closed = [...new Set(edits.map(({ location }) => location.file))].filter(
      (file) => versionOf(file) === undefined,
    );
    const names = closed.filter((file) => needsCodePage(readFileSync(file))).map(baseName);
    if (names.length > 0)
      throw new Refusal(
        `Not in UTF-8, so VS Code would damage letters in saving: ${names.join(", ")}. Open each with "Reopen with Encoding" first, or save it as UTF-8.`,
      );
  }

  function workspaceEdit({ edits, moves }: RenamePlan): lsp.WorkspaceEdit {
    const { changes = {} } = to.workspaceEdit(edits);
    const can = to.capabilities.workspace?.workspaceEdit;
    const [move] = moves;
    if (move && !can?.resourceOperations?.includes("rename"))
      throw new Refusal(
        `${baseName(move.from)} must become ${baseName(move.to)}, and this editor cannot rename files.`,
      );
    if (!move && !can?.documentChanges) return { changes };
    const edited = Object.entries(changes).map(([uri, own]) =>
      lsp.TextDocumentEdit.create({ uri, version: versionOf(to.path(uri)) ?? null }, own),
    );
    return {
      documentChanges: [...edited, ...moves.map((one) => lsp.RenameFile.create(to.uri(one.from), to.uri(one.to)))],
    };
  }

  connection.onPrepareRename(
    whenReady((params: lsp.PrepareRenameParams) => {
      const location = orRefused(() => service.prepareRename(...to.cursor(params)));
      return location ? to.range(location) : null;
    }),
  );

  connection.onRenameRequest(
    whenReady((params: lsp.RenameParams) =>
      orRefused(() => {
        const plan = service.rename(...to.cursor(params), params.newName.trim());
        if (plan && to.isOwnClient) requireReadable(plan);
        return plan ? workspaceEdit(plan) : null;
      }),
    ),
  );
}
