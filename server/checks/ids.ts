import { OWN_IDS } from "../../runtime/catalog/callbacks/variables";
import type { Body, FreeLocal, Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { HOLE } from "../syntax/characters";
import { optionsOf, typeOf, type Value } from "../analysis/values";

/** The sites whose id this can be, or nothing if it may be some other. Placeholders such as -1 do not count. */
export function originsOf(flow: Flow, id: Value): Site[] | undefined {
  const origins: Site[] = [];
  for (const option of flow.resolve(id)) {
    if (option.kind === "id") origins.push(option.site);
    else if (option.kind === "ownId" || option.kind === "argument") {
      const { sites, calls } = flow.users(option.body);
      const passesId = ({ callback }: Site): boolean =>
        option.kind === "ownId" || option.path.join() === String(callback?.idAt);
      if (calls.length > 0 || !sites.every(passesId)) return undefined;
      origins.push(...sites);
    } else if (option.kind !== "number" && !/^(Nothing|Boolean)$/.test(typeOf(option))) return undefined;
  }
  return origins;
}

function usesOwnId({ callback }: Site, { free, reads }: Body): boolean {
  const isId = ({ key }: FreeLocal): boolean => OWN_IDS.has(key) || key === "_handle";
  return free.some(isId) || reads.some(({ path, used }) => used && path[0] === callback?.idAt);
}

/** Whether anything in the codebase may take the site's code away again. */
export function mayBeRemoved(flow: Flow, site: Site): boolean {
  const names = flow.names(site).map(({ text }) => text);
  const others = site.registrar.families.flatMap((family) =>
    (names.length > 0 ? names : [HOLE]).flatMap((name) => flow.sitesOf(family, name)),
  );
  if (flow.reach(site).some((body) => usesOwnId(site, body))) return true;
  const { body } = site.place;
  const returned = body && optionsOf(body.result).some((option) => option.kind === "id" && option.site === site);
  const kept = site.kept || (returned && flow.waysInto(body).ways.some((way) => !way.registrar));
  return others.some((other) => {
    const { action } = other.registrar;
    if (action !== "remove") return action === "removeAll" || (action === "set" && other !== site);
    const origins = other.id && originsOf(flow, other.id);
    if (origins?.length) return origins.some((origin) => origin === site || Boolean(site.siblings?.includes(origin)));
    // An id that is a plain number, or comes from who knows where, may be this one's.
    return kept || other.id?.kind === "number" || !other.id || flow.reach(site).includes(other.place.body!);
  });
}
