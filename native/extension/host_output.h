#pragma once

#include <atomic>
#include <mutex>
#include <vector>

#include "extension/system.h"

namespace intercept_events {

inline const std::string logPrefix = "[intercept_events] ";

// The lines for the game's log that no reply of the host carries: the extension's own, what the host's process
// prints, and what it had yet to send when it died. docs/wire-format.md describes the records. For any thread.
class HostOutput {
 public:
  const Pipe& pipe() const { return pipe_; }

  void add(const std::string& line);
  // Takes in what the host has written so far.
  void read();
  // Gives the name of the last plugin to run, if any did.
  std::string hostEnded();

  bool hasLines() const { return hasLines_; }
  std::vector<std::string> take();
  // For when no frame is left to take them: prints the plugins' lines, and then those of this file, which is removed.
  void print(const Path& lastWords);

 private:
  void readLine(std::string_view line);
  void addPrinted(std::string_view text);
  void push(std::string line);

  const Pipe pipe_;
  std::mutex mutex_;
  std::string unfinished_;
  std::string plugin_;
  std::vector<std::string> copies_;
  std::vector<std::string> lines_;
  size_t dropped_ = 0;
  std::atomic<bool> hasLines_{false};
};

}  // namespace intercept_events
