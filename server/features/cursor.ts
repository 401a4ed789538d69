import type { GameEvent } from "../../runtime/catalog/model";
import type { Body, Facts, ParamList, Site } from "../analysis/facts";
import { Flow } from "../analysis/flow";
import type { Unit } from "../analysis/recorder";
import { listAt } from "../analysis/signatures";
import { isStringValue } from "../analysis/strings";
import { optionsOf, type Text } from "../analysis/values";
import { HOLE, isWordPart, wordEnd } from "../syntax/characters";
import { scan } from "../syntax/preprocessor/scan";
import { pathTo, type Node, type Range } from "../syntax/sqf/tree";
import { locate, type Location, type PositionMap, type SourceFile, type Span } from "../text/location";
import { indexedNamesOf, topics } from "../workspace/fact-index";
import type { FunctionList } from "../workspace/library";
import type { OpenFile, Codebase } from "../workspace/codebase";
import { View } from "../workspace/view";

/**
 * Some builds join a folder that has the description.ext with one folder for each map, which has the mission.sqm.
 * The names in all of those are one mission's.
 */
function missionParts({ layout, files, index }: Codebase, file: string): Set<string> | undefined {
  const lacks = (name: string, folder: string): boolean => !files.entry(folder, name);
  const isPart = (folder: string | undefined): folder is string =>
    folder !== undefined && (lacks("description.ext", folder) || lacks("mission.sqm", folder));
  if (!isPart(layout.missionOf(file))) return undefined;
  const parts = [...new Set(index.all().map((facts) => layout.missionOf(facts.file)))].filter(isPart);
  const isSplit = ["description.ext", "mission.sqm"].every((name) => parts.some((folder) => lacks(name, folder)));
  return isSplit ? new Set(parts) : undefined;
}

/** What an excerpt leaves out: the last whole reading, in which `replaced` is what the excerpt has as `edited`. */
interface Remainder {
  readonly open: OpenFile;
  readonly replaced: Range;
  readonly edited: Range;
}

/** A handler's statements may lie between a site's name and its function. */
export const spansOfSite = ({ name, at }: Site): Span[] => (isStringValue(name) ? [name.at, at] : [at]);

export function startsIn(span: Span, path: string, range: Range): boolean {
  const { file, start } = locate(span);
  return file === path && range.start <= start && start < range.end;
}

/** An open file, as the editor's features see it. */
export class Document {
  readonly view: View;
  readonly flow: Flow;

  constructor(
    readonly codebase: Codebase,
    readonly source: SourceFile,
    readonly open: OpenFile,
    /** The file from which the rest of the codebase is seen. */
    readonly standpoint = open.facts.file,
    /** When `source` and `open` are only an excerpt. */
    readonly remainder?: Remainder,
  ) {
    this.view = new View(codebase, standpoint, missionParts(codebase, standpoint));
    this.flow = new Flow(this.view);
  }

  /** The functions of the game and of packed mods, as far as they have been read. */
  get library(): FunctionList {
    return this.codebase.libraryOf(this.open.facts.file).soFar;
  }

  /** What `pick` finds in the whole file, even if this is an excerpt of it. */
  throughout<T extends { readonly at: Span }>(
    pick: (open: OpenFile) => readonly T[],
    spansOf = ({ at }: T): Span[] => [at],
  ): readonly T[] {
    if (!this.remainder) return pick(this.open);
    const { open, replaced, edited } = this.remainder;
    const { path } = this.source;
    const isIn = (range: Range, one: T): boolean => spansOf(one).some((span) => startsIn(span, path, range));
    const known = pick(open).filter((one) => !isIn(replaced, one));
    const later = known.findIndex(({ at }) => startsIn(at, path, { start: replaced.end, end: Infinity }));
    return known.toSpliced(later < 0 ? known.length : later, 0, ...pick(this.open).filter((one) => isIn(edited, one)));
  }

  /** The sites of a mod's own events that pass the test: all in this file, and some of each name in those it sees. */
  eventSites(test: (site: Site) => boolean, fits: (key: string) => boolean = () => true): Site[] {
    const { index } = this.codebase;
    const passing = ({ sites }: Facts): Site[] => sites.filter(test);
    const others = new Set<string>();
    for (const key of index.subjects.event) {
      if (key === HOLE || !fits(key)) continue;
      const path = index.pathsAnswering(topics.event(key)).find((path) => {
        if (path === this.open.facts.file || !this.view.sees(index.listed(path))) return false;
        return passing(index.get(path)!).some((site) => indexedNamesOf(site).includes(key));
      });
      if (path) others.add(path);
    }
    return [
      ...this.throughout(({ facts }) => passing(facts), spansOfSite),
      ...[...others].flatMap((path) => passing(index.get(path)!)),
    ];
  }
}

/** A list of parameter names, with the events that fill it. */
export interface ListAtCursor {
  readonly list: ParamList;
  readonly events: readonly GameEvent[];
  /** Which parameter the cursor is at. */
  readonly index: number;
}

/** What lies at one offset of a document, through any macros and strings. */
export class Cursor extends Document {
  private readonly offsets = new Map<PositionMap, number | undefined>();
  /** The innermost SQF around the cursor. */
  readonly unit: Unit | undefined;
  /** Its nodes around the cursor, outermost first. */
  readonly nodes: readonly Node[];

  constructor(
    { codebase, source, open, standpoint, remainder }: Document,
    readonly offset: number,
  ) {
    super(codebase, source, open, standpoint, remainder);
    // A string is read after the code that holds it.
    this.unit = open.detail.units.findLast(({ map }) => this.offsetIn(map) !== undefined);
    this.nodes = this.unit ? pathTo(this.unit.root, this.offsetIn(this.unit.map)!) : [];
  }

  offsetIn(map: PositionMap): number | undefined {
    if (!this.offsets.has(map)) this.offsets.set(map, map.offsetOf(this.source.path, this.offset));
    return this.offsets.get(map);
  }

  isIn({ map, start, end }: Span): boolean {
    const offset = this.offsetIn(map);
    return offset !== undefined && start <= offset && offset <= end;
  }

  /** The word around the cursor, which may be empty. */
  word(): Location & { readonly text: string } {
    const { text, path } = this.source;
    let start = this.offset;
    while (isWordPart(text.charCodeAt(start - 1))) start--;
    const end = wordEnd(text, this.offset);
    return { file: path, start, end, text: text.slice(start, end) };
  }

  inComment(): boolean {
    const { open, unit } = this;
    // Only the SQF in a plugin is scanned: its TypeScript has other kinds of string, in which `/*` starts nothing.
    if (!open.preprocessed && !unit) return false;
    const source = open.preprocessed ? this.source : { path: this.source.path, text: unit!.text };
    const offset = open.preprocessed ? this.offset : this.offsetIn(unit!.map)!;
    return scan(source).comments.some(
      ({ start, end }) => start < offset && (offset < end || (offset === end && source.text[start + 1] === "/")),
    );
  }

  /** In a string that is not code. */
  inText(): boolean {
    const node = this.nodes.at(-1);
    const offset = this.unit && this.offsetIn(this.unit.map)!;
    return node?.kind === "string" && node.start < offset! && (offset! < node.end || !node.closed);
  }

  eventName(): { site: Site; name: Text } | undefined {
    for (const site of this.open.facts.sites) {
      const name =
        site.registrar.event || site.call?.byEvent
          ? undefined
          : optionsOf(site.name).find((option) => option.kind === "text" && this.isIn(option.at));
      if (name) return { site, name: name as Text };
    }
    return undefined;
  }

  /** The site whose own array of arguments the cursor is in, and not in a block inside that. */
  argumentList(): { site: Site; items: readonly Node[]; closed: boolean; index: number } | undefined {
    const array = this.nodes.findLast(({ kind }) => kind === "array" || kind === "code");
    if (array?.kind !== "array") return undefined;
    const { map, text } = this.unit!;
    const offset = this.offsetIn(map)!;
    const site = this.open.facts.sites.find(({ operand }) => operand?.map === map && operand.start === array.start);
    if (!site || offset === array.start || (array.closed && offset === array.end)) return undefined;
    const index = array.items.filter(({ end }) => text.slice(end, offset).includes(",")).length;
    return { site, items: array.items, closed: array.closed, index };
  }

  /** The code whose `_this` is in force. */
  body(): Body | undefined {
    return this.open.detail.bodies.findLast(({ at }) => at.map === this.unit?.map && this.isIn(at));
  }

  paramList(): ListAtCursor | undefined {
    for (const body of this.open.detail.bodies) {
      const read = body.reads.find(({ list }) => list && this.isIn(list.at));
      const list = read?.list ?? body.emptyLists.find(({ at }) => this.isIn(at));
      if (!list) continue;
      const events = this.flow.inputsOf(body).flatMap((event) => listAt(event, read?.path ?? [0]) ?? []);
      const offset = this.offsetIn(list.at.map)!;
      const text = list.language === "sqf" ? this.unit!.text : this.source.text;
      const index = list.entries.filter(({ end }) => text.slice(end, offset).includes(",")).length;
      return events.length > 0 ? { list, events, index } : undefined;
    }
    return undefined;
  }
}
