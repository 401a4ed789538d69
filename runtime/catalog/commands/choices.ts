const words = (text: string): string[] => text.split(/,\s+/);

const SIDES = "EAST, WEST, GUER, CIV, LOGIC";
const BEHAVIOURS = "CARELESS, SAFE, AWARE, COMBAT, STEALTH";
const COMBAT_MODES = "BLUE, GREEN, WHITE, YELLOW, RED";
const FORMATIONS = "COLUMN, STAG COLUMN, WEDGE, ECH LEFT, ECH RIGHT, VEE, LINE, FILE, DIAMOND";

/** The types that stand for a string out of a list. They are offered and never enforced: mods and later games add more. */
export const CHOICES: Readonly<Record<string, readonly string[]>> = {
  AIFeature: words(`AIMINGERROR, ALL, ANIM, AUTOCOMBAT, AUTOTARGET, CHECKVISIBLE, COVER, FIREWEAPON, FSM, LIGHTS,
    MINEDETECTION, MOVE, NVG, PATH, RADIOPROTOCOL, SUPPRESSION, TARGET, TEAMSWITCH, WEAPONAIM`),
  Alignment: words("left, center, right"),
  Behaviour: words(BEHAVIOURS),
  CameraEffect: words("Internal, External, Fixed, FixedWithZoom, Terminate"),
  CameraMode: words("INTERNAL, GUNNER, EXTERNAL, GROUP"),
  CameraPlace: words(`TOP, LEFT, RIGHT, FRONT, BACK, LEFT FRONT, RIGHT FRONT, LEFT BACK, RIGHT BACK, LEFT TOP,
    RIGHT TOP, FRONT TOP, BACK TOP, BOTTOM`),
  CombatMode: words(COMBAT_MODES),
  CrewRole: words("driver, commander, gunner, turret, cargo"),
  CuratorAction: words("Place, Edit, Delete, Destroy, Group, Synchronize"),
  Formation: words(FORMATIONS),
  LandingMode: words("LAND, GET IN, GET OUT, NONE"),
  LightMode: words("Auto, ForceOn, ForceOff"),
  Lod: words("Memory, Geometry, FireGeometry, LandContact, HitPoints, ViewGeometry"),
  LoiterType: words("CIRCLE, CIRCLE_L"),
  MarkerBrush: words(
    "Solid, SolidFull, Horizontal, Vertical, Grid, FDiagonal, BDiagonal, DiagGrid, Cross, Border, SolidBorder",
  ),
  MarkerColor: words(`Default, ColorBlack, ColorGrey, ColorRed, ColorBrown, ColorOrange, ColorYellow, ColorKhaki,
    ColorGreen, ColorBlue, ColorPink, ColorWhite, ColorWEST, ColorEAST, ColorGUER, ColorCIV, ColorUNKNOWN,
    colorBLUFOR, colorOPFOR, colorIndependent, colorCivilian`),
  MarkerShape: words("ICON, RECTANGLE, ELLIPSE, POLYLINE"),
  Placement: words("NONE, CAN_COLLIDE, FLY"),
  PostEffect: words(
    "RadialBlur, ChromAberration, WetDistortion, ColorCorrections, DynamicBlur, FilmGrain, ColorInversion, SSAO, Resolution",
  ),
  RadioIdentity: words("Base, HQ, PAPA_BEAR, AirBase, BLU, OPF, IND, IND_G"),
  Rank: words("PRIVATE, CORPORAL, SERGEANT, LIEUTENANT, CAPTAIN, MAJOR, COLONEL"),
  RayLod: words("FIRE, VIEW, GEOM, IFIRE, PHYSX, ROADWAY, NONE"),
  Skill: words(
    "general, aimingAccuracy, aimingShake, aimingSpeed, commanding, courage, endurance, reloadSpeed, spotDistance, spotTime",
  ),
  SortOrder: words("ASC, DESC"),
  SpeedMode: words("UNCHANGED, LIMITED, NORMAL, FULL"),
  Stance: words("DOWN, UP, MIDDLE, AUTO"),
  TaskState: words("None, Created, Assigned, Succeeded, Failed, Canceled"),
  Team: words("MAIN, RED, GREEN, BLUE, YELLOW"),
  TitleEffect: words(`PLAIN, PLAIN DOWN, PLAIN NOFADE, BLACK, BLACK FADED, BLACK OUT, BLACK IN, WHITE OUT, WHITE IN`),
  Trait: words("audibleCoef, camouflageCoef, loadCoef, engineer, explosiveSpecialist, medic, UAVHacker"),
  TriggerActivator: words(`NONE, ${SIDES}, ANY, ANYPLAYER, ALPHA, BRAVO, CHARLIE, DELTA, ECHO, FOXTROT, GOLF, HOTEL,
    INDIA, JULIET, STATIC, VEHICLE, GROUP, LEADER, MEMBER, WEST SEIZED, EAST SEIZED, GUER SEIZED`),
  TriggerPresence: words("PRESENT, NOT PRESENT, WEST D, EAST D, GUER D, CIV D"),
  TriggerType: words("NONE, EAST G, WEST G, GUER G, SWITCH, END1, END2, END3, END4, END5, END6, LOOSE"),
  UnitPlacement: words("NONE, FORM, CAN_COLLIDE, CARGO, FLY"),
  VehicleLock: words("UNLOCKED, DEFAULT, LOCKED, LOCKEDPLAYER"),
  WaypointBehaviour: words(`UNCHANGED, ${BEHAVIOURS}`),
  WaypointCombatMode: words(`NO CHANGE, ${COMBAT_MODES}`),
  WaypointFormation: words(`NO CHANGE, ${FORMATIONS}`),
  WaypointShown: words("NEVER, EASY, ALWAYS"),
  WaypointType: words(`MOVE, DESTROY, GETIN, SAD, JOIN, LEADER, GETOUT, CYCLE, LOAD, UNLOAD, TR UNLOAD, HOLD, SENTRY,
    GUARD, TALK, SCRIPTED, SUPPORT, GETIN NEAREST, DISMISS, LOITER, HOOK, UNHOOK`),
};
