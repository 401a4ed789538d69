/** What units, vehicles and containers carry. */
export const inventory = `
addBackpack (0.50, local arguments, global effect) Gives a unit a backpack, dropping any it already wears.
  unit: Object addBackpack backpackClassName: String -> Nothing

addBackpackCargo (0.50, global arguments, local effect) Puts backpacks in a container, on this machine only.
  vehicle: Object addBackpackCargo [backpackClassName: String, count: Number] -> Nothing

addBackpackCargoGlobal (0.50, global arguments, global effect) Puts backpacks in a container, on every machine.
  vehicle: Object addBackpackCargoGlobal [packClassName: String, count: Number] -> Nothing

addBackpackGlobal (1.32, global arguments, global effect) Gives a backpack to a unit, wherever the unit is local.
  unit: Object addBackpackGlobal backpack: String -> Nothing

addBinocularItem (2.02, local arguments, global effect) Fits an attachment or magazine to a unit's binoculars.
  unit: Object addBinocularItem item: String -> Nothing

addGoggles (0.50) Puts new facewear on a unit.
  unit: Object addGoggles type: String -> Nothing

addHandgunItem (0.50, local arguments, global effect) Fits an attachment or magazine to a unit's pistol.
  unit: Object addHandgunItem item: String -> Nothing

addHeadgear (0.50, global arguments, global effect) Puts a new helmet or hat on a unit, replacing the old one.
  unit: Object addHeadgear item: String -> Nothing

addItem (0.50, global arguments, global effect) Puts a new item in a unit's inventory if there is room.
  unit: Object addItem item: String -> Nothing

addItemCargo (0.50, local arguments, local effect) Puts items in a container, on this machine only.
  box: Object addItemCargo [item: String, count: Number] -> Nothing

addItemCargoGlobal (0.50, global arguments, global effect) Puts items in a container, on every machine.
  box: Object addItemCargoGlobal [item: String, count: Number] -> Nothing

addItemPool (1.04) Stocks the campaign pool with items for later missions.
  addItemPool [itemName: String, count: Number] -> Nothing

addItemToBackpack (1.04, global arguments, global effect) Puts a new item, weapon or magazine in a unit's backpack.
  unit: Object addItemToBackpack item: String -> Nothing

addItemToUniform (1.04, global arguments, global effect) Puts a new item, weapon or magazine in a unit's uniform.
  unit: Object addItemToUniform item: String -> Nothing

addItemToVest (1.04, global arguments, global effect) Puts a new item, weapon or magazine in a unit's vest.
  unit: Object addItemToVest item: String -> Nothing

addMagazine (0.50) Gives a unit one magazine, optionally with a set number of rounds.
  unit: Object addMagazine magazineName: String -> Nothing
  unit: Object addMagazine [magazineName: String, ammoCount: Number] -> Nothing

addMagazineAmmoCargo (1.32, global arguments, global effect) Puts magazines holding a set number of rounds in a container.
  cargospace: Object addMagazineAmmoCargo [magazine: String, quantity: Number, ammocount: Number] -> Nothing

addMagazineCargo (0.50, global arguments, local effect) Puts magazines in a container, on this machine only.
  vehicle: Object addMagazineCargo [magazineName: String, count: Number] -> Nothing

addMagazineCargoGlobal (0.50, global arguments, global effect) Puts magazines in a container, on every machine.
  vehicle: Object addMagazineCargoGlobal [magazineName: String, count: Number] -> Nothing

addMagazineGlobal (0.76, global arguments, global effect) Gives a magazine to a unit, wherever the unit is local.
  unit: Object addMagazineGlobal magazineName: String -> Nothing

addMagazinePool (0.50) Stocks the campaign pool with magazines for later missions.
  addMagazinePool [magazineName: String, count: Number] -> Nothing

addMagazines (0.50, global arguments, global effect) Gives a unit several magazines of one class.
  unit: Object addMagazines [magazineName: String, count: Number] -> Nothing

addPrimaryWeaponItem (0.50, local arguments, global effect) Fits an attachment or magazine to a unit's primary weapon.
  unit: Object addPrimaryWeaponItem item: String -> Nothing

addSecondaryWeaponItem (0.50, local arguments, global effect) Fits an attachment or magazine to a unit's launcher.
  unit: Object addSecondaryWeaponItem item: String -> Nothing

addUniform (0.50, global arguments, global effect) Dresses a unit in a new uniform, if the unit may wear it.
  unit: Object addUniform type: String -> Nothing

addVest (0.50, global arguments, global effect) Puts a new vest on a unit.
  unit: Object addVest type: String -> Nothing

addWeapon (0.50, local arguments, global effect) Gives a weapon to a local unit or vehicle.
  object: Object addWeapon weapon: String -> Nothing
  object: Object addWeapon [weapon: String, autoSelect?: Any] -> Nothing @2.20

addWeaponCargo (0.50, global arguments, local effect) Puts weapons in a container, on this machine only.
  vehicle: Object addWeaponCargo [weaponName: String, count: Number] -> Nothing

addWeaponCargoGlobal (0.50, global arguments, global effect) Puts weapons in a container, on every machine.
  vehicle: Object addWeaponCargoGlobal [weaponName: String, count: Number] -> Nothing

addWeaponGlobal (0.76, global arguments, global effect) Gives a weapon to a unit, wherever the unit is local.
  object: Object addWeaponGlobal weapon: String -> Nothing
  object: Object addWeaponGlobal [weapon: String, autoselect?: String] -> Nothing @2.20

addWeaponItem (1.38, local arguments, global effect) Fits an attachment or magazine to a named weapon.
  unit: Object addWeaponItem [weaponName: String, itemName: String, instant?: Boolean@1.96] -> Nothing
  unit: Object addWeaponItem [weaponName: String, values: [itemName: String, ammoCount?: Number, muzzleName?: String], instant?: Boolean@1.96] -> Nothing

addWeaponPool (0.50) Stocks the campaign pool with weapons for later missions.
  addWeaponPool [weaponName: String, count: Number] -> Nothing

addWeaponWithAttachmentsCargo (1.94, global arguments, local effect) Puts a fitted-out weapon in a container, on this machine only.
  container: Object addWeaponWithAttachmentsCargo [weaponConfiguration: [weapon: String, muzzle: String, pointer: String, optic: String, magazine: Any[], secondMagazine: Any[], bipod: String], weaponsCount: Number] -> Nothing

addWeaponWithAttachmentsCargoGlobal (1.94, global arguments, global effect) Puts a fitted-out weapon in a container, on every machine.
  container: Object addWeaponWithAttachmentsCargoGlobal [weaponConfiguration: [weapon: String, muzzle: String, pointer: String, optic: String, magazine: Any[], secondMagazine: Any[], bipod: String], weaponsCount: Number] -> Nothing

ammo (0.50, global arguments) The rounds remaining in a muzzle's loaded magazine.
  unit: Object ammo muzzle: String -> Number

assignedItems (0.50) The items in a unit's slots, such as map, compass and radio.
  assignedItems unit: Object -> String[]
  assignedItems [unit: Object, allItems: Boolean, includeBinocs?: Boolean] -> String[] @2.14

assignItem (0.50, global arguments, global effect) Moves an item a unit carries into its equipment slot.
  unit: Object assignItem item: String -> Nothing

backpack (0.50) The class name of the backpack a unit wears.
  backpack unit: Object -> String

backpackCargo (0.50) The class names of the backpacks in a container.
  backpackCargo box: Object -> [class: String, ...]

backpackContainer (1.04) The object that holds the contents of a unit's backpack.
  backpackContainer unit: Object -> Object

backpackItems (0.50) The class names of everything in a unit's backpack.
  backpackItems unit: Object -> String[]

backpackMagazines (0.50) Descriptions of the magazines in a unit's backpack.
  backpackMagazines unit: Object -> [text: String, ...]

backpacks (2.14, global arguments) The class names of backpacks a unit has stowed, not the one it wears.
  backpacks unit: Object -> [text: String, ...]

backpackSpaceFor (0.50) The room a backpack has for a weapon or magazine class.
  backpack: Object backpackSpaceFor weaponName: String -> Any[]

binocular (1.12) The class name of a unit's binoculars.
  binocular unit: Object -> String

binocularItems (2.02, global arguments) The attachments on a unit's binoculars.
  binocularItems unit: Object -> [silencer: String, pointer: String, optic: String, bipod: String]

binocularMagazine (2.02, global arguments) The magazines loaded in a unit's binoculars, such as batteries.
  binocularMagazine unit: Object -> String[]

canAdd (0.70) True if an item fits in a unit's inventory or a container.
  object: Object canAdd item: String -> Boolean
  object: Object canAdd [item: String, count: Number, ignoreSoldierMaxLoad?: Boolean@2.18] -> Boolean @1.56
  weapon: String canAdd item: String -> Boolean @2.10
  weapon: String canAdd [attachment: String, slot: Number|String] -> Boolean @2.10
  weapon: String canAdd [magazine: String, muzzle: String] -> Boolean @2.10

canAddItemToBackpack (1.04) True if an item fits in a unit's backpack.
  unit: Object canAddItemToBackpack item: String -> Boolean
  unit: Object canAddItemToBackpack [item: String, count: Number, ignoreSoldierMaxLoad?: Boolean@2.18] -> Boolean @1.56

canAddItemToUniform (1.04) True if an item fits in a unit's uniform.
  unit: Object canAddItemToUniform item: String|Any[] -> Boolean

canAddItemToVest (1.04) True if an item fits in a unit's vest.
  unit: Object canAddItemToVest item: String -> Boolean
  unit: Object canAddItemToVest [item: String, count: Number, ignoreSoldierMaxLoad?: Boolean@2.18] -> Boolean @1.56

clearAllItemsFromBackpack (0.50) Empties a unit's backpack.
  clearAllItemsFromBackpack unit: Object -> Nothing

clearBackpackCargo (0.50) Deletes a container's backpacks, on this machine only.
  clearBackpackCargo box: Object -> Nothing

clearBackpackCargoGlobal (0.50, global arguments, global effect) Deletes a container's backpacks, on every machine.
  clearBackpackCargoGlobal unit: Object -> Nothing

clearItemCargo (0.50) Deletes a container's items, on this machine only.
  clearItemCargo box: Object -> Nothing

clearItemCargoGlobal (0.50, global arguments, global effect) Deletes a container's items, on every machine.
  clearItemCargoGlobal box: Object -> Nothing

clearItemPool (1.00) Empties the campaign pool of items.
  clearItemPool -> Nothing

clearMagazineCargo (0.50, global arguments, local effect) Deletes a container's magazines, on this machine only.
  clearMagazineCargo vehicle: Object -> Nothing

clearMagazineCargoGlobal (0.50, global arguments, global effect) Deletes a container's magazines, on every machine.
  clearMagazineCargoGlobal object: Object -> Nothing

clearMagazinePool (0.50) Empties the campaign pool of magazines.
  clearMagazinePool -> Nothing

clearWeaponCargo (0.50, global arguments, local effect) Deletes a container's weapons, on this machine only.
  clearWeaponCargo vehicle: Object -> Nothing

clearWeaponCargoGlobal (0.50, global arguments, global effect) Deletes a container's weapons, on every machine.
  clearWeaponCargoGlobal unit: Object -> Nothing

clearWeaponPool (0.50) Empties the campaign pool of weapons.
  clearWeaponPool -> Nothing

currentMagazine (0.50) The class of the magazine in the selected weapon.
  currentMagazine vehicle: Object -> String

currentMagazineDetail (0.50) The name, round count and ID of the loaded magazine, as text.
  currentMagazineDetail object: Object -> String

everyBackpack (1.04) The backpacks inside a container, as objects.
  everyBackpack box: Object -> Object[]

everyContainer (1.22) The uniforms, vests and backpacks in a container, as class and object pairs.
  everyContainer object: Object -> [entry: [class: String, container: Object], ...]

fillWeaponsFromPool (0.50) Supplies a unit with matching magazines from the campaign pool.
  fillWeaponsFromPool unit: Object -> Nothing

firstBackpack (0.50) The first backpack object inside a container.
  firstBackpack box: Object -> Object

forceAddUniform (1.22, global arguments, global effect) Dresses a unit in a uniform, even one meant for another side.
  unit: Object forceAddUniform type: String -> Nothing

gearIDCAmmoCount (0.50) The rounds in the magazine at a gear screen slot, found by IDC.
  gearIDCAmmoCount idc: Number -> Number

gearSlotAmmoCount (0.50) The rounds in the magazine that a gear slot control shows.
  gearSlotAmmoCount control: Control -> Number

gearSlotData (0.50) The name of the item that a gear slot control shows.
  gearSlotData control: Control -> String

getAmmoCargo (0.56, global arguments) How much rearming supply a vehicle carries, from 0 to 1.
  getAmmoCargo vehicle: Object -> Number

getBackpackCargo (0.50) A container's backpack classes and how many it has of each.
  getBackpackCargo object: Object -> [classes: String[], counts: Number[]]

getContainerMaxLoad (1.62) The capacity of a uniform, vest or backpack class.
  getContainerMaxLoad containerClass: String -> Number

getCorpse (2.12) The body that a dropped weapon holder belongs to.
  getCorpse weaponholder: Object -> Object

getCorpseWeaponholders (2.18) The holders containing the weapons a dead unit dropped.
  getCorpseWeaponholders corpse: Object -> Any[]

getFuelCargo (0.56, global arguments) How much fuel a tanker carries for others, from 0 to 1.
  getFuelCargo vehicle: Object -> Number

getItemCargo (0.50, global arguments) A container's item classes and how many it has of each.
  getItemCargo box: Object -> [classes: String[], counts: Number[]]

getMagazineCargo (0.50, global arguments) A container's magazine classes and how many it has of each.
  getMagazineCargo object: Object -> [classes: String[], counts: Number[]]

getRepairCargo (0.56, global arguments) How much repair supply a vehicle carries, from 0 to 1.
  getRepairCargo vehicle: Object -> Number

getSlotItemName (2.14) The class of the item in one of a unit's equipment slots.
  unit: Object getSlotItemName slot: Number -> String

getUnitLoadout (1.58) All of a unit's gear, as an array that setUnitLoadout accepts.
  getUnitLoadout config: Config -> [primary: Any[], secondary: Any[], handgun: Any[], uniform: Any[], vest: Any[], backpack: Any[], headgear: String, goggles: String, binocular: Any[], assignedItems: String[]]
  getUnitLoadout unit: Object -> [primary: Any[], secondary: Any[], handgun: Any[], uniform: Any[], vest: Any[], backpack: Any[], headgear: String, goggles: String, binocular: Any[], assignedItems: String[]]
  getUnitLoadout name: String -> [primary: Any[], secondary: Any[], handgun: Any[], uniform: Any[], vest: Any[], backpack: Any[], headgear: String, goggles: String, binocular: Any[], assignedItems: String[]]
  getUnitLoadout [unit: Object, fullMagazines: Boolean] -> [primary: Any[], secondary: Any[], handgun: Any[], uniform: Any[], vest: Any[], backpack: Any[], headgear: String, goggles: String, binocular: Any[], assignedItems: String[]]

getWeaponCargo (0.50, global arguments) A container's weapon classes and how many it has of each.
  getWeaponCargo object: Object -> [classes: String[], counts: Number[]]

goggles (0.50, global arguments) The class name of a unit's facewear.
  goggles unit: Object -> String

handgunItems (0.50, global arguments) The attachments on a unit's pistol.
  handgunItems unit: Object -> [muzzle: String, pointer: String, optic: String, bipod: String]

handgunMagazine (0.70, global arguments) The magazines loaded in a unit's pistol.
  handgunMagazine unit: Object -> String[]

handgunWeapon (0.50, global arguments) The class name of a unit's pistol, or an empty string.
  handgunWeapon unit: Object -> String

headgear (0.50, global arguments) The class name of a unit's helmet or hat.
  headgear unit: Object -> String

hmd (1.12, global arguments) The class name of a unit's night vision goggles or similar device.
  hmd unit: Object -> String

isSwitchingWeapon (2.20, global arguments) True while a unit is changing weapons.
  isSwitchingWeapon unit: Object -> Boolean

isUniformAllowed (1.22, global arguments) True if a unit is permitted to wear a uniform class.
  unit: Object isUniformAllowed type: String -> Boolean

itemCargo (0.50, global arguments) The class names of the items in a container.
  itemCargo object: Object -> [text: String, ...]

items (0.50, global arguments) The class names of what a unit has packed, apart from magazines.
  items unit: Object -> String[]

itemsWithMagazines (1.04, global arguments) The class names of what a unit has packed, magazines included.
  itemsWithMagazines unit: Object -> [text: String, ...]

linkItem (0.50, global arguments, global effect) Puts a new item straight into a unit's matching equipment slot.
  unit: Object linkItem item: String -> Nothing

load (0.50) How full a unit or container is, normally from 0 to 1.
  load unit: Object -> Number

loadAbs (0.50) The total mass of what a unit or container holds.
  loadAbs unit: Object -> Number

loadBackpack (0.50) How full a unit's backpack is, where 1 is full.
  loadBackpack unit: Object -> Number

loadStatus (0.50) Restores an object's state from the campaign's saved data.
  object: Object loadStatus entryName: String -> Boolean

loadUniform (0.50) How full a unit's uniform is, where 1 is full.
  loadUniform unit: Object -> Number

loadVest (0.50) How full a unit's vest is, where 1 is full.
  loadVest unit: Object -> Number

lockedInventory (2.00) True if a vehicle's or backpack's contents cannot be opened.
  lockedInventory vehicle: Object -> Boolean

lockInventory (2.00, global arguments, local effect) Blocks or permits access to a vehicle's or backpack's contents.
  vehicle: Object lockInventory lock: Boolean -> Nothing

magazineCargo (0.50) The class names of the magazines in a container.
  magazineCargo object: Object -> [class: String, ...]

magazines (0.50) The class names of a unit's spare magazines, or of a vehicle's.
  magazines vehicle: Object -> [class: String, ...]
  magazines [vehicle: Object, includeEmpty?: Boolean] -> [class: String, ...] @2.00

magazinesAmmo (0.76) A unit's or vehicle's magazines, each with its round count.
  magazinesAmmo vehicle: Object -> [magazine: [class: String, ammo: Number], ...]
  magazinesAmmo [vehicle: Object, includeEmpty?: Boolean] -> [magazine: [class: String, ammo: Number], ...] @2.00

magazinesAmmoCargo (1.22) A container's magazines, each with its round count.
  magazinesAmmoCargo vehicle: Object -> [magazine: [class: String, ammo: Number], ...]

magazinesAmmoFull (0.76) Magazines with their round counts, loaded state and whereabouts.
  magazinesAmmoFull entity: Object -> [magazine: [class: String, ammo: Number, isLoaded: Boolean, type: Number, location: String, id: Number, creator: Number], ...]
  magazinesAmmoFull [vehicle: Object, includeEmpty?: Boolean] -> [magazine: [class: String, ammo: Number, isLoaded: Boolean, type: Number, location: String, id: Number, creator: Number], ...] @2.00

magazinesDetail (0.50) Text descriptions of magazines, with round counts and IDs.
  magazinesDetail vehicle: Object -> [text: String, ...]
  magazinesDetail [vehicle: Object, includeEmpty?: Boolean, includeLoaded?: Boolean] -> [text: String, ...] @2.00

magazinesDetailBackpack (1.04) Text descriptions of the magazines in a unit's backpack.
  magazinesDetailBackpack unit: Object -> [text: String, ...]
  magazinesDetailBackpack [unit: Object, includeEmpty?: Boolean, includeLoaded?: Boolean] -> [text: String, ...] @2.00

magazinesDetailUniform (1.04) Text descriptions of the magazines in a unit's uniform.
  magazinesDetailUniform unit: Object -> [text: String, ...]
  magazinesDetailUniform [unit: Object, includeEmpty?: Boolean, includeLoaded?: Boolean] -> [text: String, ...] @2.00

magazinesDetailVest (1.04) Text descriptions of the magazines in a unit's vest.
  magazinesDetailVest unit: Object -> [text: String, ...]
  magazinesDetailVest [unit: Object, includeEmpty?: Boolean, includeLoaded?: Boolean] -> [text: String, ...] @2.00

maxLoad (2.08) The most mass that a unit or container can hold.
  maxLoad container: Object -> Number

pickWeaponPool (0.50) Moves a container's weapons and magazines into the campaign pool.
  pickWeaponPool object: Object -> Nothing

primaryWeapon (0.50, global arguments) The class name of a unit's rifle, or an empty string.
  primaryWeapon unit: Object -> String

primaryWeaponItems (0.50, global arguments) The attachments on a unit's primary weapon.
  primaryWeaponItems unit: Object -> [muzzle: String, pointer: String, optic: String, bipod: String]

primaryWeaponMagazine (0.70) The magazines loaded in a unit's primary weapon.
  primaryWeaponMagazine unit: Object -> String[]

putWeaponPool (0.50) Moves the campaign pool's weapons and magazines into a container.
  putWeaponPool object: Object -> Nothing

queryItemsPool (1.12) How many of an item the campaign pool holds.
  queryItemsPool name: String -> Number

queryMagazinePool (0.50) How many of a magazine the campaign pool holds.
  queryMagazinePool name: String -> Number

queryWeaponPool (0.50) How many of a weapon the campaign pool holds.
  queryWeaponPool name: String -> Number

removeAllAssignedItems (0.50, local arguments, global effect) Deletes a unit's slotted items, such as map, compass and radio.
  removeAllAssignedItems unit: Object -> Nothing
  removeAllAssignedItems [unit: Object, allItems: Boolean, includeBinocs?: Boolean] -> Nothing @2.14

removeAllBinocularItems (2.02, local arguments, global effect) Strips the attachments from a unit's binoculars.
  removeAllBinocularItems unit: Object -> Nothing

removeAllContainers (0.50) Deletes a unit's uniform, vest and backpack.
  removeAllContainers unit: Object -> Nothing

removeAllHandgunItems (0.70, local arguments, global effect) Strips the attachments from a unit's pistol.
  removeAllHandgunItems unit: Object -> Nothing

removeAllItems (0.50, local arguments, global effect) Deletes the items a unit has packed, leaving magazines.
  removeAllItems unit: Object -> Nothing

removeAllItemsWithMagazines (1.04) Deletes the items and magazines a unit has packed.
  removeAllItemsWithMagazines unit: Object -> Nothing

removeAllMagazines (2.20, local arguments, global effect) Deletes every magazine that a unit has.
  removeAllMagazines unit: Object -> Nothing

removeAllPrimaryWeaponItems (0.70, local arguments, global effect) Strips the attachments from a unit's primary weapon.
  removeAllPrimaryWeaponItems unit: Object -> Nothing

removeAllSecondaryWeaponItems (2.02, local arguments, global effect) Strips the attachments from a unit's launcher.
  removeAllSecondaryWeaponItems unit: Object -> Nothing

removeAllWeapons (0.50, local arguments, global effect) Disarms a unit, deleting its magazines too.
  removeAllWeapons unit: Object -> Nothing

removeBackpack (0.50, local arguments, global effect) Deletes the backpack that a local unit wears.
  removeBackpack unit: Object -> Nothing

removeBackpackGlobal (1.32, global arguments, global effect) Deletes a unit's backpack, wherever the unit is local.
  removeBackpackGlobal unit: Object -> Nothing

removeBinocularItem (2.02, local arguments, global effect) Takes an attachment or magazine off a unit's binoculars.
  unit: Object removeBinocularItem item: String -> Nothing

removeGoggles (0.50, global arguments, global effect) Deletes a unit's facewear, but not its night vision goggles.
  removeGoggles unit: Object -> Nothing

removeHandgunItem (0.70, local arguments, global effect) Takes an attachment or magazine off a unit's pistol.
  unit: Object removeHandgunItem item: String -> Nothing

removeHeadgear (0.50, global arguments, global effect) Deletes a unit's helmet or hat.
  removeHeadgear unit: Object -> Nothing

removeItem (0.50, global arguments, global effect) Deletes one item of a class from what a unit carries.
  unit: Object removeItem item: String -> Nothing

removeItemFromBackpack (1.04, global arguments, global effect) Deletes one item of a class from a unit's backpack.
  unit: Object removeItemFromBackpack item: String -> Nothing

removeItemFromUniform (1.04, global arguments, global effect) Deletes one item of a class from a unit's uniform.
  unit: Object removeItemFromUniform item: String -> Nothing

removeItemFromVest (1.04, global arguments, global effect) Deletes one item of a class from a unit's vest.
  unit: Object removeItemFromVest item: String -> Nothing

removeItems (0.50, global arguments, global effect) Deletes every item of a class from what a unit carries.
  unit: Object removeItems item: String -> Nothing

removeMagazine (0.50, local arguments) Deletes one magazine of a class from a local unit.
  unit: Object removeMagazine magazine: String -> Nothing
  unit: Object removeMagazine [magazine: String, ammoCount?: Number] -> Nothing

removeMagazineGlobal (0.76, global arguments, global effect) Deletes one of a unit's magazines, wherever the unit is local.
  unit: Object removeMagazineGlobal magazineName: String -> Nothing

removeMagazines (0.50, local arguments, global effect) Deletes every magazine of a class from a unit.
  unit: Object removeMagazines magazineName: String -> Nothing

removePrimaryWeaponItem (0.70, local arguments, global effect) Takes an attachment or magazine off a unit's primary weapon.
  unit: Object removePrimaryWeaponItem item: String -> Nothing

removeSecondaryWeaponItem (1.38, local arguments, global effect) Takes an attachment or magazine off a unit's launcher.
  unit: Object removeSecondaryWeaponItem item: String -> Nothing

removeUniform (0.50, global arguments, global effect) Deletes a unit's uniform and its contents.
  removeUniform unit: Object -> Nothing

removeVest (0.50, global arguments, global effect) Deletes a unit's vest and its contents.
  removeVest unit: Object -> Nothing

removeWeapon (0.50, local arguments, global effect) Deletes a weapon from a local unit or vehicle.
  object: Object removeWeapon weapon: String -> Nothing
  object: Object removeWeapon [weapon: String, autoSelect?: Any] -> Nothing @2.20

removeWeaponAttachmentCargo (1.22) Takes an attachment off a weapon in a container; not officially documented.
  object: Object removeWeaponAttachmentCargo [weaponID: Number, creatorID: Number, attachment: String] -> Nothing

removeWeaponCargo (1.22) Deletes a weapon from a container; not officially documented.
  object: Object removeWeaponCargo [weaponID: Number, creatorID: Number] -> Nothing

removeWeaponGlobal (0.76, global arguments, global effect) Deletes a unit's weapon, wherever the unit is local.
  unit: Object removeWeaponGlobal weapon: String -> Nothing
  object: Object removeWeaponGlobal [weapon: String, autoselect?: String] -> Nothing @2.20

removeWeaponItem (2.22, local arguments, global effect) Takes a loaded magazine out of a weapon's muzzle.
  unit: Object removeWeaponItem [muzzle: String, magazine: String] -> Nothing

saveStatus (0.50) Stores an object's state for later campaign missions.
  object: Object saveStatus name: String -> Boolean

secondaryWeapon (0.50) The class name of a unit's launcher, or an empty string.
  secondaryWeapon unit: Object -> String

secondaryWeaponItems (0.50) The attachments on a unit's launcher.
  secondaryWeaponItems unit: Object -> [muzzle: String, pointer: String, optic: String, bipod: String]

secondaryWeaponMagazine (0.70) The magazines loaded in a unit's launcher.
  secondaryWeaponMagazine unit: Object -> String[]

setAmmo (0.50, local arguments, global effect) Changes how many rounds a weapon's loaded magazine holds.
  unit: Object setAmmo [weaponOrMuzzle: String, count: Number] -> Nothing

setAmmoCargo (0.50, local arguments, global effect) Changes how much rearming supply a vehicle carries, from 0 to 1.
  vehicle: Object setAmmoCargo ammoCargo: Number -> Nothing

setFuelCargo (0.50, local arguments, global effect) Changes how much fuel a tanker carries for others, from 0 to 1.
  vehicle: Object setFuelCargo amount: Number -> Nothing

setMaxLoad (2.08, server only) Changes the most mass that a container can hold.
  container: Object setMaxLoad maxLoadValue: Number -> Nothing

setRepairCargo (0.50, local arguments, global effect) Changes how much repair supply a vehicle carries, from 0 to 1.
  vehicle: Object setRepairCargo amount: Number -> Nothing

setUnitLoadout (1.58, global arguments, global effect) Replaces all of a unit's gear from an array, class name or config.
  unit: Object setUnitLoadout loadout: Any[] -> Nothing
  unit: Object setUnitLoadout config: Config -> Nothing
  unit: Object setUnitLoadout name: String -> Nothing
  unit: Object setUnitLoadout [loadout: Any[], fullMagazines?: Boolean] -> Nothing

setVehicleAmmo (0.50, local arguments, global effect) Scales a vehicle's ammunition to a fraction from 0 to 1.
  vehicle: Object setVehicleAmmo value: Number -> Nothing

setVehicleAmmoDef (0.50, local arguments, global effect) Restocks a vehicle to a fraction of its default magazines, from 0 to 1.
  unit: Object setVehicleAmmoDef value: Number -> Nothing

soldierMagazines (0.50) The magazines that a person carries.
  soldierMagazines unit: Object -> [text: String, ...]

someAmmo (0.50) True if a unit has any ammunition left.
  someAmmo unit: Object -> Boolean

unassignItem (0.50, global arguments, global effect) Moves an item out of its equipment slot into a unit's inventory.
  unit: Object unassignItem item: String -> Nothing

uniform (0.50, global arguments) The class name of the uniform a unit wears.
  uniform unit: Object -> String

uniformContainer (1.04) The object that holds the contents of a unit's uniform.
  uniformContainer unit: Object -> Object

uniformItems (0.50) The class names of everything in a unit's uniform.
  uniformItems unit: Object -> String[]

uniformMagazines (0.50) Descriptions of the magazines in a unit's uniform.
  uniformMagazines unit: Object -> [text: String, ...]

uniqueUnitItems (2.06, global arguments) A hash map from each item class a unit has to its count.
  uniqueUnitItems unit: Object -> HashMap
  uniqueUnitItems [unit: Object, weaponsItems?: Number, uniformItems?: Number, vestItems?: Number, backpackItems?: Number, assignedItems?: Boolean] -> HashMap

unitBackpack (0.50) The backpack a unit wears, as an object.
  unitBackpack unit: Object -> Object

unlinkItem (1.00, global arguments, global effect) Deletes an item from a unit's equipment slot.
  unit: Object unlinkItem item: String -> Nothing

vest (0.50, global arguments) The class name of the vest a unit wears.
  vest unit: Object -> String

vestContainer (1.04) The object that holds the contents of a unit's vest.
  vestContainer unit: Object -> Object

vestItems (0.50) The class names of everything in a unit's vest.
  vestItems unit: Object -> String[]

vestMagazines (0.50) Descriptions of the magazines in a unit's vest.
  vestMagazines unit: Object -> [text: String, ...]

weaponAccessories (0.50) The attachments on one of a unit's weapons.
  unit: Object weaponAccessories weapon: String -> [muzzle: String, pointer: String, optic: String, bipod: String]

weaponAccessoriesCargo (1.22) The attachments on a weapon in a container; not officially documented.
  container: Object weaponAccessoriesCargo [weaponId: Number, creatorId: Number] -> Any[]

weaponCargo (0.50) The class names of the weapons in a container.
  weaponCargo box: Object -> [text: String, ...]

weapons (0.50) The class names of the weapons a unit or vehicle has.
  weapons unit: Object -> String[]

weaponsItems (0.76) A unit's or vehicle's weapons, with attachments and loaded magazines.
  weaponsItems vehicle: Object -> [entry: [weapon: String, muzzle: String, pointer: String, optic: String, magazine: Any[], secondMagazine: Any[], bipod: String], ...]
  weaponsItems [vehicle: Object, extended: Boolean] -> [entry: [weapon: String, muzzle: String, pointer: String, optic: String, magazine: Any[], secondMagazine: Any[], bipod: String], ...] @2.14

weaponsItemsCargo (1.22) A container's weapons, with attachments and loaded magazines.
  weaponsItemsCargo vehicle: Object -> [entry: [weapon: String, muzzle: String, pointer: String, optic: String, magazine: Any[], secondMagazine: Any[], bipod: String], ...]
  weaponsItemsCargo [vehicle: Object, extended: Boolean] -> [entry: [weapon: String, muzzle: String, pointer: String, optic: String, magazine: Any[], secondMagazine: Any[], bipod: String], ...] @2.14
`;
