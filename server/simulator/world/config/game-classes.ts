/**
 * The outline of the game's own config: which common classes exist and what each inherits from.
 * It is loaded in place of the game's addons, and anything that it leaves out counts as unknown.
 */
export const GAME_CLASSES = `
class CfgVehicles {
  class All {};
  class Logic: All {};
  class AllVehicles: All {};
  class Land: AllVehicles {};
  class Man: Land {};
  class CAManBase: Man {};
  class SoldierWB: CAManBase {};
  class B_Soldier_base_F: SoldierWB {};
  class B_Soldier_F: B_Soldier_base_F {};
};
`;
