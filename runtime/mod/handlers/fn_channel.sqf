#include "\intercept_events\macros.hpp"
// For an add command: code that adds _this, code that removes the id _this, code that gives getEventHandlerInfo's
// answer for it (or none), and whether its handlers outlive a mission. The caller sets _target, _action and _event.

// Since when getEventHandlerInfo takes groups, displays, MP and music handlers is not documented, and a wrong type ends a script.
#define IS_RECENT (productVersion select 2 >= 220)
#define MISSION_INFO getEventHandlerInfo [_event, _this]
#define TARGET_INFO _target getEventHandlerInfo [_event, _this]

switch (_this select 0) do {
    case "addEventHandler": {[
        {_target addEventHandler [_event, _this]},
        {_target removeEventHandler [_event, _this]},
        {if (_target isEqualType objNull || IS_RECENT) then {TARGET_INFO} else {[]}},
        false
    ]};
    case "addMissionEventHandler": {[
        {addMissionEventHandler [_event, _this]},
        {removeMissionEventHandler [_event, _this]},
        {MISSION_INFO},
        false
    ]};
    case "addMPEventHandler": {[
        {_target addMPEventHandler [_event, _this]},
        {_target removeMPEventHandler [_event, _this]},
        {if IS_RECENT then {TARGET_INFO} else {[]}},
        false
    ]};
    case "displayAddEventHandler": {[
        {_target displayAddEventHandler [_event, _this]},
        {_target displayRemoveEventHandler [_event, _this]},
        {if IS_RECENT then {TARGET_INFO} else {[]}},
        true
    ]};
    case "ctrlAddEventHandler": {[
        {_target ctrlAddEventHandler [_event, _this]},
        {_target ctrlRemoveEventHandler [_event, _this]},
        {TARGET_INFO},
        true
    ]};
    case "addMusicEventHandler": {[
        {addMusicEventHandler [_event, _this]},
        {removeMusicEventHandler [_event, _this]},
        {if IS_RECENT then {MISSION_INFO} else {[]}},
        false
    ]};
    case "addUserActionEventHandler": {[
        {addUserActionEventHandler [_action, _event, _this]},
        {removeUserActionEventHandler [_action, _event, _this]},
        {[]},
        true
    ]};
    case LAMBDA: {[{}, {}, {[]}, false]};
    case "add3DENEventHandler": {[{add3DENEventHandler [_event, _this]}, {remove3DENEventHandler [_event, _this]}, {[]}, true]};
}
