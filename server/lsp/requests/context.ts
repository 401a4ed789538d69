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

type Answer<P, R> = (params: P, token: lsp.CancellationToken) => R;

export interface Answering extends RequestContext {
  /** Answers at once, or after the little that a small workspace still needs to be read whole. */
  soon<P, R>(answer: (params: P) => R): Answer<P, R>;
  /** Answers when the whole workspace is read and judged. */
  whenReady<P, R>(answer: (params: P) => R): Answer<P, Promise<R>>;
}

const { RequestCancelled, ContentModified } = lsp.LSPErrorCodes;

function refuseIfCancelled(token: lsp.CancellationToken): void {
  if (token.isCancellationRequested) throw new lsp.ResponseError(RequestCancelled, "The request was cancelled.");
}

export function timed(context: RequestContext): Answering {
  const { background, to, versionOf } = context;
  const pathIn = (params: unknown): string | undefined => {
    const uri = (params as Partial<lsp.TextDocumentPositionParams> | undefined)?.textDocument?.uri;
    return uri && to.path(uri);
  };
  return {
    ...context,
    soon: (answer) => (params, token) => {
      refuseIfCancelled(token);
      // The answer reads as much of its own document as it needs.
      background.catchUp(pathIn(params));
      return answer(params);
    },
    whenReady: (answer) => async (params, token) => {
      refuseIfCancelled(token);
      const path = pathIn(params);
      const version = path && versionOf(path);
      await Promise.race([background.ready(), new Promise((cancelled) => token.onCancellationRequested(cancelled))]);
      refuseIfCancelled(token);
      // Its positions are those of a text that is gone.
      if (path && versionOf(path) !== version)
        throw new lsp.ResponseError(ContentModified, "The document has changed.");
      return answer(params);
    },
  };
}
