// An import library would name node.exe, and so fail under an editor's own executable. These are the pointers
// that such a library would provide, filled from whichever executable is running.

#include <windows.h>

#define NODE_API_SYMBOL(name) \
  extern "C" {                \
  FARPROC __imp_##name = GetProcAddress(GetModuleHandleW(nullptr), #name); \
  }

#include "node_api_symbols.inc"
