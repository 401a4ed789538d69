#pragma once

// What the addon uses of the libuv in Node's executable. Node-API's headers leave it out, and its ABI is stable through 1.x.
// Handles are opaque here: the library says how large they are.

#include <node_api.h>

#include <cstdint>

#ifdef _WIN32
#define LIBUV __declspec(dllimport)
using uv_os_sock_t = uintptr_t;
#else
#define LIBUV
using uv_os_sock_t = int;
#endif

constexpr int UV_POLL = 8;
constexpr int UV_TIMER = 13;
constexpr int UV_READABLE = 1;

// Every handle starts with a pointer for its user.
struct uv_handle_t {
  void* data;
};

extern "C" {
LIBUV size_t uv_handle_size(int type);
LIBUV int uv_is_active(const uv_handle_t* handle);
LIBUV int uv_poll_init_socket(uv_loop_s* loop, uv_handle_t* poll, uv_os_sock_t socket);
LIBUV int uv_poll_start(uv_handle_t* poll, int events, void (*callback)(uv_handle_t*, int status, int events));
LIBUV int uv_poll_stop(uv_handle_t* poll);
LIBUV int uv_timer_init(uv_loop_s* loop, uv_handle_t* timer);
LIBUV int uv_timer_start(uv_handle_t* timer, void (*callback)(uv_handle_t*), uint64_t milliseconds, uint64_t repeat);
}
