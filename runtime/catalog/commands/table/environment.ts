/** Weather, terrain and time. */
export const environment = `
accTime (0.50) How fast the simulation runs, where 1 is normal speed.
  accTime -> Number

ambientTemperature (2.06) The temperatures of the air and of surfaces, in degrees Celsius.
  ambientTemperature -> [air: Number, surface: Number]

date (0.50, local effect) The mission's year, month, day, hour and minute.
  date -> Date

dateToNumber (0.50) A date as the fraction of its year that has passed.
  dateToNumber date: Date -> Number

dayTime (0.50) The time of day in the mission, in hours from 0 to 24.
  dayTime -> Number

enableEnvironment (0.50, local effect) Switches ambient animals and ambient sounds on or off.
  enableEnvironment enable: Boolean -> Nothing
  enableEnvironment [ambientLife: Boolean, ambientSound?: Boolean, windyCoef?: Number@2.12] -> Nothing @1.68

enableTraffic (0.50) Meant to switch on ambient traffic; does nothing in Arma 3.
  enableTraffic enable: Boolean -> Nothing

environmentEnabled (1.68) Whether ambient animals and ambient sounds are on.
  environmentEnabled -> [ambientLife: Boolean, ambientSound: Boolean, windyCoef: Number]

estimatedEndServerTime (0.50) The server time at which the mission is expected to end.
  estimatedEndServerTime -> Number

estimatedTimeLeft (0.50, global effect, server only) Tells the server browser how many seconds the mission has left.
  estimatedTimeLeft seconds: Number -> Nothing

fog (0.50) How thick the fog is, from 0 to 1.
  fog -> Number

fogForecast (0.50) The fog level the weather is moving toward, from 0 to 1.
  fogForecast -> Number

fogParams (1.00) The fog's density, falloff with height and base altitude.
  fogParams -> [value: Number, ...]

forceWeatherChange (1.16, server only) Jumps straight to the pending weather, which may cause a stutter.
  forceWeatherChange -> Nothing

getTIParameters (2.10) The settings that shape the thermal vision image.
  getTIParameters -> HashMap

gusts (0.50) How gusty the wind is, from 0 to 1.
  gusts -> Number

humidity (0.50) How wet the environment is, from 0 to 1.
  humidity -> Number

initAmbientLife (0.50, local effect) Sets up the terrain's ambient animals on this machine.
  initAmbientLife -> Nothing

lightnings (0.50) How much lightning the weather has, from 0 to 1.
  lightnings -> Number

moonIntensity (0.50) How bright the moon is, from 0 to 1.
  moonIntensity -> Number

moonPhase (1.58) How full the moon is on a date, from 0 to 1.
  moonPhase date: Any[] -> Number

nextWeatherChange (0.50) The seconds left in the present weather transition.
  nextWeatherChange -> Number

numberToDate (0.50) Turns a year and a fraction of it into a date array.
  numberToDate [year: Number, time: Number] -> Date

overcast (0.50) How cloudy the sky is, from 0 to 1.
  overcast -> Number

overcastForecast (0.50) The cloud cover the weather is moving toward, from 0 to 1.
  overcastForecast -> Number

rain (0.50) How hard it is raining, from 0 to 1.
  rain -> Number

rainbow (0.50) How strong the rainbow is, from 0 to 1.
  rainbow -> Number

rainParams (2.08) The settings that shape the rain's particles.
  rainParams -> Any[]

serverTime (0.50, global effect) The seconds the server has been up, shared with all clients.
  serverTime -> Number

setAccTime (0.50) Speeds up or slows down the simulation; single player only.
  setAccTime accFactor: Number -> Nothing

setFog (0.50, global effect, server only) Brings the fog to a level from 0 to 1 over some seconds.
  time: Number setFog fog: Number -> Nothing
  time: Number setFog [fogValue: Number, fogDecay: Number, fogBase: Number] -> Nothing

setGusts (0.50, local effect) Brings wind gusts to a level from 0 to 1 over some seconds.
  time: Number setGusts value: Number -> Nothing

setHumidity (2.08, local effect) Changes how wet the ground is, which alters footstep sounds.
  setHumidity humidity: Number -> Nothing

setLightnings (0.50) Brings lightning to a level from 0 to 1 over some seconds.
  time: Number setLightnings value: Number -> Nothing

setLocalWindParams (0.50) Tunes the strength and reach of the visible rotor downwash.
  setLocalWindParams [strength: Number, diameter: Number] -> Nothing

setOvercast (0.50, local effect) Brings cloud cover to a level from 0 to 1 over some seconds.
  time: Number setOvercast overcast: Number -> Nothing

setRain (0.50, global effect, server only) Brings rain to a level from 0 to 1 over some seconds, or restyles its drops.
  setRain rainParams: Any[] -> Nothing @2.08
  setRain config: Config -> Nothing @2.08
  time: Number setRain rain: Number -> Nothing

setRainbow (0.50, local effect) Brings the rainbow to a level from 0 to 1 over some seconds.
  time: Number setRainbow value: Number -> Nothing

setSimulWeatherLayers (1.00) Changes how many layers the volumetric clouds are drawn with.
  setSimulWeatherLayers layers: Number -> Nothing

setTimeMultiplier (1.26, global effect, server only) Makes the mission's clock run faster or slower, from 0.1 to 120 times.
  setTimeMultiplier value: Number -> Nothing

setTIParameter (2.10) Changes one setting of the thermal vision image.
  setTIParameter [paramName: String, newValue: Number] -> Nothing

setTrafficDensity (0.50) Meant to set how many ambient cars appear; does nothing in Arma 3.
  setTrafficDensity [density: Number, xMin: Number, xMax: Number, zMin: Number, zMax: Number] -> Nothing

setTrafficDistance (0.50) Meant to set how far off ambient cars show; does nothing in Arma 3.
  setTrafficDistance distance: Number -> Nothing

setTrafficGap (0.50) Meant to space out ambient cars; does nothing in Arma 3.
  setTrafficGap [gap: Number, xMin: Number, xMax: Number, zMin: Number, zMax: Number] -> Nothing

setTrafficSpeed (0.50) Meant to set how fast ambient cars go; does nothing in Arma 3.
  setTrafficSpeed [speed: Number, xMin: Number, xMax: Number, zMin: Number, zMax: Number] -> Nothing

setWaves (0.50, local effect) Brings the sea's waves to a level from 0 to 1 over some seconds.
  time: Number setWaves value: Number -> Nothing

setWind (0.50, global effect) Makes the wind blow along a vector, in meters per second.
  setWind [x: Number, y: Number, forced?: Boolean] -> Nothing

setWindDir (0.50, global effect, server only) Turns the wind to a heading over some seconds.
  setWindDir direction: Position2D -> Nothing
  time: Number setWindDir value: Number -> Nothing

setWindForce (0.50) Limits how much the wind varies, taking effect over some seconds.
  time: Number setWindForce wind: Number -> Nothing

setWindStr (0.50) Brings the wind to a strength from 0 to 1 over some seconds.
  time: Number setWindStr value: Number -> Nothing

simulCloudDensity (1.00) How thick the clouds are at a point, from 0 to 1.
  simulCloudDensity pos: Position -> Number

simulCloudOcclusion (1.00) How much cloud blocks the view between two points, from 0 to 1.
  simulCloudOcclusion [pos1: Position, pos2: Position] -> Number

simulInClouds (1.00) True if a point lies inside a cloud.
  simulInClouds pos: Position -> Boolean

simulSetHumidity (0.50) Meant to change volumetric cloud cover; not implemented.
  simulSetHumidity humidity: Number -> Nothing

simulWeatherSync (0.50) Updates the volumetric clouds to match the present weather.
  simulWeatherSync -> Nothing

skipTime (0.50, server only) Moves the mission's clock by some hours, in either direction.
  skipTime duration: Number -> Nothing

sunOrMoon (0.50) How far night has turned to day, from 0 (night) to 1 (day).
  sunOrMoon -> Number

systemTime (2.00) The computer's local date and time, down to milliseconds.
  systemTime -> [year: Number, month: Number, day: Number, hour: Number, minute: Number, second: Number, millisecond: Number]

systemTimeUTC (2.00) The computer's date and time in UTC, down to milliseconds.
  systemTimeUTC -> [year: Number, month: Number, day: Number, hour: Number, minute: Number, second: Number, millisecond: Number]

time (0.50) The seconds of game time since the mission began on this machine.
  time -> Number

timeMultiplier (1.26) How many times faster than real time the mission's clock runs.
  timeMultiplier -> Number

uiTime (2.20) The mission's elapsed seconds, counting time spent paused.
  uiTime -> Number

waves (0.50) How rough the sea is, from 0 to 1.
  waves -> Number

wind (0.50) The wind as a vector, in meters per second.
  wind -> [x: Number, y: Number, z: Number]

windDir (0.50) The wind's heading, in degrees.
  windDir -> Number

windStr (0.50) How strong the wind is, from 0 to 1.
  windStr -> Number
`;
