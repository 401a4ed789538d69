// Each line is a base and the classes that inherit straight from it. A base comes before its heirs.
const VEHICLES = `
All: Logic AllVehicles Static Thing LaserTarget NVTarget ArtilleryTarget FireSectorTarget
Logic: Module_F
Module_F: ModuleCurator_F ModuleCAS_F ModuleRemoteControl_F HighCommand MartaManager Site_F
AllVehicles: Land Air Ship
Land: Man LandVehicle
Man: CAManBase Animal
Animal: Animal_Base_F
CAManBase: SoldierWB SoldierEB SoldierGB Civilian
SoldierWB: B_Soldier_base_F
B_Soldier_base_F: B_Soldier_F B_Soldier_02_f B_Soldier_03_f B_Soldier_04_f B_Soldier_05_f B_Soldier_GL_F B_Soldier_A_F
B_Soldier_base_F: B_soldier_M_F B_soldier_LAT_F B_soldier_AT_F B_soldier_AA_F B_officer_F B_Soldier_sniper_base_F
B_Soldier_02_f: B_soldier_AR_F B_medic_F B_soldier_exp_F
B_Soldier_03_f: B_Soldier_SL_F B_Soldier_TL_F B_Soldier_lite_F B_soldier_repair_F B_engineer_F B_crew_F
B_Soldier_04_f: B_Helipilot_F
B_Soldier_05_f: B_Pilot_F
B_Soldier_sniper_base_F: B_sniper_F B_spotter_F
SoldierEB: O_Soldier_base_F
O_Soldier_base_F: O_Soldier_F O_officer_F O_Soldier_GL_F O_Soldier_AR_F O_Soldier_SL_F O_Soldier_TL_F O_soldier_M_F
O_Soldier_base_F: O_Soldier_LAT_F O_Soldier_AT_F O_Soldier_AA_F O_medic_F O_engineer_F O_crew_F O_Soldier_sniper_base_F
O_Soldier_sniper_base_F: O_sniper_F O_spotter_F
SoldierGB: I_Soldier_base_F I_G_Soldier_base_F
I_Soldier_base_F: I_soldier_F I_Soldier_02_F I_Soldier_GL_F I_Soldier_TL_F I_Soldier_LAT_F
I_Soldier_02_F: I_Soldier_AR_F I_Soldier_SL_F I_medic_F
I_G_Soldier_base_F: I_G_Soldier_F
I_G_Soldier_F: B_G_Soldier_F O_G_Soldier_F
Civilian: Civilian_F
Civilian_F: C_man_1 VirtualMan_F
C_man_1: C_man_polo_1_F C_journalist_F C_Driver_1_F
VirtualMan_F: HeadlessClient_F VirtualCurator_F VirtualSpectator_F
LandVehicle: Car Motorcycle Tank StaticWeapon
Car: Car_F
Car_F: MRAP_01_base_F MRAP_02_base_F MRAP_03_base_F Offroad_01_base_F Quadbike_01_base_F Hatchback_01_base_F
Car_F: SUV_01_base_F Truck_F Wheeled_APC_F UGV_01_base_F LSV_01_base_F LSV_02_base_F
MRAP_01_base_F: B_MRAP_01_F MRAP_01_gmg_base_F
MRAP_01_gmg_base_F: B_MRAP_01_gmg_F MRAP_01_hmg_base_F
MRAP_01_hmg_base_F: B_MRAP_01_hmg_F
MRAP_02_base_F: O_MRAP_02_F MRAP_02_hmg_base_F
MRAP_02_hmg_base_F: O_MRAP_02_hmg_F MRAP_02_gmg_base_F
MRAP_02_gmg_base_F: O_MRAP_02_gmg_F
MRAP_03_base_F: I_MRAP_03_F MRAP_03_hmg_base_F
MRAP_03_hmg_base_F: I_MRAP_03_hmg_F
Offroad_01_base_F: Offroad_01_unarmed_base_F
Offroad_01_unarmed_base_F: Offroad_01_civil_base_F
Offroad_01_civil_base_F: C_Offroad_01_F
Quadbike_01_base_F: B_Quadbike_01_F O_Quadbike_01_F I_Quadbike_01_F C_Quadbike_01_F
Hatchback_01_base_F: C_Hatchback_01_F
SUV_01_base_F: C_SUV_01_F
UGV_01_base_F: B_UGV_01_F
Truck_F: Truck_01_base_F Truck_02_base_F Truck_03_base_F Van_01_base_F
Truck_01_base_F: B_Truck_01_transport_F
B_Truck_01_transport_F: B_Truck_01_covered_F B_Truck_01_mover_F B_Truck_01_medical_F
B_Truck_01_mover_F: B_Truck_01_box_F B_Truck_01_ammo_F B_Truck_01_fuel_F B_Truck_01_Repair_F
Truck_02_base_F: Truck_02_transport_base_F
Truck_02_transport_base_F: O_Truck_02_transport_F I_Truck_02_transport_F
Truck_03_base_F: O_Truck_03_transport_F O_Truck_03_covered_F O_Truck_03_ammo_F O_Truck_03_repair_F
Wheeled_APC_F: APC_Wheeled_01_base_F APC_Wheeled_02_base_F APC_Wheeled_03_base_F
APC_Wheeled_01_base_F: B_APC_Wheeled_01_base_F
B_APC_Wheeled_01_base_F: B_APC_Wheeled_01_cannon_F
APC_Wheeled_03_base_F: I_APC_Wheeled_03_base_F
I_APC_Wheeled_03_base_F: I_APC_Wheeled_03_cannon_F
Tank: Tank_F
Tank_F: MBT_01_base_F MBT_02_base_F MBT_03_base_F APC_Tracked_01_base_F APC_Tracked_02_base_F APC_Tracked_03_base_F
MBT_01_base_F: B_MBT_01_base_F
B_MBT_01_base_F: B_MBT_01_cannon_F
B_MBT_01_cannon_F: B_MBT_01_TUSK_F
MBT_02_base_F: O_MBT_02_base_F
O_MBT_02_base_F: O_MBT_02_cannon_F
MBT_03_base_F: I_MBT_03_base_F
I_MBT_03_base_F: I_MBT_03_cannon_F
APC_Tracked_01_base_F: B_APC_Tracked_01_base_F
B_APC_Tracked_01_base_F: B_APC_Tracked_01_rcws_F B_APC_Tracked_01_AA_F B_APC_Tracked_01_CRV_F
APC_Tracked_02_base_F: O_APC_Tracked_02_base_F
O_APC_Tracked_02_base_F: O_APC_Tracked_02_cannon_F O_APC_Tracked_02_AA_F
StaticWeapon: StaticMGWeapon StaticMortar StaticCannon StaticGrenadeLauncher
StaticMGWeapon: HMG_01_base_F
HMG_01_base_F: B_HMG_01_F O_HMG_01_F I_HMG_01_F HMG_01_high_base_F
HMG_01_high_base_F: B_HMG_01_high_F O_HMG_01_high_F I_HMG_01_high_F
StaticMortar: Mortar_01_base_F
Mortar_01_base_F: B_Mortar_01_F O_Mortar_01_F I_Mortar_01_F
Air: Helicopter Plane
Helicopter: Helicopter_Base_F ParachuteBase
Helicopter_Base_F: Helicopter_Base_H Heli_Attack_01_base_F Heli_Attack_02_base_F Heli_light_03_base_F UAV_01_base_F
Helicopter_Base_H: Heli_Light_01_base_F Heli_Light_02_base_F Heli_Transport_01_base_F Heli_Transport_02_base_F
Helicopter_Base_H: Heli_Transport_03_base_F Heli_Transport_04_base_F
Heli_Light_01_base_F: Heli_Light_01_unarmed_base_F
Heli_Light_01_unarmed_base_F: B_Heli_Light_01_F Heli_Light_01_civil_base_F
Heli_Light_01_civil_base_F: C_Heli_Light_01_civil_F
Heli_Light_02_base_F: Heli_Light_02_unarmed_base_F
Heli_Light_02_unarmed_base_F: O_Heli_Light_02_unarmed_F
Heli_Transport_01_base_F: B_Heli_Transport_01_F
Heli_Transport_02_base_F: I_Heli_Transport_02_F
Heli_Transport_03_base_F: B_Heli_Transport_03_F
Heli_Transport_04_base_F: O_Heli_Transport_04_F O_Heli_Transport_04_medevac_F O_Heli_Transport_04_covered_F
Heli_Attack_01_base_F: B_Heli_Attack_01_F
Heli_Attack_02_base_F: O_Heli_Attack_02_F
UAV_01_base_F: B_UAV_01_F O_UAV_01_F I_UAV_01_F
Plane: Plane_Base_F UAV
Plane_Base_F: Plane_CAS_01_base_F Plane_CAS_02_base_F Plane_Civil_01_base_F
Plane_CAS_01_base_F: B_Plane_CAS_01_F
Plane_CAS_02_base_F: O_Plane_CAS_02_F
Plane_Civil_01_base_F: C_Plane_Civil_01_F
Ship: Ship_F
Ship_F: Boat_F
Boat_F: Rubber_duck_base_F Boat_Armed_01_base_F SDV_01_base_F
Rubber_duck_base_F: B_Boat_Transport_01_F O_Boat_Transport_01_F I_Boat_Transport_01_F
Static: Building
Building: NonStrategic Strategic
NonStrategic: HouseBase Helipad_base_F
HouseBase: House Ruins
House: House_F
House_F: House_Small_F
Helipad_base_F: Land_HelipadEmpty_F Land_HelipadCircle_F Land_HelipadSquare_F Land_HelipadCivil_F
Strategic: ReammoBox FlagCarrierCore
FlagCarrierCore: FlagCarrier
ReammoBox: WeaponHolder Bag_Base
WeaponHolder: GroundWeaponHolder
Thing: ThingX ModuleEmpty_F
ThingX: ReammoBox_F Items_base_F WeaponHolderSimulated
ReammoBox_F: NATO_Box_Base EAST_Box_Base IND_Box_Base B_supplyCrate_F
B_supplyCrate_F: O_supplyCrate_F I_supplyCrate_F
NATO_Box_Base: Box_NATO_Ammo_F Box_NATO_Wps_F Box_NATO_Support_F Box_NATO_Grenades_F Box_NATO_AmmoVeh_F
EAST_Box_Base: Box_East_Ammo_F Box_East_Wps_F Box_East_Support_F Box_East_AmmoVeh_F
IND_Box_Base: Box_IND_Ammo_F Box_IND_Wps_F Box_IND_Support_F Box_IND_AmmoVeh_F`;

const AMMO = `
Default: BulletCore ShellCore MissileCore RocketCore BombCore GrenadeCore Grenade TimeBombCore FlareCore
BulletCore: BulletBase
BulletBase: B_556x45_Ball B_65x39_Caseless B_762x51_Ball B_9x21_Ball B_127x99_Ball B_127x108_Ball B_408_Ball
B_65x39_Caseless: B_65x39_Caseless_green B_65x39_Case
ShellCore: ShellBase
ShellBase: Sh_120mm_HE Sh_120mm_APFSDS Sh_155mm_AMOS
Sh_155mm_AMOS: Sh_82mm_AMOS
MissileCore: MissileBase
MissileBase: M_Titan_AT M_Titan_AA M_NLAW_AT_F
RocketCore: RocketBase
RocketBase: R_PG32V_F R_PG7_F
BombCore: Bo_Mk82
GrenadeCore: GrenadeBase
GrenadeBase: G_40mm_HE
Grenade: GrenadeHand
GrenadeHand: SmokeShell mini_Grenade
SmokeShell: SmokeShellRed SmokeShellGreen SmokeShellYellow SmokeShellPurple SmokeShellBlue SmokeShellOrange G_40mm_Smoke
TimeBombCore: MineCore PipeBombCore
MineCore: MineBase
PipeBombCore: PipeBombBase
PipeBombBase: DemoCharge_Remote_Ammo SatchelCharge_Remote_Ammo
FlareCore: FlareBase
FlareBase: F_40mm_White
F_40mm_White: F_40mm_Red F_40mm_Green F_40mm_Yellow`;

/** The first pattern that fits a class's name gives its entries. */
const VEHICLE_ENTRIES: readonly (readonly [names: RegExp, entries: string])[] = [
  [/_supplyCrate_/, ""],
  [/^(Logic|VirtualMan_F)$/, "side = 7;"],
  [/^UAV$|^U[AG]V_01_base_F$/, "isUav = 1;"],
  [/^B_G_/, 'side = 1; faction = "BLU_G_F";'],
  [/^O_G_/, 'side = 0; faction = "OPF_G_F";'],
  [/^I_G_/, 'side = 2; faction = "IND_G_F";'],
  [/^B_|^SoldierWB$/, 'side = 1; faction = "BLU_F";'],
  [/^O_|^SoldierEB$/, 'side = 0; faction = "OPF_F";'],
  [/^I_|^SoldierGB$/, 'side = 2; faction = "IND_F";'],
  [/^C_/, 'side = 3; faction = "CIV_F";'],
];

function classesOf(tree: string, entriesOf: (name: string) => string = () => ""): string {
  return tree
    .trim()
    .split("\n")
    .map((line) => line.split(/:? /))
    .flatMap(([base, ...heirs]) => heirs.map((name) => `class ${name}: ${base} {${entriesOf(name)}};`))
    .join("\n");
}

/**
 * The outline of the game's own config: which common classes exist and what each inherits from.
 * It is loaded in place of the game's addons, and anything that it leaves out counts as unknown.
 */
export const GAME_CLASSES = `
class CfgVehicles {
  class All {};
  ${classesOf(VEHICLES, (name) => VEHICLE_ENTRIES.find(([names]) => names.test(name))?.[1] ?? "")}
};
class CfgAmmo {
  class Default {};
  ${classesOf(AMMO)}
};
class CfgNonAIVehicles {
  class EmptyDetector {};
};
`;
