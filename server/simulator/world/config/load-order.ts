import { namesIn, type ConfigClass } from "../../../syntax/config/tree";

export interface AddonConfig {
  readonly root: ConfigClass;
  /** The name of its mod's folder. */
  readonly mod: string;
}

export const patchesOf = ({ root }: AddonConfig): ConfigClass[] =>
  root.classes.flatMap((one) => (one.name.key === "cfgpatches" ? one.classes : []));

const requiredBy = (addon: AddonConfig): string[] => patchesOf(addon).flatMap((one) => namesIn(one, "requiredaddons"));

/** The game's own addons, of this Arma and the one before, which are taken to be there. */
export const isGameAddon = (key: string): boolean => /^(a3|ca)(_|$)|^(3den|a3data|curatoronly_\w+)$/.test(key);

const isOptional = (addon: AddonConfig): boolean =>
  patchesOf(addon).some((patch) =>
    patch.properties.some(({ name, value }) => name.key === "skipwhenmissingdependencies" && value?.value === "1"),
  );

/** Each after those that it requires, and otherwise as given. `onMissing` hears of a required addon that none is. */
export function inLoadOrder<T extends AddonConfig>(
  addons: readonly T[],
  onMissing: (addon: string, required: string) => void,
): T[] {
  const byPatch = new Map(addons.flatMap((addon) => patchesOf(addon).map(({ name }) => [name.key, addon] as const)));
  const loads = new Map<T, boolean>();
  const ordered: T[] = [];
  const visit = (addon: T): boolean => {
    if (loads.has(addon)) return loads.get(addon)!;
    loads.set(addon, true);
    const missing = requiredBy(addon).filter((key) =>
      byPatch.has(key) ? !visit(byPatch.get(key)!) : !isGameAddon(key),
    );
    if (missing.length > 0 && isOptional(addon)) loads.set(addon, false);
    else {
      for (const key of missing) onMissing(patchesOf(addon)[0]!.name.text, key);
      ordered.push(addon);
    }
    return loads.get(addon)!;
  };
  addons.forEach(visit);
  return ordered;
}
