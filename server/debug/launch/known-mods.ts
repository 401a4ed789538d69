// What the Workshop's most required mods and the game's optional DLC are called.

export interface KnownMod {
  readonly id: string;
  readonly name: string;
  /** Fits the lower-case names of its classes in CfgPatches. */
  readonly patches: RegExp;
  /** Any of these makes a mod this one. Other mods borrow its tag for their names. */
  readonly core: readonly string[];
  readonly needs?: KnownMod;
}

export const CBA: KnownMod = {
  id: "450814997",
  name: "CBA_A3",
  patches: /^cba_|^extended_eventhandlers$/,
  core: ["cba_main", "cba_common", "cba_xeh"],
};

export const KNOWN_MODS: readonly KnownMod[] = [
  CBA,
  { id: "463939057", name: "ACE3", patches: /^acex?_/, core: ["ace_main", "ace_common"], needs: CBA },
  { id: "1779063631", name: "Zeus Enhanced", patches: /^zen_/, core: ["zen_main"], needs: CBA },
  { id: "751965892", name: "ACRE2", patches: /^acre_/, core: ["acre_main"], needs: CBA },
  { id: "894678801", name: "Task Force Arrowhead Radio", patches: /^tfar_/, core: ["tfar_core"], needs: CBA },
  { id: "1858075458", name: "LAMBS_Danger.fsm", patches: /^lambs_(main|danger|wp)$/, core: ["lambs_main"], needs: CBA },
  { id: "843425103", name: "RHSAFRF", patches: /^rhs_(main$|c_)/, core: ["rhs_main"] },
  { id: "843577117", name: "RHSUSAF", patches: /^rhsusf_/, core: ["rhsusf_main"] },
  { id: "843593391", name: "RHSGREF", patches: /^rhsgref_/, core: ["rhsgref_main"] },
  { id: "843632231", name: "RHSSAF", patches: /^rhssaf_/, core: ["rhssaf_main"] },
  { id: "497660133", name: "CUP Weapons", patches: /^cup_weapons_/, core: ["cup_weapons_weaponscore"], needs: CBA },
];

export interface Dlc {
  /** In the game's folder. */
  readonly folder: string;
  readonly name: string;
  readonly otherNames: readonly string[];
}

const DLCS: readonly Dlc[] = [
  { folder: "contact", name: "Contact", otherNames: ["1021790"] },
  { folder: "gm", name: "Global Mobilization", otherNames: ["1042220", "global mobilization - cold war germany"] },
  { folder: "vn", name: "S.O.G. Prairie Fire", otherNames: ["1227700", "sog", "prairie fire"] },
  { folder: "csla", name: "CSLA Iron Curtain", otherNames: ["1294440", "iron curtain"] },
  { folder: "ws", name: "Western Sahara", otherNames: ["1681170"] },
  { folder: "spe", name: "Spearhead 1944", otherNames: ["1175380", "spearhead"] },
  { folder: "rf", name: "Reaction Forces", otherNames: ["2647760"] },
  { folder: "ef", name: "Expeditionary Forces", otherNames: ["2647830"] },
];

/** By its folder, its name or its id in Steam. */
export function dlcNamed(written: string): Dlc | undefined {
  const key = written.toLowerCase().replace(/^creator dlc: /, "");
  return DLCS.find(({ folder, name, otherNames }) => [folder, name.toLowerCase(), ...otherNames].includes(key));
}
