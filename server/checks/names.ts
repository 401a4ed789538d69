import { channelOf } from "../../runtime/catalog/channels";
import type { GameEvent } from "../../runtime/catalog/model";
import type { Site } from "../analysis/facts";
import { familiesOfType, type EventName, type Flow } from "../analysis/flow";
import { withArticle } from "../analysis/types";
import { replacement } from "../syntax/embedded";
import type { Finding, Fix } from "../text/finding";
import { locate } from "../text/location";
import { nearestName } from "../text/nearest";
import type { Check, Judging } from "./check";
import { listed, quoted } from "./wording";

const FAMILY_WORDS: Readonly<Record<string, string>> = {
  mp: "multiplayer",
  userAction: "user action",
  eden: "Eden",
  edenObject: "Eden object",
};

/** Events that do the same job in different families. */
const COUNTERPARTS = [
  ["Killed", "EntityKilled", "MPKilled", "UnitKilled"],
  ["Respawn", "EntityRespawned", "MPRespawn"],
  ["Hit", "MPHit"],
  ["Deleted", "EntityDeleted"],
  ["Init", "EntityCreated"],
  ["Unload", "Destroy"],
];

/** Real keys of a control's config that are not in the catalog, since no script can add them. */
const UNLISTED_KEYS = new Set(["onjoystickbutton"]);

function rename(site: Site, name: EventName, to: string, safe: boolean): Fix[] {
  const literal = site.name.kind !== "template";
  return literal ? replacement(`Change to "${to}"`, name.at, to, safe) : [];
}

function commandFor(event: GameEvent, { registrar }: Site): string | undefined {
  const channel = channelOf(event.family);
  return (
    channel &&
    (registrar.action === "raise" || registrar.action === "run"
      ? undefined
      : (channel[registrar.action] ?? channel.add))
  );
}

function commandFix(site: Site, event: GameEvent): Fix[] {
  const [from, to] = [site.registrar.channel, channelOf(event.family)];
  const command = commandFor(event, site);
  if (!from || !to || !command || from === to || from.perAction || to.perAction || (to.target && !from.target))
    return [];
  const dropsTarget = from.target && !to.target;
  if (site.call) {
    const { target, imports } = site.call;
    const edits = [
      ...(imports && !imports.names.includes(command)
        ? [{ location: imports.location, text: imports.pattern.replace("*", command) }]
        : []),
      { location: locate(site.at), text: command },
      ...(dropsTarget ? [{ location: target, text: "" }] : []),
    ];
    return [{ title: `Use ${command}`, safe: false, edits }];
  }
  return replacement(`Use ${command}`, dropsTarget ? site.head! : site.at, command);
}

function wrongFamily(flow: Flow, site: Site, name: EventName, elsewhere: readonly GameEvent[]): Finding {
  const { registrar } = site;
  const target = flow.targetType(site);
  const onTarget = elsewhere.filter(
    ({ family, configOnly }) => !configOnly && target && familiesOfType(target).includes(family),
  );
  const addable = onTarget.length ? onTarget : elsewhere.filter(({ configOnly }) => !configOnly);
  const kinds = listed(
    addable.map(({ family }) => FAMILY_WORDS[family] ?? family),
    "or",
  );
  const commands = listed(
    addable.flatMap((event) => commandFor(event, site) ?? []),
    "or",
  );
  const targetAtFault =
    target &&
    (onTarget.length > 0
      ? flow.families(site).length === 0
      : addable.some(({ family }) => registrar.families.includes(family)));
  let message = `${quoted(name.text)} is ${/^[aeio]/i.test(kinds) ? "an" : "a"} ${kinds} event`;
  if (addable.length === 0)
    message = `${quoted(name.text)} exists only in config, so ${registrar.name} does not take it.`;
  else if (targetAtFault)
    message += `, and the target is ${withArticle(target)}.${onTarget.length ? ` Use ${commands}.` : ""}`;
  else if (registrar.language === "config") message += `, so it is never raised from ${registrar.name}.`;
  else message += `, which ${registrar.name} does not take. Use ${commands}.`;
  const prefix = registrar.prefix ?? "";
  const siblings = COUNTERPARTS.find((group) => group.some((one) => one === elsewhere[0]!.name)) ?? [];
  const counterpart = flow.choices(site).find((event) => siblings.includes(event.name));
  if (counterpart) message += ` Its counterpart here is "${prefix}${counterpart.name}".`;
  const fixes = [
    ...(counterpart ? rename(site, name, prefix + counterpart.name, false) : []),
    ...addable.slice(0, onTarget.length ? 1 : 2).flatMap((event) => commandFix(site, event)),
  ];
  const severity =
    registrar.language === "config" ||
    elsewhere.some((event) => event.uncertain?.about === "params" || event.uncertain?.about === "types")
      ? "warning"
      : "error";
  return { code: "wrong-family", severity, message, location: locate(name.at), fixes };
}

function unknownEvent({ facts, flow }: Judging, site: Site, name: EventName): Finding | undefined {
  const { registrar } = site;
  const prefix = registrar.prefix ?? "";
  const nearest = nearestName(
    name.text,
    flow.choices(site).map((event) => prefix + event.name),
  );
  if ((registrar.tentative || !name.certain) && !nearest?.obvious) return undefined;
  let advice = nearest
    ? `Did you mean "${nearest.name}"?`
    : 'If the game has it, declare it under "events" in intercept.json.';
  if (!nearest?.obvious) {
    const engine = flow.codebase.catalog.inFamilies([
      "object",
      "group",
      "curator",
      "projectile",
      "mission",
      "mp",
      "display",
      "control",
      "eden",
    ]);
    const other = nearestName(
      name.text,
      engine.map((event) => event.name),
    );
    const event = other?.obvious && engine.find((one) => one.name === other.name);
    if (event) advice = `Did you mean "${event.name}", with ${commandFor(event, site)}?`;
  }
  // A handler that does not suit the nearest event may have been meant for another.
  const safeIfSuits =
    nearest?.obvious && name.certain && !registrar.tentative
      ? { file: facts.file, site: facts.sites.indexOf(site), event: nearest.name }
      : undefined;
  return {
    code: "unknown-event",
    severity: name.certain && registrar.language !== "config" ? "error" : "warning",
    message: `${quoted(name.text)} is not an event of ${registrar.name}. ${advice}`,
    location: locate(name.at),
    fixes: nearest ? rename(site, name, nearest.name, false).map((fix) => ({ ...fix, safeIfSuits })) : [],
  };
}

/** Judges the event's name against the command and the target. */
function checkNames(judging: Judging, site: Site): Finding[] {
  const { flow } = judging;
  const { registrar } = site;
  if (registrar.custom) return [];
  return flow.names(site).flatMap((name): Finding | Finding[] => {
    const events = flow.eventsNamed(site, name.text);
    if (events.length > 0 && registrar.language === "typescript" && name.text !== events[0]!.name) {
      const message = `The API's types spell this "${events[0]!.name}".`;
      return {
        code: "unknown-event",
        severity: "info",
        message,
        location: locate(name.at),
        fixes: rename(site, name, events[0]!.name, true),
      };
    }
    if (events.length > 0) {
      if (!events.every((event) => event.obsolete)) return [];
      return {
        code: "obsolete-event",
        severity: "info",
        message: `The game no longer raises ${events[0]!.name}.`,
        location: locate(name.at),
      };
    }
    if (UNLISTED_KEYS.has(name.text.toLowerCase().replace(/^(on)?/, "on"))) return [];
    const elsewhere = flow.codebase.catalog
      .named(name.text.slice(registrar.prefix?.length))
      .filter(({ family }) => channelOf(family));
    if (elsewhere.length === 0) return unknownEvent(judging, site, name) ?? [];
    const isInterface = elsewhere.some(({ family }) => family === "display" || family === "control");
    return name.certain && (!registrar.tentative || isInterface) ? wrongFamily(flow, site, name, elsewhere) : [];
  });
}

export const names: Check = {
  rules: {
    "unknown-event": "The game has no event of this name.",
    "wrong-family": "The event exists, but not for this command or target.",
    "obsolete-event": "The game no longer raises this event.",
  },
  run: (judging) => judging.facts.sites.flatMap((site) => checkNames(judging, site)),
};
