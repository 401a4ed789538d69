#include "\intercept_events\macros.hpp"
// Logs the lines of the reply that fn_serve has read, and patches its values.

{diag_log text _x} forEach _ie_lines;
{
    _x params ["_path", "_index", "_patch"];
    private _array = _ie_values;
    {_array = _array select _x} forEach _path;
    private _placeholder = _array select _index;
    _array set [_index, switch (_patch) do {
        case PATCH_HANDLE: {_placeholder call FUNC(resolve)};
        case PATCH_MAP: {createHashMapFromArray _placeholder};
        case PATCH_CODE: {compile _placeholder};
        default {[-3e38 * 2, 3e38 * 2 - 3e38 * 2, 3e38 * 2] select (_placeholder + 1)};
    }];
} forEach _ie_patches;
