#pragma once

#include <functional>
#include <stdexcept>

#include "channel/channel.h"

namespace intercept_events {

// Waits for a caller that knows the secret, and drops any other. Gives an invalid socket once `keepWaiting` says no.
Socket acceptWithSecret(const Socket& listener, const std::string& secret, const std::function<bool()>& keepWaiting);

Socket connectWithSecret(uint16_t port, const std::string& secret, Deadline deadline);

struct VersionMismatch : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Both throw std::runtime_error with the cause.
std::unique_ptr<Channel> greetHost(Socket socket, bool offerMemory, Deadline deadline);
std::unique_ptr<Channel> greetGame(Socket socket, int version, Deadline deadline);

}  // namespace intercept_events
