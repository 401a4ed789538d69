#pragma once

#include <string>

namespace intercept_events {

// A pipe that wakes the host's event loop, for a fraction of what a byte through TCP costs the game's thread.
// Windows has none that the loop can watch like a socket, so there a bell is never valid.
class Bell {
 public:
  Bell() = default;
  Bell(const Bell&) = delete;
  ~Bell();

  // The game's end. Gives the number of the file that the host is to open, or 0.
  int create();
  // The host's end.
  void open(const std::string& path);

  explicit operator bool() const { return readEnd_ != -1; }
  int handle() const { return readEnd_; }
  void ring() const;
  void silence() const;

 private:
  // The game keeps this end too, so that ringing for a dead host raises no SIGPIPE.
  int readEnd_ = -1;
  int writeEnd_ = -1;
};

}  // namespace intercept_events
