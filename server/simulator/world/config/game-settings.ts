/** The parts of the game's own config that mods build on as they start. */
export const GAME_SETTINGS = `
class CfgPatches {};
class CfgWorlds { class VR { cutscenes[] = {}; }; };
class CfgFunctions { class A3 { tag = "BIS"; }; };
`;

const GAME_CLASS = new RegExp(
  `^(Rsc|ctrl|Display3DEN|IGUI)|^Cfg(${`3DEN Actions Ammo AISkill Addons CameraEffects Cloudlets
    CommunicationMenu Curator\\w* DebriefingSections Debriefing DefaultKeysPresets DifficultyPresets Diary
    EditorCategories EditorSubcategories Faces FactionClasses FontFamilies Functions Gestures\\w+ Glasses GroupIcons Groups
    Hints Identities InGameUI Inventory Lights LocationTypes MagazineWells Magazines MarkerBrushes MarkerClasses MarkerColors
    Markers Missions Mods Moves\\w+ Music MusicClasses NonAIVehicles Notifications Patches Radio Ranks Recoils RemoteExec\\w*
    RespawnTemplates Roles SFX ScriptPaths Sentences SoundSets SoundShaders Sounds Surfaces TaskTypes UIColors UIGrids
    UnitInsignia VehicleClasses VehicleIcons Vehicles Voice Waypoints Weapons WorldList Worlds`
    .split(/\s+/)
    .join("|")})$`,
  "i",
);

/** Whether the game's own config has a top-level class of this name. */
export const isGameClass = (name: string): boolean => GAME_CLASS.test(name);
