import type { Finding, Fix } from "../text/finding";
import type { Location } from "../text/location";
import { Workspace } from "../workspace/workspace";
import type { Hover, SignatureHelp } from "./answers";
import { hierarchyAt, incomingCalls, outgoingCalls, type Calls } from "./call-hierarchy";
import { colours, type Coloured } from "./colours";
import { Outdated } from "./completion/ahead";
import { complete, type Completions } from "./completion/complete";
import { Cursor, Document } from "./cursor";
import { documentSymbols } from "./document-outline";
import { folds, type Fold } from "./folding";
import { hover } from "./hover";
import { inlayHints, type InlayHint } from "./inlay-hints";
import { documentGlobal } from "./names/hover";
import { definitions, highlights, references } from "./navigation";
import { allHandlers, codeLenses, workspaceSymbols, type Handler, type Lens, type NamedPlace } from "./outline";
import { quickFixes } from "./quick-fixes";
import { raisable, type Raisable } from "./raisable";
import type { RenamePlan } from "./rename/plan";
import { prepareRename, rename } from "./rename/rename";
import { signatureHelp } from "./signature-help";

/** Everything that an editor can ask, in paths and offsets. Answers come from as much as has been read so far. */
export class LanguageService extends Workspace {
  private outdated?: Outdated;

  override edit(path: string, text: string, isSqf = false): void {
    const source = this.files.isEdited(path) ? this.files.get(path) : undefined;
    const codebase = source && this.codebaseOf(path);
    const open = codebase?.unreadCount === 0 && codebase.index.get(path) ? codebase.open(path) : undefined;
    if (source && codebase && open) this.outdated = new Outdated(codebase, { ...open, source });
    super.edit(path, text, isSqf);
  }

  private inDocument<T>(path: string, answer: (document: Document) => T): T | undefined {
    const codebase = this.codebaseOf(path);
    const source = this.files.get(path);
    const open = source && codebase.open(path);
    return open && answer(new Document(codebase, source, open));
  }

  private atCursor<T>(path: string, offset: number, answer: (cursor: Cursor) => T): T | undefined {
    return this.inDocument(path, (document) => answer(new Cursor(document, offset)));
  }

  complete(path: string, offset: number, byPunctuation = false): Completions {
    return (
      this.completeAhead(path, offset, byPunctuation) ??
      this.atCursor(path, offset, (cursor) => complete(cursor, byPunctuation)) ?? { items: [], narrowed: false }
    );
  }

  /** Right after a change, without reading the whole file again. Gives nothing where that cannot be done. */
  completeAhead(path: string, offset: number, byPunctuation = false): Completions | undefined {
    const source = this.files.get(path);
    return source && this.outdated?.precedes(source)
      ? this.outdated.complete(source, offset, byPunctuation)
      : undefined;
  }

  hover(path: string, offset: number): Hover | undefined {
    return this.atCursor(path, offset, hover);
  }

  signatureHelp(path: string, offset: number): SignatureHelp | undefined {
    return this.atCursor(path, offset, signatureHelp);
  }

  inlayHints(path: string): InlayHint[] {
    return this.inDocument(path, inlayHints) ?? [];
  }

  quickFixes(finding: Finding): Fix[] {
    return this.inDocument(finding.location.file, (document) => quickFixes(document, finding)) ?? [];
  }

  definitions(path: string, offset: number): Location[] {
    return this.atCursor(path, offset, definitions) ?? [];
  }

  references(path: string, offset: number, withDefinitions: boolean): Location[] {
    return this.atCursor(path, offset, (cursor) => references(cursor, withDefinitions)) ?? [];
  }

  highlights(path: string, offset: number): ReturnType<typeof highlights> {
    return this.atCursor(path, offset, highlights) ?? [];
  }

  /** This and `rename` throw a `Refusal` with the reason. */
  prepareRename(path: string, offset: number): Location | undefined {
    return this.atCursor(path, offset, prepareRename);
  }

  rename(path: string, offset: number, newName: string): RenamePlan | undefined {
    return this.atCursor(path, offset, (cursor) => rename(cursor, newName));
  }

  hierarchyAt(path: string, offset: number): NamedPlace[] {
    return this.atCursor(path, offset, hierarchyAt) ?? [];
  }

  /** `offset` is where the location of a place from `hierarchyAt` starts. */
  incomingCalls(path: string, offset: number): Calls[] {
    return this.inDocument(path, (document) => incomingCalls(document, offset)) ?? [];
  }

  outgoingCalls(path: string, offset: number): Calls[] {
    return this.inDocument(path, (document) => outgoingCalls(document, offset)) ?? [];
  }

  documentGlobal(path: string, name: string): string | undefined {
    return this.inDocument(path, (document) => documentGlobal(document, name));
  }

  folds(path: string): Fold[] | undefined {
    return this.inDocument(path, ({ open, source }) => open.preprocessed && folds(source));
  }

  colours(path: string): Coloured[] | undefined {
    return this.inDocument(path, colours);
  }

  /** What the game compiles: of the file, or of the one that includes it. */
  preprocessed(path: string): string | undefined {
    return this.inDocument(path, ({ open }) => open.preprocessed?.text);
  }

  documentSymbols(path: string): NamedPlace[] {
    return this.inDocument(path, documentSymbols) ?? [];
  }

  codeLenses(path: string): Lens[] {
    return this.inDocument(path, codeLenses) ?? [];
  }

  raisable(path: string): Raisable[] {
    return this.inDocument(path, raisable) ?? [];
  }

  workspaceSymbols(query: string): NamedPlace[] {
    return this.all().flatMap((codebase) => workspaceSymbols(codebase, query));
  }

  handlers(): Handler[] {
    return this.all().flatMap(allHandlers);
  }
}
