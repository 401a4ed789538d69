#include "addon/sleeper.h"

#include <stdexcept>
#include <utility>

namespace intercept_events {
namespace {

// Within a frame, for less than 1% of a core. Windows may round it up to 15.6.
constexpr uint64_t millisecondsBetweenLooks = 10;
constexpr auto keepLooking = seconds(1);

Sleeper& ownerOf(uv_handle_t* handle) { return *static_cast<Sleeper*>(handle->data); }

}  // namespace

Sleeper::Sleeper(Channel& channel, Napi::Function onMessage)
    : channel_(channel), onMessage_(Napi::Persistent(onMessage)), receiver_(Napi::Persistent(Napi::Object::New(onMessage.Env()))) {
  napi_get_uv_event_loop(onMessage.Env(), &loop_);
  timer_ = newHandle(UV_TIMER);
  uv_timer_init(loop_, timer_);
  watch(channel.socket().handle());
  if (channel.bell()) watch(channel.bell()->handle());
}

uv_handle_t* Sleeper::newHandle(int type) {
  return new (operator new(uv_handle_size(type))) uv_handle_t{this};
}

void Sleeper::watch(intptr_t source) {
  uv_handle_t* poll = newHandle(UV_POLL);
  const int failure = uv_poll_init_socket(loop_, poll, static_cast<uv_os_sock_t>(source));
  if (failure) throw std::runtime_error("Node.js cannot watch the connection (libuv's error " + std::to_string(failure) + ")");
  polls_.push_back(poll);
}

bool Sleeper::sleep() {
  if (channel_.bell()) channel_.bell()->silence();
  if (std::exchange(sawDeferred_, false) && channel_.usesMemory()) lookUntil_ = after(keepLooking);
  if (!requestWakeUp()) return false;
  // A poll is stopped only when it fires out of turn, which spares each wake-up a system call.
  for (uv_handle_t* poll : polls_) {
    if (uv_is_active(poll)) continue;
    uv_poll_start(poll, UV_READABLE, [](uv_handle_t* fired, int, int) {
      if (ownerOf(fired).asleep_) ownerOf(fired).wake();
      else uv_poll_stop(fired);
    });
  }
  return asleep_ = true;
}

bool Sleeper::requestWakeUp() {
  const bool looking = Clock::now() < lookUntil_;
  if (looking) uv_timer_start(timer_, [](uv_handle_t* timer) { ownerOf(timer).look(); }, millisecondsBetweenLooks, 0);
  return channel_.requestWakeUp((channel_.bell() ? Ring::onBell : Ring::onSocket) | (looking ? Ring::looksByItself : 0));
}

void Sleeper::look() {
  if (asleep_ && !requestWakeUp()) wake();
}

void Sleeper::wake() {
  asleep_ = false;
  channel_.cancelWakeUp();
  const Napi::HandleScope scope(onMessage_.Env());
  try {
    onMessage_.MakeCallback(receiver_.Value(), {});
  } catch (const Napi::Error& error) {
    napi_fatal_exception(error.Env(), error.Value());
  }
}

}  // namespace intercept_events
