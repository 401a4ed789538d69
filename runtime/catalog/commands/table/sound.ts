/** Sound, radio and conversations. */
export const sound = `
allEnv3DSoundSources (2.08) The objects near the camera that emit 3D ambient sound.
  allEnv3DSoundSources -> [object: Object, ...]

channelEnabled (1.42) Whether text and voice are allowed on a chat channel.
  channelEnabled channelID: Number -> Any[]

clearRadio (0.50, local effect) Wipes the chat and radio message history.
  clearRadio -> Nothing

commandChat (0.50, global arguments, local effect) Shows a message in the command channel, on this machine only.
  unit: Object commandChat chatText: String -> Nothing
  [side: Side, identity: RadioIdentity] commandChat chatText: String -> Nothing

commandRadio (0.50, global arguments, local effect) Plays a CfgRadio message on the command channel.
  unit: Object commandRadio radioName: String -> Nothing
  [side: Side, identity: RadioIdentity] commandRadio radioName: String -> Nothing

conversationDisabled (2.06) True if talking has been switched off for a unit.
  conversationDisabled unit: Object -> Boolean

createSoundSource (0.50, global arguments, global effect) Spawns an object that plays a looping sound.
  createSoundSource [type: String, position: Position|Object|Group, markers: String[], placement: Number] -> Object

createSoundSourceLocal (2.18, global arguments, local effect) Spawns a looping sound object on this machine only.
  createSoundSourceLocal [type: String, position: Position|Object|Group, markers: String[], placement: Number] -> Object

currentChannel (1.42) The number of the chat channel the player has selected.
  currentChannel -> Number

customChat (0.50, global arguments, local effect) Shows a message in a custom radio channel, on this machine only.
  unit: Object customChat [customChannelID: Number, message: String] -> Nothing

customRadio (0.50, global arguments, local effect) Plays a CfgRadio message on a custom channel.
  unit: Object customRadio [customChannelID: Number, message: String] -> Nothing

directSay (0.50, global arguments, local effect) Has a unit speak a CfgRadio message on the direct channel.
  unit: Object directSay radioName: String -> Nothing

disableConversation (0.50) Sets whether a unit is kept from talking to others.
  unit: Object disableConversation disable: Boolean -> Nothing

enableAudioFeature (1.64, global arguments, local effect) Switches a sound feature, such as lowpass, or reports its state.
  enableAudioFeature [feature: String, enable?: Boolean] -> Boolean
  object: Object enableAudioFeature [feature: String, enable?: Boolean] -> Boolean @2.14

enableChannel (1.42, local effect) Sets whether the player may type or talk on a chat channel.
  channelID: Number enableChannel enable: Boolean -> Nothing
  channelID: Number enableChannel [chat: Boolean, voN?: Boolean] -> Nothing @1.60

enableRadio (0.50, local effect) Sets whether radio messages are played and shown.
  enableRadio state: Boolean -> Nothing

enableSentences (0.50, local effect) Switches the automatic radio chatter of units on or off.
  enableSentences enable: Boolean -> Nothing

environmentVolume (2.04) The ambient sound level that fadeEnvironment set.
  environmentVolume -> Number

fadeEnvironment (2.04, local effect) Brings ambient sound to a volume over some seconds.
  time: Number fadeEnvironment volume: Number -> Nothing

fadeMusic (0.50, local effect) Brings music to a volume over some seconds.
  time: Number fadeMusic volume: Number -> Nothing

fadeRadio (0.50, local effect) Brings the radio to a volume over some seconds.
  time: Number fadeRadio volume: Number -> Nothing

fadeSound (0.50, local effect) Brings sound effects to a volume over some seconds.
  time: Number fadeSound volume: Number -> Nothing

fadeSpeech (0.50, local effect) Brings speech to a volume over some seconds.
  time: Number fadeSpeech volume: Number -> Nothing

getAllEnv3DSoundControllers (2.08) Every 3D ambient sound controller of an object, with its value.
  getAllEnv3DSoundControllers object: Object -> Any[]

getAllEnvSoundControllers (1.64) Every ambient sound controller at a position, with its value.
  getAllEnvSoundControllers position: Position -> Any[]

getAllSoundControllers (1.64) Every sound controller of a vehicle, with its value.
  getAllSoundControllers vehicle: Object -> Any[]

getAudioOptionVolumes (1.94) The volume levels in the player's audio options.
  getAudioOptionVolumes -> Any[]

getCustomSoundController (1.86) The value of one of a vehicle's scripted sound controllers.
  getCustomSoundController [vehicle: Object, controller: String] -> Number

getCustomSoundControllerCount (1.86) How many scripted sound controllers a vehicle can have.
  getCustomSoundControllerCount vehicle: Object -> Number

getEnv3DSoundController (2.08) The value of one 3D ambient sound controller on an object.
  object: Object getEnv3DSoundController controller: String -> Number

getEnvSoundController (1.64) The value of one ambient sound controller at a position.
  position: Position getEnvSoundController controller: String -> Number

getMusicPlayedTime (1.78) How many seconds of the current track have played.
  getMusicPlayedTime -> Number

getPlayerChannel (1.42, global arguments) The channel a player is talking on, or -1 when silent.
  getPlayerChannel player: Object -> Number

getPlayerVoNVolume (2.00, global arguments) How loud a player's voice chat is played.
  getPlayerVoNVolume unit: Object -> Number

getSoundController (1.64) The value of one of a vehicle's sound controllers.
  vehicle: Object getSoundController controller: String -> Number

getSoundControllerResult (1.64) Evaluates a config sound expression for a vehicle.
  vehicle: Object getSoundControllerResult config: Config -> Number

getSubtitleOptions (1.94) The player's preferences for subtitles.
  getSubtitleOptions -> Any[]

globalChat (0.50, global arguments, local effect) Shows a message in the global channel, on this machine only.
  unit: Object globalChat chatText: String -> Nothing

globalRadio (0.50, global arguments, local effect) Plays a CfgRadio message on the global channel.
  unit: Object globalRadio radioName: String -> Nothing

groupChat (0.50, global arguments, local effect) Shows a message in the group channel, on this machine only.
  unit: Object groupChat chatText: String -> Nothing

groupRadio (0.50, global arguments, local effect) Plays a CfgRadio message on the group channel.
  unit: Object groupRadio radioName: String -> Nothing

kbAddDatabase (0.50) Gives a unit a knowledge base for conversations; a legacy command.
  person: Object kbAddDatabase fileName: String -> Boolean

kbAddDatabaseTargets (0.50) Gives a unit a knowledge base of targets; a legacy command.
  person: Object kbAddDatabaseTargets fileName: String -> Boolean

kbAddTopic (0.50, local arguments, local effect) Gives a unit a conversation topic, with its sentences and reactions.
  person: Object kbAddTopic [topicName: String, conversationFile?: String, fsmFile?: String, eventHandler?: Code|String] -> Nothing

kbHasTopic (0.50, local arguments) True if a unit has been given a conversation topic.
  person: Object kbHasTopic topicName: String -> Boolean

kbReact (0.50, global arguments, local effect) Triggers a listener's reaction to a sentence without it being spoken.
  person: Object kbReact [receiver: Object, topic: String, sentence: String, argument?: Any, ...] -> Nothing

kbRemoveTopic (0.50) Takes a conversation topic away from a unit.
  person: Object kbRemoveTopic topicName: String -> Nothing

kbTell (0.50, local arguments, global effect) Has one unit speak a topic's sentence to another.
  person: Object kbTell [receiver: Object, topic: String, sentence: String, argument?: Any, ...] -> Nothing

kbWasSaid (0.50, global arguments) True if one unit recently spoke a sentence to another.
  person: Object kbWasSaid [receiver: Object, topic: String, sentenceID: String, maxAge: Number] -> Boolean

musicVolume (0.50) The music level that fadeMusic set.
  musicVolume -> Number

onBriefingNotes (0.50) Picks a sound for the first visit to the briefing's Notes tab.
  onBriefingNotes soundName: String -> Nothing

playMusic (0.50, local effect) Starts a CfgMusic track; an empty string stops the music.
  playMusic musicName: String -> Nothing
  playMusic [musicName: String, start?: Number] -> Nothing

playSound (0.50, local effect) Plays a CfgSounds entry on this machine.
  playSound soundName: String -> Object
  playSound [soundName: String, isSpeech?: Boolean|Number, offset?: Number@2.00] -> Object

playSound3D (0.50, global arguments, global effect) Plays a sound file at a place in the world, by default for everyone.
  playSound3D [filename: String, soundSource: Object, isInside?: Boolean, soundPosition?: PositionASL, volume?: Number, soundPitch?: Number, distance?: Number, offset?: Number@2.00, local?: Boolean@2.06, loop?: Boolean@2.22] -> Number

playSoundUI (2.10, local effect) Plays a sound class or file on the interface's audio channel.
  playSoundUI [sound: String, volume?: Number, soundPitch?: Number, isEffect?: Boolean, offset?: Number@2.12, loop?: Boolean@2.22] -> Number

preloadSound (0.50) Loads a sound ahead of time so that it starts promptly.
  preloadSound soundName: String -> Boolean

radioChannelAdd (0.50, global effect) Gives units access to a custom radio channel.
  customChannelID: Number radioChannelAdd units: Object[] -> Nothing

radioChannelCreate (0.50, global arguments, global effect, server only) Makes a custom radio channel and returns its index.
  radioChannelCreate [color: Color, label: String, callSign: String, units: Any[], sentenceType?: Boolean|Number] -> Number

radioChannelInfo (2.00) A custom radio channel's color, label, callsign and members.
  radioChannelInfo option: Boolean -> Any @2.22
  radioChannelInfo customChannelID: Number -> Any[]

radioChannelRemove (0.50) Takes away units' access to a custom radio channel.
  customChannelID: Number radioChannelRemove units: Object[] -> Nothing

radioChannelSetCallSign (0.50) Changes how senders are named on a custom radio channel.
  customChannelID: Number radioChannelSetCallSign callSign: String -> Nothing

radioChannelSetLabel (0.50) Renames a custom radio channel.
  customChannelID: Number radioChannelSetLabel label: String -> Nothing

radioEnabled (2.06) True if radio messages are played and shown.
  radioEnabled -> Boolean

radioVolume (0.50) The radio level that fadeRadio set.
  radioVolume -> Number

say (0.50, global arguments, local effect) Plays a CfgSounds entry from an object, with lip movement for people.
  from: Object say sound: String -> Nothing
  [from: Object, to: Object] say sound: String -> Nothing
  from: Object say [sound: String, maxDistance?: Number, pitch?: Number, option?: Any, ...] -> Nothing
  [from: Object, to: Object] say [sound: String, maxDistance?: Number, pitch?: Number, option?: Any, ...] -> Nothing

say2D (0.50, global arguments, local effect) Plays a CfgSounds entry for an object, with no sense of direction.
  from: Object say2D sound: String -> Nothing
  [from: Object, to: Object] say2D sound: String -> Nothing
  from: Object say2D [sound: String, maxDistance?: Number, pitch?: Number, option?: Any, ...] -> Nothing
  [from: Object, to: Object] say2D [sound: String, maxDistance?: Number, pitch?: Number, option?: Any, ...] -> Nothing

say3D (0.50, global arguments, local effect) Plays a CfgSounds entry from an object's place in the world.
  from: Object say3D sound: String -> Object
  [from: Object, to: Object] say3D sound: String -> Object
  from: Object say3D [sound: String, maxDistance?: Number, pitch?: Number, isSpeech?: Boolean|Number@1.92, offset?: Number@2.00, simulateSpeedOfSound?: Boolean@2.18, option?: Any, ...] -> Object
  [from: Object, to: Object] say3D [sound: String, maxDistance?: Number, pitch?: Number, isSpeech?: Boolean|Number@1.92, offset?: Number@2.00, simulateSpeedOfSound?: Boolean@2.18, option?: Any, ...] -> Object

sentencesEnabled (2.06) True if the automatic radio chatter of units is on.
  sentencesEnabled -> Boolean

setCurrentChannel (1.42, local effect) Switches the player to a chat channel.
  setCurrentChannel channelID: Number -> Boolean

setCustomSoundController (1.86) Changes one of a vehicle's scripted sound controllers.
  setCustomSoundController [vehicle: Object, controller: String, value: Number] -> Boolean

setMusicEffect (0.50) Chooses the music that a trigger or waypoint starts.
  trigger: Object setMusicEffect track: String -> Nothing
  waypoint: Waypoint setMusicEffect track: String -> Nothing

setPlayerVoNVolume (2.00, global arguments, local effect) Changes how loud a player's voice chat is played.
  unit: Object setPlayerVoNVolume volume: Number -> Nothing

setSoundEffect (0.50) Chooses the sounds that a trigger or waypoint plays.
  trigger: Object setSoundEffect [sound: String, voice: String, soundEnv: String, soundDet: String] -> Nothing
  waypoint: Waypoint setSoundEffect [sound: String, voice: String] -> Nothing

showChat (0.50, local effect) Makes the chat area visible or invisible.
  showChat bool: Boolean -> Nothing

shownChat (1.36) True if the chat area is allowed to show.
  shownChat -> Boolean

shownSubtitles (2.06) True if radio subtitles appear in the chat.
  shownSubtitles -> Boolean

showSubtitles (0.50, local effect) Sets whether radio subtitles appear in the chat.
  showSubtitles enable: Boolean -> Boolean

sideChat (0.50, global arguments, local effect) Shows a message in the side channel, on this machine only.
  unit: Object sideChat chatText: String -> Nothing
  [side: Side, identity: RadioIdentity] sideChat chatText: String -> Nothing

sideRadio (0.50, global arguments, local effect) Plays a CfgRadio message on the side channel.
  unit: Object sideRadio radioName: String -> Nothing
  [side: Side, identity: RadioIdentity] sideRadio radioName: String -> Nothing

soundParams (2.12) The path, progress, length and volume of a playing sound.
  soundParams id: Number -> Any[]

soundVolume (0.50) The sound effects level that fadeSound set.
  soundVolume -> Number

speechVolume (2.04) The speech level that fadeSpeech set.
  speechVolume -> Number

stopSound (2.12, local effect) Ends a sound using the ID from playSound3D or playSoundUI.
  stopSound id: Number -> Nothing

systemChat (0.50, local effect) Shows a system message in the chat, on this machine only.
  systemChat text: String -> Nothing

vehicleChat (0.50, global arguments, local effect) Shows a message in the vehicle channel, on this machine only.
  vehicle: Object vehicleChat chatText: String -> Nothing

vehicleRadio (0.50, global arguments, local effect) Plays a CfgRadio message on the vehicle channel.
  unit: Object vehicleRadio radioName: String -> Nothing
`;
