#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "channel/channel.h"
#include "extension/host_output.h"
#include "extension/settings.h"

namespace intercept_events {

// Starts the host, or joins that of a debug session, and starts it again when it is lost.
// All that can take time happens on a thread of its own, never on the game's.
class Supervisor {
 public:
  explicit Supervisor(Settings settings);
  // The channel must be closed first: that is what tells the host to end.
  ~Supervisor();

  // A newly connected channel, if there is one.
  std::unique_ptr<Channel> takeChannel();
  // The channel that was taken is closed now.
  void lost();

  void warn(const std::string& text) { note("warning", text); }
  void fail(const std::string& text) { note("error", text); }
  HostOutput& output() { return output_; }

  bool gaveUp() const { return gaveUp_; }
  long hostId() const { return hostId_; }

 private:
  void run();
  bool join();
  // Says how the host ended.
  std::string runHost();
  std::string waitForEnding(Process& host, Clock::duration patience);
  Path nodeProgram() const;
  void note(const std::string& level, const std::string& text);
  void lend(std::unique_ptr<Channel> channel);

  const Settings settings_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::unique_ptr<Channel> ready_;
  HostOutput output_;
  bool restarted_ = false;
  bool lent_ = false;
  std::atomic<bool> hasChannel_{false};
  std::atomic<bool> stopping_{false};
  std::atomic<bool> gaveUp_{false};
  std::atomic<long> hostId_{0};
  std::thread thread_;
};

}  // namespace intercept_events
