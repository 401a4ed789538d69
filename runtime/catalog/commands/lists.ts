const POINT = "[x: Number, y: Number, z?: Number]";

/** The types that stand for an array of a known shape. The game takes a position without its height nearly everywhere. */
export const LISTS: Readonly<Record<string, string>> = {
  Position: POINT,
  Position2D: POINT,
  Position3D: POINT,
  PositionAGL: POINT,
  PositionAGLS: POINT,
  PositionASL: POINT,
  PositionASLW: POINT,
  PositionATL: POINT,
  PositionRelative: POINT,
  Vector3: POINT,
  // A colour from config may hold expressions.
  Color: "[red: Number|String, green: Number|String, blue: Number|String, alpha: Number|String]",
  Date: "[year: Number, month: Number, day: Number, hour: Number, minute: Number]",
  TreePath: "[index?: Number, ...]",
  TurretPath: "[index?: Number, ...]",
  Waypoint: "[group: Group|Object, index: Number]",
};
