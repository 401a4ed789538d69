import * as lsp from "vscode-languageserver/node";
import type { Calls } from "../../features/call-hierarchy";
import type { NamedPlace } from "../../features/outline";
import { SHOW_REGISTRATIONS } from "../protocol";
import type { Answering } from "./context";

const MOST_SYMBOLS = 1000;

/** What leads from one place to others. */
export function answerNavigation({ connection, service, to, soon, whenReady }: Answering): void {
  connection.onDefinition(
    soon((params: lsp.DefinitionParams) => service.definitions(...to.cursor(params)).map((one) => to.location(one))),
  );

  connection.onReferences(
    whenReady((params: lsp.ReferenceParams) =>
      service.references(...to.cursor(params), params.context?.includeDeclaration).map((one) => to.location(one)),
    ),
  );

  connection.onDocumentHighlight(
    soon((params: lsp.DocumentHighlightParams) =>
      service.highlights(...to.cursor(params)).map(({ location, written }) => ({
        range: to.range(location),
        kind: written ? lsp.DocumentHighlightKind.Write : lsp.DocumentHighlightKind.Read,
      })),
    ),
  );

  connection.onWorkspaceSymbol(
    soon(({ query }: lsp.WorkspaceSymbolParams) =>
      service
        .workspaceSymbols(query)
        .slice(0, MOST_SYMBOLS)
        .map((one) => to.symbol(one, to.capabilities.workspace?.symbol)),
    ),
  );

  connection.onCodeLens(
    whenReady(({ textDocument: { uri } }: lsp.CodeLensParams) =>
      service.codeLenses(to.path(uri)).map(({ location, title, registrations }) => {
        const range = to.range(location);
        const places = registrations.map((one) => to.location(one));
        return { range, command: { title, command: SHOW_REGISTRATIONS, arguments: [uri, range.start, places] } };
      }),
    ),
  );

  const itemOf = (place: NamedPlace): lsp.CallHierarchyItem => ({
    ...to.documentSymbol(place),
    uri: to.uri(place.location.file),
  });
  const startOf = ({ uri, selectionRange }: lsp.CallHierarchyItem): [string, number] =>
    to.cursor({ textDocument: { uri }, position: selectionRange.start });
  const rangesIn = (file: string, { at }: Calls): lsp.Range[] =>
    at.filter((one) => one.file === file).map((one) => to.range(one));
  const { callHierarchy } = connection.languages;

  callHierarchy.onPrepare(
    whenReady((params: lsp.CallHierarchyPrepareParams) => {
      const items = service.hierarchyAt(...to.cursor(params)).map(itemOf);
      return items.length > 0 ? items : null;
    }),
  );

  callHierarchy.onIncomingCalls(
    whenReady(({ item }: lsp.CallHierarchyIncomingCallsParams) =>
      service
        .incomingCalls(...startOf(item))
        .map((calls) => ({ from: itemOf(calls.other), fromRanges: rangesIn(calls.other.location.file, calls) })),
    ),
  );

  callHierarchy.onOutgoingCalls(
    whenReady(({ item }: lsp.CallHierarchyOutgoingCallsParams) =>
      service
        .outgoingCalls(...startOf(item))
        .map((calls) => ({ to: itemOf(calls.other), fromRanges: rangesIn(to.path(item.uri), calls) })),
    ),
  );
}
