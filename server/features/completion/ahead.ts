import { readExcerpt, type Reading } from "../../analysis/excerpt/excerpt";
import type { Site } from "../../analysis/facts";
import type { Occurrence } from "../../analysis/names";
import { optionsOf, UNKNOWN } from "../../analysis/values";
import { isWordPart } from "../../syntax/characters";
import type { Range } from "../../syntax/sqf/tree";
import type { Location, SourceFile, Span } from "../../text/location";
import type { Codebase } from "../../workspace/codebase";
import { indexedNamesOf, topics } from "../../workspace/fact-index";
import { Cursor, Document, spansOfSite, startsIn } from "../cursor";
import { complete, type Completions } from "./complete";
import { fitsAfterTag } from "./matching";

const namesAskedEvent = (site: Site, asked: ReadonlySet<string>): boolean =>
  indexedNamesOf(site).some((name) => asked.has(topics.event(name)));

/** Whether the statements in a range of the file have a say in one of the topics. */
function bearsOn({ source, facts, detail }: Reading, range: Range, asked: ReadonlySet<string>): boolean {
  const isInside = (at: Span): boolean => startsIn(at, source.path, range);
  const keys = new Set([...asked].map((topic) => topic.slice(topic.indexOf(" ") + 1)));
  const isAsked = ({ kind, key, role }: Occurrence): boolean =>
    kind === "global" && keys.has(key) && asked.has(topics[role === "read" ? "references" : "definitions"](key));
  return (
    detail.names.occurrences.some((one) => isAsked(one) && isInside(one.at)) ||
    facts.sites.some((site) => namesAskedEvent(site, asked) && spansOfSite(site).some(isInside))
  );
}

/** Whether the file gives arguments to a callback or an event that one of the topics is about. */
function passesLists({ facts }: Reading, asked: ReadonlySet<string>): boolean {
  const isAsked = (site: Site): boolean =>
    namesAskedEvent(site, asked) ||
    optionsOf(site.handler ?? UNKNOWN).some((code) => code.kind === "global" && asked.has(topics.references(code.key)));
  return facts.sites.some((site) => site.args && isAsked(site));
}

const isInDoubt = ({ detail }: Reading): boolean => detail.units[0]!.doubtFrom === 0;

/** The last whole reading of a script that has been changed since. */
export class Outdated {
  private readonly headers: readonly (SourceFile | undefined)[];

  constructor(
    private readonly codebase: Codebase,
    private readonly reading: Reading,
  ) {
    this.headers = this.currentHeaders();
  }

  private currentHeaders(): (SourceFile | undefined)[] {
    return this.reading.facts.includes.map(({ target }) => this.codebase.files.get(target));
  }

  /** Whether it is still the last reading of this file, and nothing but the file's own text has changed. */
  precedes({ path, text }: SourceFile): boolean {
    const { facts, source } = this.reading;
    return (
      this.codebase.index.get(path) === facts &&
      this.codebase.rootOf(path) === path &&
      text !== source.text &&
      this.currentHeaders().every((header, index) => header === this.headers[index])
    );
  }

  /** Completes from an excerpt of the new text, where one will do. */
  complete(source: SourceFile, offset: number, byPunctuation: boolean): Completions | undefined {
    const { codebase, reading } = this;
    let start = offset;
    while (isWordPart(source.text.charCodeAt(start - 1))) start--;
    const fits = fitsAfterTag(source.text.slice(start, offset).toLowerCase());
    const excerpt = readExcerpt(reading, source, offset, fits, codebase.layout.resolver());
    if (!excerpt) return undefined;
    const { shift, edited, replaced } = excerpt;
    const document = new Document(codebase, excerpt.source, excerpt, source.path, { open: reading, edited, replaced });
    const cursor = new Cursor(document, offset - shift);
    const { items, narrowed } = complete(cursor, byPunctuation);
    // Other files' facts are looked up in the index, which has this file's as they were before the change.
    const { asked } = cursor.view;
    if (bearsOn(reading, replaced, asked) || bearsOn(excerpt, edited, asked)) return undefined;
    // The first syntax error of a file, or the end of its last, changes what its lists are taken to hold.
    if (isInDoubt(reading) !== isInDoubt(excerpt) && passesLists(reading, asked)) return undefined;
    const inFile = ({ file, start, end }: Location): Location => ({ file, start: start + shift, end: end + shift });
    return {
      items: items.map((item) => ({
        ...item,
        range: inFile(item.range),
        edits: item.edits?.map(({ location, text }) => ({ location: inFile(location), text })),
      })),
      narrowed,
    };
  }
}
