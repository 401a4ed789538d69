import type { Finding, Fix } from "../text/finding";
import type { Location } from "../text/location";
import { Workspace } from "../workspace/workspace";
import type { Hover, SignatureHelp } from "./answers";
import { complete, type Completions } from "./completion/complete";
import { Cursor, Document } from "./cursor";
import { hover } from "./hover";
import { inlayHints, type InlayHint } from "./inlay-hints";
import { definitions, references } from "./navigation";
import {
  allHandlers,
  codeLenses,
  documentSymbols,
  workspaceSymbols,
  type Handler,
  type Lens,
  type NamedPlace,
} from "./outline";
import { quickFixes } from "./quick-fixes";
import { signatureHelp } from "./signature-help";

/** Everything that an editor can ask, in paths and offsets. Answers come from as much as has been read so far. */
export class LanguageService extends Workspace {
  private inDocument<T>(path: string, answer: (document: Document) => T): T | undefined {
    const project = this.projectOf(path);
    const source = this.files.get(path);
    const open = source && project.open(path);
    return open && answer(new Document(project, source, open));
  }

  private atCursor<T>(path: string, offset: number, answer: (cursor: Cursor) => T): T | undefined {
    return this.inDocument(path, (document) => answer(new Cursor(document, offset)));
  }

  complete(path: string, offset: number, byPunctuation = false): Completions {
    return this.atCursor(path, offset, (cursor) => complete(cursor, byPunctuation)) ?? { items: [], narrowed: false };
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

  documentSymbols(path: string): NamedPlace[] {
    return this.inDocument(path, documentSymbols) ?? [];
  }

  codeLenses(path: string): Lens[] {
    return this.inDocument(path, codeLenses) ?? [];
  }

  workspaceSymbols(query: string): NamedPlace[] {
    return this.all().flatMap((project) => workspaceSymbols(project, query));
  }

  handlers(): Handler[] {
    return this.all().flatMap(allHandlers);
  }
}
