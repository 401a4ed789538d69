import * as lsp from "vscode-languageserver/node";
import { COLOURS, SHADES } from "../../features/colours";
import type { NamedPlace } from "../../features/outline";
import {
  HANDLERS_REQUEST,
  PACKED_TEXT_REQUEST,
  PREPROCESSED_REQUEST,
  RAISABLE_REQUEST,
  type HandlerEntry,
  type RaisableEntry,
} from "../protocol";
import type { Translator } from "../translator";
import type { Answering } from "./context";

function nested(to: Translator, places: readonly NamedPlace[]): lsp.DocumentSymbol[] {
  const top: lsp.DocumentSymbol[] = [];
  const around: { end: number; children: lsp.DocumentSymbol[] }[] = [];
  for (const place of places) {
    const { start, end } = place.whole ?? place.location;
    while (around.length > 0 && (around.at(-1)!.end < end || around.at(-1)!.end <= start)) around.pop();
    const children: lsp.DocumentSymbol[] = [];
    (around.at(-1)?.children ?? top).push({ ...to.documentSymbol(place), children });
    if (place.kind !== "macro") around.push({ end, children });
  }
  return top;
}

/** Ways to see a whole file or codebase. */
export function answerViews({ connection, service, to, soon, whenReady }: Answering): void {
  connection.onDocumentSymbol(
    soon(({ textDocument }: lsp.DocumentSymbolParams) => {
      const can = to.capabilities.textDocument?.documentSymbol;
      const places = service.documentSymbols(to.path(textDocument.uri));
      return can?.hierarchicalDocumentSymbolSupport ? nested(to, places) : places.map((one) => to.symbol(one, can));
    }),
  );

  connection.onFoldingRanges(
    soon(({ textDocument }: lsp.FoldingRangeParams) => {
      const limit = to.capabilities.textDocument?.foldingRange?.rangeLimit;
      return service.folds(to.path(textDocument.uri))?.slice(0, limit) ?? null;
    }),
  );

  connection.languages.semanticTokens.on(
    soon(({ textDocument }: lsp.SemanticTokensParams) => {
      const coloured = service.colours(to.path(textDocument.uri));
      const builder = new lsp.SemanticTokensBuilder();
      for (const { location, colour, shades } of coloured ?? []) {
        const { line, character } = to.range(location).start;
        const bits = shades.reduce((all, shade) => all | (1 << SHADES.indexOf(shade)), 0);
        builder.push(line, character, location.end - location.start, COLOURS.indexOf(colour), bits);
      }
      // The library's type lacks the protocol's null, which leaves a plugin's colours to TypeScript.
      return (coloured ? { data: builder.build().data } : null) as lsp.SemanticTokens;
    }),
  );

  connection.onRequest(
    PREPROCESSED_REQUEST,
    whenReady(({ textDocument }: lsp.DocumentSymbolParams) => service.preprocessed(to.path(textDocument.uri)) ?? null),
  );

  connection.onRequest(
    RAISABLE_REQUEST,
    whenReady(({ textDocument }: lsp.DocumentSymbolParams): RaisableEntry[] =>
      service
        .raisable(to.path(textDocument.uri))
        .map(({ location, site, ...rest }) => ({ ...rest, range: to.range(location), site: to.location(site) })),
    ),
  );

  connection.onRequest(PACKED_TEXT_REQUEST, ({ textDocument }: lsp.DocumentSymbolParams) => {
    const path = to.path(textDocument.uri);
    const file = service.files.isPacked(path) ? service.files.load(path) : new Error("This file is in no PBO.");
    return file instanceof Error ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, file.message) : file.text;
  });

  // A request without parameters is handed its token first.
  const handlers = whenReady((): HandlerEntry[] =>
    service.handlers().map(({ name, family, detail, location }) => ({
      event: name,
      family,
      registrar: detail,
      location: to.location(location),
    })),
  );
  connection.onRequest(HANDLERS_REQUEST, (...given: unknown[]) => handlers({}, given.at(-1) as lsp.CancellationToken));
}
