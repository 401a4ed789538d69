import * as lsp from "vscode-languageserver/node";
import { URI } from "vscode-uri";
import { toPath } from "../disk/disk";
import { CARET, type Completion } from "../features/completion/item";
import type { NamedPlace } from "../features/outline";
import { shipped } from "../installation";
import type { Edit, Finding } from "../text/finding";
import { linesOf, type Lines } from "../text/lines";
import type { Location } from "../text/location";
import type { Files } from "../workspace/files";

const SEVERITY = { error: 1, warning: 2, info: 3, hint: 4 } as const;
const { CompletionItemKind: Item, SymbolKind: Symbol } = lsp;
const ITEM_KIND = {
  event: Item.Event,
  parameter: Item.Field,
  variable: Item.Variable,
  command: Item.Keyword,
  function: Item.Function,
  macro: Item.Constant,
  value: Item.EnumMember,
};
const SYMBOL_KIND = { function: Symbol.Function, event: Symbol.Event, macro: Symbol.Constant };
const RULES_PAGE = URI.file(shipped("docs", "rules.md")).toString();

/** Turns the service's paths and offsets into the protocol's URIs and positions, and back. */
export class Translator {
  /** Clients spell one path in several ways, and expect their own spelling back. */
  private readonly uris = new Map<string, string>();
  capabilities: lsp.ClientCapabilities = {};

  constructor(private readonly files: Files) {}

  path(uri: string): string {
    const parsed = URI.parse(uri);
    const path =
      parsed.scheme === "file" ? toPath(parsed.fsPath) : `/${parsed.scheme}:/${parsed.path.replace(/^\/+/, "")}`;
    this.uris.set(path, uri);
    return path;
  }

  uri(path: string): string {
    return this.uris.get(path) ?? URI.file(path).toString();
  }

  lines(path: string): Lines {
    return linesOf(this.files.get(path) ?? { path, text: "" });
  }

  cursor({ textDocument, position }: lsp.TextDocumentPositionParams): [path: string, offset: number] {
    const path = this.path(textDocument.uri);
    return [path, this.lines(path).offset(position)];
  }

  range({ file, start, end }: Location): lsp.Range {
    const lines = this.lines(file);
    return { start: lines.position(start), end: lines.position(end) };
  }

  location(location: Location): lsp.Location {
    return { uri: this.uri(location.file), range: this.range(location) };
  }

  markdown(value: string): lsp.MarkupContent {
    return { kind: "markdown", value };
  }

  textEdit({ location, text }: Edit): lsp.TextEdit {
    return { range: this.range(location), newText: text };
  }

  workspaceEdit(edits: readonly Edit[]): lsp.WorkspaceEdit {
    const changes: Record<string, lsp.TextEdit[]> = {};
    for (const edit of edits) (changes[this.uri(edit.location.file)] ??= []).push(this.textEdit(edit));
    return { changes };
  }

  diagnostic({ code, severity, message, location, related = [] }: Finding): lsp.Diagnostic {
    return {
      range: this.range(location),
      severity: SEVERITY[severity],
      code,
      codeDescription: { href: `${RULES_PAGE}#${code}` },
      source: "intercept-events",
      message,
      relatedInformation: related.map((one) => ({ location: this.location(one.location), message: one.message })),
    };
  }

  completion(item: Completion, index: number): lsp.CompletionItem {
    const { label, kind, detail, documentation, insert = label } = item;
    const isSnippet =
      insert.includes(CARET) && Boolean(this.capabilities.textDocument?.completion?.completionItem?.snippetSupport);
    const newText = isSnippet ? insert.replace(/[\\$]/g, "\\$&").replace(CARET, "$$0") : insert.replace(CARET, "");
    return {
      label,
      kind: ITEM_KIND[kind],
      detail,
      documentation: documentation === undefined ? undefined : this.markdown(documentation),
      textEdit: { range: this.range(item.range), newText },
      additionalTextEdits: item.edits?.map((edit) => this.textEdit(edit)),
      insertTextFormat: isSnippet ? lsp.InsertTextFormat.Snippet : undefined,
      filterText: item.filter,
      sortText: kind === "parameter" || kind === "variable" ? String(index).padStart(4, "0") : undefined,
      tags: item.deprecated ? [lsp.CompletionItemTag.Deprecated] : undefined,
    };
  }

  symbol({ name, kind, detail, location }: NamedPlace): lsp.SymbolInformation {
    return { name, kind: SYMBOL_KIND[kind], containerName: detail, location: this.location(location) };
  }
}
