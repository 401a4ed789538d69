#pragma once

#include "extension/supervisor.h"

namespace intercept_events {

// The game's end of the conversation, on the game's thread. It decides only how long to wait.
class Bridge {
 public:
  explicit Bridge(const Settings& settings) : settings_(settings), supervisor_(settings) {}

  // The reply to one message from the mod's SQF; empty for "nothing". It is valid until the next call.
  std::string_view handle(std::string_view message);

 private:
  std::string_view converse(std::string_view message, Clock::duration allowance);
  std::string_view resume(std::string_view message);
  std::string_view exchange(std::string_view message);
  std::string_view post(std::string_view message);
  std::string_view poll(std::string_view message);
  std::string_view idleness();
  std::string_view status();

  // Takes in whatever the host has said unasked, and says whether it is connected.
  bool catchUp();
  void absorb(const Frame& frame);
  void abandon();
  void timedOut();
  void disconnect();
  void reportLosses();
  bool responsive();

  const Settings settings_;
  Supervisor supervisor_;
  std::unique_ptr<Channel> channel_;
  std::string reply_;
  uint32_t sequence_ = 0;

  // Requests that the game is running, and how much waiting the outermost call has left.
  int depth_ = 0;
  Clock::duration allowance_{};

  // The next frame may run hooks, and so gets their deadline.
  bool fresh_ = false;
  bool frameWanted_ = false;
  bool gaveLines_ = false;
  // Whether the host last said that its plugins are between two steps.
  bool changing_ = false;
  // While a debugger is attached there is no deadline.
  bool patient_ = false;
  // Since when the host has owed the word that it knows of an abandoned call.
  std::optional<Deadline> stalledSince_;
  Deadline restUntil_{};
  Deadline lastTimeout_{};
  Clock::duration rest_{};

  uint64_t skipped_ = 0;
  uint64_t dropped_ = 0;
  Deadline nextReport_{};
};

}  // namespace intercept_events
