import * as lsp from "vscode-languageserver/node";
import { commands } from "../../../runtime/catalog/commands";
import type { SignatureHelp } from "../../features/answers";
import { documentCommand } from "../../features/commands";
import { CARET, type Completion } from "../../features/completion/item";
import type { Location } from "../../text/location";
import type { Translator } from "../translator";
import type { Answering } from "./context";

const { CompletionItemKind: Kind } = lsp;

/** The second is for a client that knows only the protocol's first kinds. */
const KINDS: Record<Completion["kind"], readonly [lsp.CompletionItemKind, lsp.CompletionItemKind?]> = {
  event: [Kind.Event, Kind.Value],
  parameter: [Kind.Field],
  variable: [Kind.Variable],
  global: [Kind.Variable],
  key: [Kind.Property],
  command: [Kind.Keyword],
  function: [Kind.Function],
  macro: [Kind.Constant, Kind.Value],
  value: [Kind.EnumMember, Kind.Value],
  file: [Kind.File],
  folder: [Kind.Folder, Kind.File],
};

const SUGGEST_AGAIN = { title: "Suggest", command: "editor.action.triggerSuggest" };

interface Lazy {
  readonly uri: string;
  readonly global: string;
}

const isSameRange = (one: Location, other: Location): boolean => one.start === other.start && one.end === other.end;

/** `shared` is the range that the list gives for all its items. */
function completionItem(
  to: Translator,
  uri: string,
  item: Completion,
  index: number,
  shared?: Location,
): lsp.CompletionItem {
  const { label, kind, detail, documentation, insert = label, deprecated, global, rank } = item;
  const { completionItem: can = {}, completionItemKind } = to.capabilities.textDocument?.completion ?? {};
  const isSnippet = insert.includes(CARET) && can.snippetSupport;
  const newText = isSnippet ? insert.replace(/[\\$]/g, "\\$&").replace(CARET, "$$0") : insert.replace(CARET, "");
  const [exact, basic = exact] = KINDS[kind];
  const place = kind === "parameter" || kind === "variable" ? String(index).padStart(4, "0") : undefined;
  const sharesRange = shared && isSameRange(item.range, shared);
  return {
    label,
    kind: completionItemKind?.valueSet ? exact : basic,
    detail,
    documentation: documentation === undefined ? undefined : to.documentation(documentation, can.documentationFormat),
    textEdit: sharesRange ? undefined : { range: to.range(item.range), newText },
    textEditText: sharesRange ? newText : undefined,
    additionalTextEdits: item.edits?.map((edit) => to.textEdit(edit)),
    insertTextFormat: isSnippet ? lsp.InsertTextFormat.Snippet : undefined,
    filterText: item.filter,
    sortText: rank === undefined ? place : `${rank + 1} ${place ?? label.toLowerCase()}`,
    preselect: (item.exact && can.preselectSupport) || undefined,
    tags: deprecated && can.tagSupport ? [lsp.CompletionItemTag.Deprecated] : undefined,
    deprecated: (deprecated && !can.tagSupport && can.deprecatedSupport) || undefined,
    command: item.goesOn && to.isOwnClient ? SUGGEST_AGAIN : undefined,
    data: global === undefined ? undefined : ({ uri, global } satisfies Lazy),
  };
}

function signatureHelp(to: Translator, help: SignatureHelp): lsp.SignatureHelp {
  const can = to.capabilities.textDocument?.signatureHelp?.signatureInformation ?? {};
  const { activeSignature = 0 } = help;
  return {
    signatures: help.signatures.map(({ label, params, documentation, activeParam }) => ({
      label,
      documentation: documentation ? to.documentation(documentation, can.documentationFormat) : undefined,
      parameters: params.map((range) => ({
        label: can.parameterInformation?.labelOffsetSupport ? range : label.slice(...range),
      })),
      activeParameter: can.activeParameterSupport ? activeParam : undefined,
    })),
    activeSignature,
    activeParameter: help.signatures[activeSignature]?.activeParam ?? help.activeParam,
  };
}

/** What is asked while typing and pointing. */
export function answerTyping({ connection, service, to, settings, soon }: Answering): void {
  connection.onCompletion(
    soon((params: lsp.CompletionParams) => {
      const trigger = params.context?.triggerCharacter;
      const { items, narrowed } = service.complete(...to.cursor(params), trigger !== undefined && trigger !== "_");
      // A range for each item would be a third of a long list's bytes.
      const takesDefault =
        to.capabilities.textDocument?.completion?.completionList?.itemDefaults?.includes("editRange");
      const shared = takesDefault ? items[0]?.range : undefined;
      return {
        isIncomplete: narrowed,
        itemDefaults: shared && { editRange: to.range(shared) },
        items: items.map((item, index) => completionItem(to, params.textDocument.uri, item, index, shared)),
      };
    }),
  );

  connection.onCompletionResolve((item) => {
    const lazy = item.data as Lazy | undefined;
    const command = item.kind === Kind.Keyword && commands.get(item.label.toLowerCase());
    const text = command ? documentCommand(command) : lazy && service.documentGlobal(to.path(lazy.uri), lazy.global);
    const formats = to.capabilities.textDocument?.completion?.completionItem?.documentationFormat;
    return text ? { ...item, documentation: to.documentation(text, formats) } : item;
  });

  connection.onHover(
    soon((params: lsp.HoverParams) => {
      const found = service.hover(...to.cursor(params));
      const formats = to.capabilities.textDocument?.hover?.contentFormat;
      return found ? { contents: to.markup(found.markdown, formats), range: to.range(found.location) } : null;
    }),
  );

  connection.onSignatureHelp(
    soon((params: lsp.SignatureHelpParams) => {
      const help = service.signatureHelp(...to.cursor(params));
      return help ? signatureHelp(to, help) : null;
    }),
  );

  connection.languages.inlayHint.on(
    soon(({ textDocument, range }: lsp.InlayHintParams) => {
      const path = to.path(textDocument.uri);
      const lines = to.lines(path);
      return (settings().inlayHints === false ? [] : service.inlayHints(path))
        .filter(({ offset }) => lines.offset(range.start) <= offset && offset <= lines.offset(range.end))
        .map(({ offset, label, type }) => ({
          position: lines.position(offset),
          label,
          tooltip: type,
          kind: lsp.InlayHintKind.Parameter,
          paddingLeft: true,
        }));
    }),
  );
}
