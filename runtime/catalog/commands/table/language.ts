/** Control flow, variables and namespaces. */
export const language = `
! (0.50) Turns true into false and false into true.
  ! condition: Boolean -> Boolean

!= (0.50) True if two values differ; strings are compared ignoring case.
  a: Number|String|Boolean|Object|Group|Side|StructuredText|Config|Display|Control|Location|TeamMember|Task|Namespace|DiaryRecord|NetObject != b: Number|String|Boolean|Object|Group|Side|StructuredText|Config|Display|Control|Location|TeamMember|Task|Namespace|DiaryRecord|NetObject -> Boolean

# (1.82) Picks an array element by zero-based index, binding tighter than select.
  array: Any[] # index: Number -> Any

&& (0.50) True when both sides are true; code on the right runs only if needed.
  first: Boolean && second: Boolean -> Boolean
  first: Boolean && lazySecond: Code -> Boolean

: (0.50) Ties a case value to its code block inside a switch.
  case: SwitchType : block: Code -> Any

allVariables (1.38) The names of the variables stored in a namespace, object or other holder.
  allVariables namespace: Control|Display|Group|Location|Namespace|Object|Task|TeamMember -> String[]

and (0.50) True when both sides are true; code on the right runs only if needed.
  a: Boolean and b: Boolean -> Boolean
  a: Boolean and b: Code -> Boolean

assert (0.50) Raises a script error if a condition is false, and returns the condition.
  assert condition: Boolean -> Boolean

break (2.02) Leaves the current loop at once.
  break -> Nothing

breakOut (0.50) Leaves a named scope, optionally returning a value.
  breakOut name: String -> Nothing
  value: Any breakOut name: String -> Any @1.48

breakTo (0.50) Leaves inner scopes and carries on in the named one.
  breakTo name: String -> Nothing

breakWith (2.02) Leaves the current loop and makes a value its result.
  breakWith return: Any -> Any

call (0.50) Runs code in the current script and returns its result.
  call code: Code -> Any
  args: Any call code: Code -> Any
  hashMapObj: HashMap call [methodName: String, arguments?: Any] -> Any @2.14

canSuspend (1.58) True where the running code is allowed to sleep or wait.
  canSuspend -> Boolean

case (0.50) Names a value for a switch to match.
  case b: Any -> SwitchType

catch (0.50) Handles an exception from a try block, passed in _exception.
  tryBlock: Exception catch code: Code -> Any

configNull (1.56) The null value of the config type.
  configNull -> Config

continue (2.02) Jumps to the next pass of a loop.
  continue -> Nothing

continueWith (2.02) Ends this pass of a loop with a value and starts the next.
  continueWith return: Any -> Any
  scriptHandle: ScriptHandle continueWith code: Code -> Nothing @2.22

currentNamespace (1.48) The namespace where global variables are being looked up.
  currentNamespace -> Namespace

default (0.50) Gives a switch the code to run when no case matches.
  default a: Code -> Any

disableSerialization (0.50) Keeps a script out of saves so it can hold displays and controls.
  disableSerialization -> Nothing

do (0.50) Supplies the code block for while, for, switch or with.
  for: ForType do code: Code -> Any
  switch: SwitchType do code: Code -> Any
  while: WhileType do code: Code -> Any
  with: WithType do code: Code -> Any

else (0.50) Supplies the code to run when an if condition is false.
  thenCode: Code else elseCode: Code -> Code[]

exec (0.50) Starts a script written in the outdated SQS syntax.
  argument: Any exec script: String -> Nothing

execFSM (0.50) Starts an FSM file and returns its handle.
  execFSM fsmFilePath: String -> Number
  execFSM [fsmFilePath: String, allowTermination: Boolean] -> Number @2.18
  arguments: Any execFSM fsmFilePath: String -> Number
  arguments: Any execFSM [fsmFilePath: String, allowTermination: Boolean] -> Number @2.18

execVM (0.50, global arguments, local effect) Starts an SQF file as a scheduled script and returns its handle.
  execVM filename: String -> ScriptHandle
  arguments: Any execVM filename: String -> ScriptHandle

exit (0.50) Ends an SQS script; does nothing in SQF.
  exit -> Nothing

exitWith (0.50) Runs a block and leaves the current scope if the condition is true.
  ifType: IfType exitWith code: Code -> Any

fileExists (2.02) True if the game can find a file at a path.
  fileExists path: String -> Boolean

for (0.50) Begins a counting loop.
  for arguments: String -> ForType
  for [init: Code, condition: Code, codeToExecute: Code] -> ForType

forEach (0.50) Runs code once per element of an array or hash map, with the element in _x.
  code: Code forEach array: Any[] -> Any
  code: Code forEach hashMap: HashMap -> Any @2.02

forEachMember (0.50) Runs code for all agents and subteams within a team.
  command: Code forEachMember team: TeamMember -> Nothing

forEachMemberAgent (0.50) Runs code for all agents within a team and its subteams.
  command: Code forEachMemberAgent team: TeamMember -> Nothing

forEachMemberTeam (0.50) Runs code for all subteams within a team.
  command: Code forEachMemberTeam team: TeamMember -> Nothing

forEachReversed (2.14) Runs code once per array element, from last to first.
  code: Code forEachReversed array: Any[] -> Any

from (0.50) Gives a for loop its first value.
  for: ForType from b: Number -> ForType

getFSMVariable (0.50) Reads a variable from a running FSM.
  FSMhandle: Number getFSMVariable name: String -> Any
  FSMhandle: Number getFSMVariable [name: String, defaultValue: Any] -> Any @1.68

getVariable (0.50, global arguments) Reads a variable from a namespace, object or other holder, with optional default.
  varspace: Control|Display|Group|Location|Namespace|Object|Task|TeamMember getVariable name: String -> Any
  varspace: Control|Display|Group|Location|Namespace|Object|Task|TeamMember getVariable [name: String, defaultValue: Any] -> Any

goto (0.50) Jumps to a label; works in SQS scripts only.
  goto label: String -> Nothing

halt (0.50) Does nothing; was meant to stop in the debugger.
  halt -> Boolean|Nothing

if (0.50) Begins a conditional, to be followed by then or exitWith.
  if condition: Boolean -> IfType

import (2.18) Copies outer local variables into this scope as private ones.
  import variableName: String|String[] -> Nothing

isEqualRef (2.12) True if two values are the very same instance, not just alike.
  val1: Any isEqualRef val2: Any -> Boolean

isEqualTo (1.16) True if two values of any type match exactly, including letter case.
  val1: Any isEqualTo val2: Any -> Boolean

isEqualType (1.54) True if two values have the same data type.
  val1: Any isEqualType val2: Any -> Boolean

isEqualTypeAll (1.54) True if every element of an array has the type of a sample value.
  arr: Any isEqualTypeAll val: Any -> Boolean

isEqualTypeAny (1.54) True if a value has the type of at least one of the samples.
  val: Any isEqualTypeAny types: Any[] -> Boolean

isEqualTypeArray (1.54) True if two arrays have matching types at each index.
  arr1: Any isEqualTypeArray arr2: Any[] -> Boolean

isEqualTypeParams (1.54) True if a value is an array whose types fit a template.
  input: Any isEqualTypeParams template: Any[] -> Boolean

isFinal (2.00) True if code, a hash map or a variable is locked against change.
  isFinal variable: Any -> Boolean

isMissionProfileNamespaceLoaded (2.10) True if the mission's saved profile variables were read from disk.
  isMissionProfileNamespaceLoaded -> Boolean

isNil (0.50) True if a named variable is undefined or code returns nil.
  isNil variableName: Code|String -> Boolean
  isNil code: Code|String -> Boolean
  varspace: Group|Control|Display|Location|Task|TeamMember|HashMap|Namespace|Object isNil name: String -> Boolean @2.18

isNotEqualRef (2.12) True if two values are separate instances.
  val1: Any isNotEqualRef val2: Any -> Boolean

isNotEqualTo (2.02) True if two values of any type differ at all, including letter case.
  val1: Any isNotEqualTo val2: Any -> Boolean

isNull (0.50, global arguments) True if an object, group, control or similar handle refers to nothing.
  isNull entity: Config|Control|DiaryRecord|Display|Group|Location|Object|ScriptHandle|Task -> Boolean
  isNull value: NetObject -> Boolean
  isNull member: TeamMember -> Boolean

loadFile (0.50) A file's text, with no preprocessing.
  loadFile fileName: String -> String

localNamespace (2.00) A mission-long namespace whose variables never cross the network.
  localNamespace -> Namespace

missionNamespace (0.50) The namespace that holds a mission's global variables.
  missionNamespace -> Namespace

missionProfileNamespace (2.10) A namespace for this mission's variables that can be saved to disk.
  missionProfileNamespace -> Namespace

nil (0.50) The undefined value; assigning it deletes a variable.
  nil -> Any

objNull (0.50) The null value of the object type.
  objNull -> Object

param (1.48) Reads one argument by index, with an optional default and type check.
  param [index: Number, defaultValue?: Any, expectedDataTypes?: Any[]|Any, expectedArrayCount?: Number|Any[]] -> Any
  argument: Any param [index: Number, defaultValue?: Any, expectedDataTypes?: Any[]|Any, expectedArrayCount?: Number|Any[]] -> Any

params (1.48) Unpacks an array into private variables, with optional defaults and type checks.
  params [entry?: String|[name: String, default?: Any, types?: Any[]|Any, counts?: Number|Any[]], ...] -> Boolean
  arguments: Any params [entry?: String|[name: String, default?: Any, types?: Any[], counts?: Number|Number[]], ...] -> Boolean
  arguments: Any params [entry?: String|[name: String, default?: Any, types?: Any[]|Any, counts?: Number|Any[]], ...] -> Boolean

parsingNamespace (0.50) The namespace used by config expressions such as __EVAL and __EXEC.
  parsingNamespace -> Namespace

private (0.50) Declares local variables as belonging to the current scope.
  private name: String -> Nothing
  private names: String[] -> Nothing

privateAll (2.18) Hides the local variables of outer scopes from this one.
  privateAll -> Nothing

profileNamespace (0.50) The namespace whose variables persist in the player's profile.
  profileNamespace -> Namespace

saveMissionProfileNamespace (2.10, local effect) Writes the variables of missionProfileNamespace to disk.
  saveMissionProfileNamespace -> Boolean

saveProfileNamespace (0.50) Writes the variables of profileNamespace to disk.
  saveProfileNamespace -> Nothing

saveVar (0.50) Stores a global variable for later campaign missions.
  saveVar varname: String -> Nothing

scopeName (0.50) Labels the current scope for breakOut and breakTo.
  scopeName name: String -> Nothing

scriptDone (0.50) True once a spawned script has ended.
  scriptDone handle: ScriptHandle -> Boolean

scriptName (0.50) Labels the running script for debugging.
  scriptName name: String -> Nothing

scriptNull (1.32) The null value of the script handle type.
  scriptNull -> ScriptHandle

serverNamespace (2.06) A namespace on the server that outlasts individual missions.
  serverNamespace -> Namespace

setVariable (0.50, global arguments, local effect) Stores a variable in a namespace, object or other holder, optionally broadcast.
  varspace: Control|Display|Group|Location|Namespace|Object|Task|TeamMember setVariable [name: String, value: Any, public?: Boolean|Number|Any[]] -> Nothing

sleep (0.50) Pauses a scheduled script for some seconds of game time.
  sleep delay: Number -> Nothing

spawn (0.50) Starts code as a new scheduled script and returns its handle.
  spawn code: Code -> ScriptHandle @2.22
  spawn name: String -> ScriptHandle @2.22
  arguments: Any spawn code: Code -> ScriptHandle

step (0.50) Gives a for loop the amount to count by.
  for: ForType step stepSize: Number -> ForType

switch (0.50) Begins a choice among case blocks, based on a value.
  switch value: Any -> SwitchType

terminate (0.50) Stops a scheduled script by its handle.
  terminate FSMHandle: Number -> Nothing @2.18
  terminate scriptHandle: ScriptHandle -> Nothing
  handle: ScriptHandle terminate result: Any -> Any @2.22

then (0.50) Supplies the code to run when an if condition is true.
  ifType: IfType then block: Code -> Any
  ifType: IfType then [thenBlock: Code, elseBlock: Code] -> Any

throw (0.50) Raises an exception for the nearest catch block.
  throw exception: Any -> Nothing
  ifType: IfType throw exception: Any -> Nothing @1.54

to (0.50) Gives a for loop its last value.
  forType: ForType to b: Number -> ForType

try (0.50) Begins a block whose exceptions go to the catch after it.
  try code: Code -> Exception
  args: Any try code: Code -> Exception @1.54

typeName (0.50) A value's data type as text, such as SCALAR or ARRAY.
  typeName anything: Any -> String

uiNamespace (0.50) The namespace for interface variables, which outlasts missions.
  uiNamespace -> Namespace

uiSleep (0.50) Pauses a scheduled script for real seconds, even if the game is paused.
  uiSleep delay: Number -> Nothing

waitUntil (0.50) Pauses a scheduled script until code returns true.
  waitUntil condition: Code -> Any
  waitUntil script: ScriptHandle -> Any @2.22
  waitUntil [awaited: Code|ScriptHandle, timeout?: Number, interval?: Number] -> Any @2.22

while (0.50) Begins a loop that goes on for as long as a condition holds.
  while condition: Code -> WhileType

with (0.50) Picks the namespace for global variables in the do block after it.
  with namespace: Namespace -> WithType
`;
