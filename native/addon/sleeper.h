#pragma once

#include <napi.h>

#include "addon/libuv.h"
#include "channel/channel.h"

namespace intercept_events {

// Has Node's own loop wait for the game's next message, so that no second thread must be woken on the way.
// It lives as long as the process, on JavaScript's thread.
class Sleeper {
 public:
  Sleeper(Channel& channel, Napi::Function onMessage);

  // Calls `onMessage` once, later. False if a message is here already.
  bool sleep();
  // More are likely to follow, so for a while the host looks for them by itself and the game need not wake it.
  void sawDeferredMessage() { sawDeferred_ = true; }

 private:
  uv_handle_t* newHandle(int type);
  void watch(intptr_t source);
  bool requestWakeUp();
  void look();
  void wake();

  Channel& channel_;
  const Napi::FunctionReference onMessage_;
  const Napi::ObjectReference receiver_;
  uv_loop_s* loop_ = nullptr;
  std::vector<uv_handle_t*> polls_;
  uv_handle_t* timer_;
  bool asleep_ = false;
  bool sawDeferred_ = false;
  Deadline lookUntil_{};
};

}  // namespace intercept_events
