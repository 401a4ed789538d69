/** The files that make `/addons/main` a CBA addon whose names start with `my_main_`. */
export const CBA_ADDON = String.raw`//- /addons/main/$PBOPREFIX$
x\my\addons\main
//- /addons/main/script_component.hpp
#define COMPONENT main
#define MAINPREFIX x
#define PREFIX my
#include "\x\cba\addons\main\script_macros_common.hpp"
`;

export const INCLUDE = '#include "script_component.hpp"\n';
