/** Config, addons and DLC. */
export const config = `
>> (0.50) Steps into a config class to reach the entry of that name.
  parent: Config >> name: String -> Config

activateAddons (0.50) Makes addons active for the mission.
  activateAddons addonsList: String[] -> Nothing

activatedAddons (1.14) The names of the addons active in this mission.
  activatedAddons -> [text: String, ...]

addonFiles (2.00) The paths of the files packed in an addon.
  addonFiles [pboPrefix: String, fileExtension?: String] -> [text: String, ...]

allAddonsInfo (2.00) Details of every addon the game has loaded.
  allAddonsInfo -> Any[]

campaignConfigFile (0.50) The config root of the campaign's description.ext.
  campaignConfigFile -> Config

configClasses (1.24) The subclasses of a config class that pass a condition.
  condition: String configClasses config: Config -> Config[]

configFile (0.50) The root of the config built from the game and its addons.
  configFile -> Config

configHierarchy (1.48) The chain of classes leading from the root to a config entry.
  configHierarchy config: Config -> [entry: Config, ...]
  configHierarchy [configClass: Config, classesOnly?: Boolean, includeBases?: Boolean, reversedOrder?: Boolean, configNames?: Boolean] -> Any[] @2.22

configName (0.50) The name a config class or property is declared under.
  configName config: Config -> String

configOf (2.00, global arguments) The config class that an object was made from.
  configOf object: Object -> Config

configProperties (1.36) A config class's entries that pass a condition, optionally inherited too.
  configProperties [config: Config, condition?: String, inherit?: Boolean] -> Config[]

configSourceAddonList (1.58) The addons that define or change a config class.
  configSourceAddonList config: Config -> [text: String, ...]

configSourceMod (1.38) The folder of the mod a config class comes from.
  configSourceMod config: Config -> String

configSourceModList (1.40) The mods that define or change a config class.
  configSourceModList config: Config -> [text: String, ...]

getArray (0.50) Reads a config property as an array.
  getArray config: Config -> Any[]

getAssetDLCInfo (2.00) Which DLC an asset comes from and whether the player owns it.
  getAssetDLCInfo asset: Object|String -> [isDlc: Boolean, isOwned: Boolean, isInstalled: Boolean, isAvailable: Boolean, appID: String, DLCName: String]
  getAssetDLCInfo [class: String, config?: Config] -> [isDlc: Boolean, isOwned: Boolean, isInstalled: Boolean, isAvailable: Boolean, appID: String, DLCName: String]

getDLCAssetsUsage (1.16) How long DLC assets have been in use.
  getDLCAssetsUsage -> Any[]

getDLCAssetsUsageByName (1.16) How long one DLC asset has been used, this session and overall.
  getDLCAssetsUsageByName assetName: String -> Any[]

getDLCs (1.16) The Steam app IDs of DLCs, filtered by ownership.
  getDLCs filter: Number -> [appId: Number, ...]

getDLCUsageTime (1.00) How long the player has used one DLC's content.
  getDLCUsageTime appId: Number -> Number

getLoadedModsInfo (2.00) Details of every mod that the game has loaded.
  getLoadedModsInfo -> Any[]

getMissionConfig (1.56) The config entry of a top-level scenario attribute.
  getMissionConfig attribute: String -> Config

getMissionConfigValue (1.56) A scenario setting from description.ext or Eden, with an optional default.
  getMissionConfigValue attribute: String -> Any
  getMissionConfigValue [attribute: String, defaultValue: Any] -> Any

getNumber (0.50) Reads a config property as a number.
  getNumber config: Config -> Number

getObjectDLC (1.36, global arguments) The Steam app ID of an object's DLC, or nil for base game content.
  getObjectDLC object: Object -> Number

getText (0.50) Reads a config property as a localized string.
  getText config: Config -> String

getTextRaw (2.02) Reads a config property as a string, without translating it.
  getTextRaw config: Config -> String

getTotalDLCUsageTime (1.16) How long any DLC content has been used this session.
  getTotalDLCUsageTime -> Number

inheritsFrom (0.50) The config class that another one extends.
  inheritsFrom config: Config -> Config

isArray (0.50) True if a config property holds an array.
  isArray config: Config -> Boolean

isClass (0.50) True if a config entry exists and is a class.
  isClass config: Config -> Boolean

isDLCAvailable (1.00) True if Steam reports a DLC as available.
  isDLCAvailable appId: Number -> Boolean

isNumber (0.50) True if a config property holds a number.
  isNumber config: Config -> Boolean

isText (0.50) True if a config property holds a string.
  isText config: Config -> Boolean

loadConfig (2.10) Reads a file into a config value that config commands can browse.
  loadConfig path: String -> Config

missionConfigFile (0.50) The config root of the mission's description.ext.
  missionConfigFile -> Config

modParams (1.62) Chosen details of a mod, such as its name and logo.
  modParams [modClass: String, options: Any[]] -> Any[]

openDLCPage (1.62) Shows a DLC's Steam store page.
  openDLCPage dlcID: Number -> Boolean

unitAddons (1.00) The addons that a unit's class depends on.
  unitAddons className: String -> [name: String, ...]

verifySignature (0.50) True if a file carries a signature from an installed key.
  verifySignature filename: String -> Boolean
`;
