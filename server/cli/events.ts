import { channelOf } from "../../runtime/catalog/channels";
import { engineEvents } from "../../runtime/catalog/events";
import type { GameEvent } from "../../runtime/catalog/model";
import { describeEvent } from "../../runtime/catalog/signature";
import { nearestName } from "../text/nearest";
import { notesOn } from "../features/documentation";
import { Failure } from "../failure";
import { colours } from "./pretty";

function matching(name: string): GameEvent[] {
  const key = name.toLowerCase();
  const found = engineEvents.filter((event) => event.name.toLowerCase() === key || event.family.toLowerCase() === key);
  if (found.length > 0) return found;
  const nearest = nearestName(
    name,
    engineEvents.map((event) => event.name),
  );
  throw new Failure(
    `No event or family is named ${JSON.stringify(name)}.${nearest ? ` Did you mean "${nearest.name}"?` : ""}`,
  );
}

function describe(event: GameEvent, inFull: boolean): string {
  const signature = colours.bold(event.name) + describeEvent(event).slice(event.name.length);
  const details = [event.summary, ...(inFull ? [...notesOn(event), event.link] : [])];
  return [`  ${signature}`, ...details.map((line) => colours.gray(`      ${line}`))].join("\n");
}

export function printEvents(name: string | undefined, options: { readonly json?: boolean }): void {
  const events = name === undefined ? engineEvents : matching(name);
  if (options.json) {
    const rows = events.map(({ family, name, params, returns = null, since = null, ...rest }) => ({
      family,
      name,
      params,
      returns,
      since,
      ...rest,
    }));
    return console.log(JSON.stringify(rows, null, 2));
  }
  const sections = [...new Set(events.map(({ family }) => family))].map((family) => {
    const entries = events
      .filter((event) => event.family === family)
      .map((event) => describe(event, name !== undefined));
    return [colours.cyan(`${family} (${channelOf(family)!.add})`), ...entries].join("\n");
  });
  console.log(sections.join("\n\n"));
}
