#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "channel/time.h"

namespace intercept_events {

// A non-blocking TCP socket on the loopback interface, and on no other.
class Socket {
 public:
  Socket() = default;
  Socket(Socket&& other) noexcept;
  Socket& operator=(Socket&& other) noexcept;
  ~Socket();

  // Port 0 picks a free one. Each of these gives an invalid socket when it fails.
  static Socket listen(uint16_t port);
  static Socket connect(uint16_t port, Deadline deadline);
  Socket accept() const;

  explicit operator bool() const { return handle_ != -1; }
  intptr_t handle() const { return handle_; }
  uint16_t port() const;

  // The number of bytes moved, which may be 0, or `closed`.
  static constexpr long closed = -1;
  long write(const char* data, size_t size) const;
  long read(char* data, size_t size) const;

  enum class Until { readable, writable, hungUp };
  bool wait(Until until, Deadline deadline) const;
  static void waitForAny(const std::vector<const Socket*>& sockets, Deadline deadline);

 private:
  explicit Socket(intptr_t handle);
  intptr_t handle_ = -1;
};

// 128 bits from the system's generator, as hexadecimal text.
std::string randomToken();

}  // namespace intercept_events
