/** Groups, sides and teams. */
export const groups = `
addGroupIcon (0.50, global arguments, local effect) Gives a group an extra icon and returns the icon's ID.
  group: Group addGroupIcon [iconClass: String, offset?: Number[]] -> Number

addResources (0.50, global arguments, local effect) Gives a team member more resources.
  teamMember: TeamMember addResources resources: Any[] -> Nothing

addScoreSide (1.12, global arguments, global effect, server only) Raises or lowers a side's multiplayer score.
  side: Side addScoreSide value: Number -> Nothing

addSwitchableUnit (0.50) Lets the player take over a unit through team switch.
  addSwitchableUnit unit: Object -> Nothing

addTeamMember (0.50, local arguments, local effect) Enrolls a member in an agent team.
  team: TeamMember addTeamMember member: TeamMember -> Nothing

agent (0.50) The person object behind a team member.
  agent teamMember: TeamMember -> Object

agents (0.50) Every agent in the mission, as team members.
  agents -> [member: TeamMember, ...]

airportSide (0.50) The side that owns an airport.
  airportSide id: Number -> Side
  airportSide target: Object -> Side @1.68

allGroups (0.50) Every group on the west, east, independent and civilian sides.
  allGroups -> Group[]

assignedGroup (2.12) The group that last received a vehicle through addVehicle.
  assignedGroup vehicle: Object -> Group

assignedVehicles (2.12) The vehicles a group has been given to use.
  assignedVehicles group: Group -> [object: Object, ...]

assignTeam (0.50, global arguments, global effect) Puts a unit in one of its group's color teams.
  unit: Object assignTeam team: Team -> Nothing

attackEnabled (0.50, global arguments) True if a group's leader may send members to attack.
  attackEnabled name: Object|Group -> Boolean

blufor (0.50) The BLUFOR side; same as west.
  blufor -> Side

civilian (0.50) The side that civilians belong to.
  civilian -> Side

clearGroupIcons (0.50) Deletes every icon that a group has.
  clearGroupIcons group: Group -> Nothing

combatMode (0.50, global arguments) A group's rules of engagement, from BLUE to RED.
  combatMode group: Object|Group -> String

commandMove (0.50, local arguments, global effect) Radios units to go to a position.
  unit: Object|Object[] commandMove position: Position -> Nothing

commandStop (0.50, global arguments, global effect) Radios units to halt where they are.
  commandStop target: Object|Object[] -> Nothing

commandTarget (0.50, local arguments, global effect) Radios units to take an object as their target.
  units: Object|Object[] commandTarget target: Object|Object[] -> Nothing

countEnemy (0.50, global arguments) How many of the listed units a unit regards as hostile.
  unit: Object countEnemy arrayName: Any[] -> Number

countFriendly (0.50, global arguments) How many of the listed units a unit regards as friendly.
  unit: Object countFriendly arrayName: Any[] -> Number

countSide (0.50, global arguments) How many of the listed units are on a side.
  side: Side countSide array: Any[] -> Number

countUnknown (0.50, global arguments) How many of the listed units a unit has not identified.
  unit: Object countUnknown arrayName: Any[] -> Number

createCenter (0.50, global effect) Sets up the AI center that a side needs in order to have groups.
  createCenter side: Side -> Side

createGroup (0.50, global effect) Makes an empty group on a side.
  createGroup side: Side -> Group
  createGroup [side: Side, deleteWhenEmpty?: Boolean] -> Group @1.68

createTeam (0.50) Makes an agent team with a type and a name.
  createTeam [type: String, name: String] -> TeamMember

deleteCenter (0.50, global effect) Removes the AI center of a side that has no groups.
  deleteCenter side: Side -> Nothing

deleteGroup (0.50, local arguments, global effect) Removes an empty, local group.
  deleteGroup group: Group -> Nothing

deleteGroupWhenEmpty (1.68, local arguments, global effect) Sets whether a group is removed once it has no members.
  group: Group deleteGroupWhenEmpty delete: Boolean -> Nothing

deleteResources (0.50, global arguments, local effect) Takes resources away from a team member.
  teamMember: TeamMember deleteResources resources: String[] -> Nothing

deleteTeam (0.50) Removes an agent team.
  deleteTeam team: TeamMember -> Nothing

dissolveTeam (0.50, local arguments) Moves everyone in a color team back to the main team.
  dissolveTeam team: Team -> Nothing

east (0.50) The OPFOR side; same as opfor.
  east -> Side

enableAttack (0.50, local arguments, global effect) Sets whether a group's leader may send members to attack.
  group: Object|Group enableAttack enable: Boolean -> Nothing

enableTeamSwitch (0.50) Permits or forbids switching to other playable units.
  enableTeamSwitch enable: Boolean -> Nothing

formation (0.50, global arguments) The shape a group moves in, such as WEDGE or LINE.
  formation target: Object|Group|TeamMember -> String

formationDirection (0.50, local arguments) The heading a unit covers in its formation, in degrees.
  formationDirection unit: Object -> Number

formationMembers (0.50) The units that share a unit's formation.
  formationMembers person: Object -> [object: Object, ...]

formationTask (0.50) The job a unit has within its formation.
  formationTask unit: Object -> String

getFriend (0.50, global arguments) How one side regards another; below 0.6 means hostile.
  side1: Side getFriend side2: Side -> Number

getGroupIcon (0.50, global arguments) The class and offset of one of a group's icons.
  group: Group getGroupIcon id: Number -> Any[]

getGroupIconParams (0.50) The color, label, scale and visibility of a group's icons.
  getGroupIconParams group: Group -> [color: Color, text: String, scale: Number, visibility: Boolean, WPvisibility: Boolean, WPcolor: Color]

getGroupIcons (0.50, global arguments) Every icon that a group has.
  getGroupIcons group: Group -> Any[]

group (0.50, global arguments) The group that a unit belongs to.
  group object: Object -> Group

groupFromNetId (0.50) Finds a group by its network ID.
  groupFromNetId id: String -> Group

groupIconSelectable (0.50) True if group icons react to clicks and hovering.
  groupIconSelectable -> Boolean

groupIconsVisible (0.50) Whether group icons show on the map and in the HUD.
  groupIconsVisible -> [onMap: Boolean, onHud: Boolean]

groupId (0.50, global arguments) A group's callsign, or a unit's number within its group.
  groupId group: Group -> String
  groupId unit: Object -> Number @2.12

groups (2.12) Every group that belongs to a side.
  groups side: Side -> Group[]

grpNull (0.50) The null value of the group type.
  grpNull -> Group

hcAllGroups (0.50) Every group under a unit's high command.
  hcAllGroups unit: Object -> Group[]

hcGroupParams (0.50) A group's name and team color in the high command bar.
  unit: Object hcGroupParams group: Group -> Any[]

hcLeader (0.50) The unit that has high command over a group.
  hcLeader group: Group -> Object

hcRemoveAllGroups (0.50) Releases every group from a unit's high command.
  hcRemoveAllGroups unit: Object -> Nothing

hcRemoveGroup (0.50) Releases one group from a unit's high command.
  unit: Object hcRemoveGroup group: Group -> Nothing

hcSelected (0.50) The groups that a high commander has selected.
  hcSelected unit: Object -> Group[]

hcSelectGroup (0.50) Picks a group in a commander's high command bar.
  unit: Object hcSelectGroup [group: Group, selected?: Any, ...] -> Nothing

hcSetGroup (0.50) Places a group under a unit's high command.
  unit: Object hcSetGroup [group: Group, groupName?: String, team?: String] -> Nothing

hcShowBar (0.50) Switches the high command bar on or off.
  hcShowBar bool: Boolean -> Nothing

hcShownBar (0.50) True while the high command bar is up.
  hcShownBar -> Boolean

independent (0.50) The Independent side; same as resistance.
  independent -> Side

isAgent (0.50) True if a team member is an agent rather than a team.
  isAgent teamMember: TeamMember -> Boolean

isFormationLeader (0.50) True if a unit heads its formation.
  isFormationLeader unit: Object -> Boolean

isGroupDeletedWhenEmpty (1.68) True if a group will be removed once it has no members.
  isGroupDeletedWhenEmpty group: Group -> Boolean

join (0.50, global arguments, global effect) Moves units into a group, with a radio message.
  unitArray: Object[] join group: Object|Group -> Nothing

joinAs (0.50, global arguments, global effect) Moves a unit into a group under a chosen member number.
  unit: Object joinAs [group: Group, id: Number] -> Nothing

joinAsSilent (0.50, global arguments, global effect) Moves a unit into a group under a chosen number, with no radio message.
  unit: Object joinAsSilent [group: Group, id: Number] -> Nothing

joinSilent (0.50, global arguments, global effect) Moves units into a group, with no radio message.
  unitArray: Object[] joinSilent group: Object|Group -> Nothing

leader (0.50, global arguments) The unit in charge of a group.
  leader unitOrGroup: Group|Object -> Object
  leader member: TeamMember -> TeamMember

members (0.50) The agents and subteams that make up a team.
  members team: TeamMember -> Any[]

onGroupIconClick (0.50) Sets code to run when a group's icon is clicked.
  onGroupIconClick command: String|Code -> Nothing

onGroupIconOverEnter (0.50) Sets code to run while the pointer is over a group's icon.
  onGroupIconOverEnter command: String|Code -> Nothing

onGroupIconOverLeave (0.50) Sets code to run when the pointer leaves a group's icon.
  onGroupIconOverLeave command: String|Code -> Nothing

onHCGroupSelectionChanged (0.50) Sets code to run when a high command group is selected or deselected.
  onHCGroupSelectionChanged code: String|Code -> Nothing

onTeamSwitch (0.50) Sets code to run after the player switches to another unit.
  onTeamSwitch commandset: String|Code -> Nothing

opfor (0.50) The OPFOR side; same as east.
  opfor -> Side

playerSide (0.50) The side the player is on, even while dead.
  playerSide -> Side

removeGroupIcon (0.50) Deletes one of a group's icons by ID.
  group: Group removeGroupIcon iconID: Number -> Nothing

removeSwitchableUnit (0.50) Stops the player from taking over a unit through team switch.
  removeSwitchableUnit unit: Object -> Nothing

removeTeamMember (0.50, local arguments, local effect) Takes a member out of an agent team.
  team: TeamMember removeTeamMember member: TeamMember -> Nothing

resetSubgroupDirection (0.50) Lines a group's formation up with the way its leader faces.
  resetSubgroupDirection unit: Object -> Nothing

resistance (0.50) The Independent side; same as independent.
  resistance -> Side

resources (0.50, global arguments, local effect) The resources that a team member holds.
  resources member: TeamMember -> Any[]

selectLeader (0.50, local arguments, global effect) Puts a unit in charge of its group.
  group: Group selectLeader unit: Object -> Nothing

setBehaviour (0.50, local arguments, global effect) Puts a group's units in an alertness mode, such as SAFE or COMBAT.
  group: Group|Object setBehaviour behaviour: Behaviour -> Nothing

setBehaviourStrong (1.92, local arguments, global effect) Puts both a group and its units in an alertness mode.
  group: Group|Object setBehaviourStrong behaviour: Behaviour -> Nothing

setCombatMode (0.50, local arguments, global effect) Gives a group rules of engagement, from BLUE to RED.
  group: Group|Object|TeamMember setCombatMode mode: CombatMode -> Nothing

setFormation (0.50, local arguments, global effect) Arranges a group in a shape, such as WEDGE or LINE.
  group: Group|Object|TeamMember setFormation formation: Formation -> Nothing

setFormDir (0.50, local arguments, global effect) Turns a group's formation to a heading, in degrees.
  group: Object|Group setFormDir heading: Number -> Nothing

setFriend (0.50, global effect, server only) Changes how one side regards another; below 0.6 means hostile.
  side1: Side setFriend [side2: Side, value: Number] -> Nothing

setGroupIcon (0.50) Changes the class and offset of one of a group's icons.
  group: Group setGroupIcon [id: Number, icon: String, offset?: Any[]] -> Nothing

setGroupIconParams (0.50, global arguments, local effect) Changes the color, label, scale and visibility of a group's icons.
  group: Group setGroupIconParams [color: Color, text: String, scale: Number, visibility: Boolean, WPvisibility?: Boolean, WPcolor?: Color] -> Nothing

setGroupIconsSelectable (0.50) Sets whether group icons react to clicks and hovering.
  setGroupIconsSelectable selectable: Boolean -> Nothing

setGroupIconsVisible (0.50, local effect) Shows or hides group icons on the map and in the HUD.
  setGroupIconsVisible [showOnMap: Boolean, showOnHUD: Boolean] -> Nothing

setGroupId (0.50, global arguments, local effect) Changes a group's callsign, on this machine only.
  group: Group|Object setGroupId [format: String, keyword?: String, ...] -> Nothing

setGroupIdGlobal (1.48, global arguments, global effect) Changes a group's callsign, on every machine.
  group: Group|Object setGroupIdGlobal [format: String, keyword?: String, ...] -> Nothing

setLeader (0.50, local arguments, local effect) Puts a member in charge of an agent team; for groups use selectLeader.
  team: TeamMember setLeader leader: TeamMember -> Nothing

setSide (0.50) Gives a location to a side; it does not work on units.
  location: Location setSide side: Side -> Nothing

setSpeedMode (0.50, local arguments, global effect) Sets a group's pace to LIMITED, NORMAL or FULL.
  group: Group|Object setSpeedMode mode: SpeedMode -> Nothing

side (0.50, global arguments) The side that a unit, group, object or location is on.
  side target: Group|Location|Object -> Side

sideAmbientLife (1.58) The side that ambient animals belong to.
  sideAmbientLife -> Side

sideEmpty (1.58) The side of objects that have no allegiance, such as buildings.
  sideEmpty -> Side

sideEnemy (0.50) The side of renegades, whom everyone attacks.
  sideEnemy -> Side

sideFriendly (0.50) The side that nobody treats as hostile.
  sideFriendly -> Side

sideLogic (0.50) The side that modules and game logics belong to.
  sideLogic -> Side

sideUnknown (0.50) The side reported for a contact that has not been identified.
  sideUnknown -> Side

speedMode (0.50) A group's pace: LIMITED, NORMAL or FULL.
  speedMode groupName: Object|Group -> String

teamMember (0.50) The team member handle of a person.
  teamMember person: Object -> TeamMember

teamMemberNull (0.50) The null value of the team member type.
  teamMemberNull -> TeamMember

teamName (0.50) What an agent team is called.
  teamName team: TeamMember -> String

teams (0.50) Every agent team in the mission.
  teams -> [member: TeamMember, ...]

teamSwitch (0.50) Opens the dialog for switching to another playable unit.
  teamSwitch -> Nothing

teamSwitchEnabled (0.50) True if switching to other playable units is permitted.
  teamSwitchEnabled -> Boolean

teamType (0.50) The type that an agent team was created with.
  teamType team: TeamMember -> String

unassignTeam (0.50, local arguments) Returns a unit to its group's main color team.
  unassignTeam vehicle: Object -> Nothing

units (0.50) The members of a group, or everyone on a side.
  units type: Group|Object|Side -> Object[]

west (0.50) The BLUFOR side; same as blufor.
  west -> Side

WFSideText (0.50) A side's name as an untranslated string.
  WFSideText value: Group|Object|Side -> String
`;
