#pragma once

#include <chrono>

namespace intercept_events {

using Clock = std::chrono::steady_clock;
using Deadline = Clock::time_point;
using std::chrono::microseconds;
using std::chrono::milliseconds;
using std::chrono::seconds;

constexpr Deadline never = Deadline::max();

inline Deadline after(Clock::duration wait) { return Clock::now() + wait; }

}  // namespace intercept_events
