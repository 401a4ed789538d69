import * as lsp from "vscode-languageserver/node";
import { URI } from "vscode-uri";
import { toPath } from "../disk/disk";
import type { NamedPlace } from "../features/outline";
import { RULES_PAGE, ruleSection } from "../manual";
import type { Edit, Finding } from "../text/finding";
import { linesOf, type Lines } from "../text/lines";
import type { Location } from "../text/location";
import { withoutMarkup } from "../text/markdown";
import { baseName } from "../text/paths";
import type { Files } from "../files/files";
import { PackedCopies } from "./packed-copies";
import { HANDLERS_CHANGED, PACKED_SCHEME } from "./protocol";

const SEVERITY = { error: 1, warning: 2, info: 3, hint: 4 } as const;
const { SymbolKind: Symbol } = lsp;
const SYMBOL_KINDS: Record<NamedPlace["kind"], lsp.SymbolKind> = {
  function: Symbol.Function,
  event: Symbol.Event,
  macro: Symbol.Constant,
  variable: Symbol.Variable,
  class: Symbol.Class,
  file: Symbol.File,
};

type Formats = readonly lsp.MarkupKind[] | undefined;
type KnownSymbols = { readonly symbolKind?: { readonly valueSet?: readonly lsp.SymbolKind[] } } | undefined;

/** A client that lists no kinds knows only the protocol's first ones. */
const symbolKind = ({ kind }: NamedPlace, known: KnownSymbols): lsp.SymbolKind =>
  kind === "event" && !known?.symbolKind?.valueSet ? Symbol.Method : SYMBOL_KINDS[kind];

/** Turns the service's paths and offsets into the protocol's URIs and positions and back, as far as the client goes. */
export class Translator {
  /** Clients spell one path in several ways, and expect their own spelling back. */
  private readonly uris = new Map<string, string>();
  private readonly copies: PackedCopies;
  capabilities: lsp.ClientCapabilities = {};

  constructor(private readonly files: Files) {
    this.copies = new PackedCopies(files);
  }

  /** This package's VS Code extension. */
  get isOwnClient(): boolean {
    return Boolean(this.capabilities.experimental?.[HANDLERS_CHANGED]);
  }

  path(uri: string): string {
    const parsed = URI.parse(uri);
    const isFile = parsed.scheme === "file" || parsed.scheme === PACKED_SCHEME;
    const written = isFile
      ? toPath(parsed.with({ scheme: "file" }).fsPath)
      : `/${parsed.scheme}:/${parsed.path.replace(/^\/+/, "")}`;
    const path = this.copies.originalOf(written) ?? written;
    this.uris.set(path, uri);
    return path;
  }

  uri(path: string): string {
    const known = this.uris.get(path);
    if (known || !this.files.isPacked(path)) return known ?? URI.file(path).toString();
    return this.isOwnClient ? URI.file(path).with({ scheme: PACKED_SCHEME }).toString() : this.copies.uriOf(path);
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

  /** In the first of the client's formats. */
  markup(markdown: string, formats: Formats): lsp.MarkupContent {
    return formats?.[0] === "markdown"
      ? { kind: "markdown", value: markdown }
      : { kind: "plaintext", value: withoutMarkup(markdown) };
  }

  documentation(markdown: string, formats: Formats): lsp.MarkupContent | string {
    return formats ? this.markup(markdown, formats) : withoutMarkup(markdown);
  }

  textEdit({ location, text }: Edit): lsp.TextEdit {
    return { range: this.range(location), newText: text };
  }

  workspaceEdit(edits: readonly Edit[]): lsp.WorkspaceEdit {
    const changes: Record<string, lsp.TextEdit[]> = {};
    for (const edit of edits) (changes[this.uri(edit.location.file)] ??= []).push(this.textEdit(edit));
    return { changes };
  }

  /** VS Code opens a local page as text, where it finds a line and no heading. */
  private linkTo(code: string): string {
    const line = this.isOwnClient && ruleSection(code)?.line;
    return `${URI.file(RULES_PAGE).toString()}#${line ? `L${line}` : code}`;
  }

  diagnostic({ code, severity, message, location, related = [] }: Finding): lsp.Diagnostic {
    const can = this.capabilities.textDocument?.publishDiagnostics ?? {};
    const spelledOut = (can.relatedInformation ? [] : related).map(
      (one) => `\n${baseName(one.location.file)}:${this.range(one.location).start.line + 1}: ${one.message}`,
    );
    const isStruck = code === "obsolete-event" && can.tagSupport?.valueSet.includes(lsp.DiagnosticTag.Deprecated);
    return {
      range: this.range(location),
      severity: SEVERITY[severity],
      code,
      codeDescription: can.codeDescriptionSupport ? { href: this.linkTo(code) } : undefined,
      source: "intercept-events",
      message: message + spelledOut.join(""),
      tags: isStruck ? [lsp.DiagnosticTag.Deprecated] : undefined,
      relatedInformation: can.relatedInformation
        ? related.map((one) => ({ location: this.location(one.location), message: one.message }))
        : undefined,
    };
  }

  symbol(place: NamedPlace, known: KnownSymbols): lsp.SymbolInformation {
    const { name, detail, location, whole = location } = place;
    return { name, kind: symbolKind(place, known), containerName: detail, location: this.location(whole) };
  }

  documentSymbol(place: NamedPlace): lsp.DocumentSymbol {
    const { name, detail, location, whole = location } = place;
    const kind = symbolKind(place, this.capabilities.textDocument?.documentSymbol);
    return { name, kind, detail, range: this.range(whole), selectionRange: this.range(location) };
  }
}
