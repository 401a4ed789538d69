import { handlesEvent, type Body, type Site } from "../../analysis/facts";
import type { ConfigClass, ConfigProperty } from "../../syntax/config/tree";
import { parse } from "../../syntax/sqf/parser";
import type { Node, Range, StringNode } from "../../syntax/sqf/tree";
import { REASONS } from "./gaps";
import type { Script } from "./script";
import type { Statements } from "./statements";

const inside = ({ start, end, quote }: StringNode): Range => ({ start: start + quote.length, end: end - quote.length });

/** Buttons and menu entries keep code under these keys. Where other classes have them, they hold a name. */
function isAction({ name, value }: ConfigProperty): boolean {
  if (name.key !== "action" && name.key !== "statement") return false;
  const { root, problems } = parse(value!.value);
  const isCommand = (node: Node): boolean =>
    node.kind === "assignment" || ("right" in node && /^\w/.test(node.operator.key));
  return problems.length === 0 && root.statements.some(isCommand);
}

/** A value without quotes ends at its first `;`, so it has to get some before it can hold a probe. */
function addQuotes(script: Script, { value, start, end }: StringNode): boolean {
  const { map, incomplete } = script.preprocessed;
  const [open, close] = [script.points.before(start), script.points.after(end)].map((points) =>
    script.onlyOnce(points),
  );
  const mayHoldMacro = /^["'$]|\b__/.test(value) || (incomplete && /\b[A-Z][A-Z\d_]+\b/.test(value));
  if (!open || !close || map.inMacro(start) || !map.isTyped(start, end) || mayHoldMacro) return false;
  const doubled = [...value.matchAll(/"/g)].map(({ index }) => ({ ...open, offset: open.offset + index }));
  script.quotes.push(
    { ...open, text: '"', leads: true },
    ...[...doubled, close].map((point) => ({ ...point, text: '"' })),
  );
  return true;
}

/** Finds the statements in the handlers and other code of a config, a mission.sqm or an FSM. */
export function readConfig(script: Script, root: ConfigClass, statements: Statements): void {
  const { map } = script.preprocessed;
  const sites = new Map(script.facts.sites.filter(({ at }) => at.map === map).map((site) => [site.at.start, site]));
  // Such a key may only look like an event.
  const isSure = (site: Site): boolean =>
    !(site.registrar.tentative && handlesEvent(site)) || script.flow.events(site).length > 0;

  const codeOf = (value: StringNode, more: readonly StringNode[], site: Site | undefined): Body | undefined => {
    const range = more.length > 0 ? { start: value.start, end: more.at(-1)!.end } : inside(value);
    if (site && value.quote) return script.stringAt({ map, ...range });
    const code = more.length > 0 ? undefined : script.readAsCode(map, value);
    if (code && site) code.references.push({ kind: "run", way: site, target: { kind: "code", body: code } });
    return code;
  };

  const read = (owner: ConfigClass): void => {
    for (const property of owner.properties) {
      const { name, value, more = [] } = property;
      const site = sites.get(name.start);
      if (!value?.value || !(site ? isSure(site) : isAction(property))) continue;
      const code = codeOf(value, more, site);
      if (!code) continue;
      if (!value.quote && !script.faultIn(code) && !addQuotes(script, value))
        script.note(map, value, script.preprocessed.incomplete ? REASONS.unknownMacro : REASONS.unquoted);
      // No source says that a ";" inside these does not end the value.
      else if (value.quote === "'" && !/;\s*\S/.test(value.value)) script.note(map, value, REASONS.singleQuotes);
      else {
        script.note(map, { start: name.start, end: (more.at(-1) ?? value).end });
        statements.readString(code, [value, ...more].map(inside), site ? undefined : `${owner.name.text} ${name.text}`);
      }
    }
    owner.classes.forEach(read);
  };
  read(root);
}
