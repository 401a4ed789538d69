import * as lsp from "vscode-languageserver/node";
import type { LanguageService } from "../../features/service";
import type { Background } from "../background";
import type { EditorSettings } from "../protocol";
import type { Translator } from "../translator";

export interface RequestContext {
  readonly connection: lsp.Connection;
  readonly service: LanguageService;
  readonly to: Translator;
  readonly background: Background;
  settings(): EditorSettings;
  versionOf(path: string): number | undefined;
}

type Timing = <P, R>(answer: (params: P) => R) => (params: P, token: lsp.CancellationToken) => Promise<R>;

export interface Answering extends RequestContext {
  /** Answers at once, or after the little that a small workspace still needs to be read whole. */
  readonly soon: Timing;
  /** Answers when the whole workspace is read and judged. */
  readonly whenReady: Timing;
}

const { RequestCancelled, ContentModified } = lsp.LSPErrorCodes;

export function timed(context: RequestContext): Answering {
  const { background, to, versionOf } = context;
  const versionIn = (params: unknown): number | undefined => {
    const uri = (params as Partial<lsp.TextDocumentPositionParams> | undefined)?.textDocument?.uri;
    return uri === undefined ? undefined : versionOf(to.path(uri));
  };
  const after =
    (wait: () => Promise<void> | void): Timing =>
    (answer) =>
    async (params, token) => {
      const version = versionIn(params);
      if (!token.isCancellationRequested)
        await Promise.race([wait(), new Promise((cancelled) => token.onCancellationRequested(cancelled))]);
      if (token.isCancellationRequested) throw new lsp.ResponseError(RequestCancelled, "The request was cancelled.");
      // Its positions are those of a text that is gone.
      if (versionIn(params) !== version) throw new lsp.ResponseError(ContentModified, "The document has changed.");
      return answer(params);
    };
  return { ...context, soon: after(() => background.catchUp()), whenReady: after(() => background.ready()) };
}
