#include "channel/handshake.h"

#include <deque>

namespace intercept_events {
namespace {

constexpr size_t mostCallers = 32;

struct Caller {
  Socket socket;
  std::string said;
};

// Takes the same time wherever the two differ.
bool sameSecret(const std::string& one, const std::string& other) {
  unsigned difference = 0;
  for (size_t at = 0; at < one.size(); at++) difference |= static_cast<unsigned>(one[at] ^ other[at]);
  return difference == 0;
}

Frame awaitHello(Channel& channel, Deadline deadline) {
  const auto hello = channel.receive(deadline, Clock::duration::zero());
  if (!hello || hello->kind != Kind::hello) throw std::runtime_error("the other side did not answer the handshake");
  return *hello;
}

void requireSameVersion(uint32_t extension, uint32_t host) {
  if (extension == host) return;
  throw VersionMismatch("the extension speaks protocol " + std::to_string(extension) + " and the host speaks protocol " +
                           std::to_string(host) + "; build the mod again so that both come from one release");
}

}  // namespace

Socket acceptWithSecret(const Socket& listener, const std::string& secret, const std::function<bool()>& keepWaiting) {
  // Several at once, so that one that says nothing does not hold up the right one.
  std::deque<Caller> callers;
  while (keepWaiting()) {
    std::vector<const Socket*> watched{&listener};
    for (const Caller& caller : callers) watched.push_back(&caller.socket);
    Socket::waitForAny(watched, after(milliseconds(50)));
    if (Socket socket = listener.accept()) callers.push_back({std::move(socket), ""});
    for (auto caller = callers.begin(); caller != callers.end();) {
      std::string part(secret.size() - caller->said.size(), '\0');
      const long count = caller->socket.read(part.data(), part.size());
      if (count > 0) caller->said.append(part, 0, static_cast<size_t>(count));
      const bool finished = caller->said.size() == secret.size();
      if (finished && sameSecret(caller->said, secret)) return std::move(caller->socket);
      caller = finished || count == Socket::closed ? callers.erase(caller) : caller + 1;
    }
    if (callers.size() > mostCallers) callers.pop_front();
  }
  return {};
}

Socket connectWithSecret(uint16_t port, const std::string& secret, Deadline deadline) {
  Socket socket = Socket::connect(port, deadline);
  return socket && socket.write(secret.data(), secret.size()) == static_cast<long>(secret.size()) ? std::move(socket) : Socket();
}

// A side sends a wake-up only to one that sleeps on shared memory, so none is ever mistaken for a frame.
std::unique_ptr<Channel> greetHost(Socket socket, bool offerMemory, Deadline deadline) {
  auto channel = std::make_unique<Channel>(std::move(socket));
  auto memory = offerMemory ? SharedMemory::create() : nullptr;
  channel->send({Kind::hello, protocolVersion, memory ? memory->address() : std::string()});
  const Frame hello = awaitHello(*channel, deadline);
  requireSameVersion(protocolVersion, hello.sequence);
  if (memory && hello.text == "memory") channel->useMemory(std::move(memory), Side::game);
  return channel;
}

std::unique_ptr<Channel> greetGame(Socket socket, int version, Deadline deadline) {
  auto channel = std::make_unique<Channel>(std::move(socket));
  const Frame hello = awaitHello(*channel, deadline);
  auto memory = SharedMemory::open(std::string(hello.text));
  channel->send({Kind::hello, static_cast<uint32_t>(version), memory ? "memory" : "socket"});
  requireSameVersion(hello.sequence, static_cast<uint32_t>(version));
  if (memory) channel->useMemory(std::move(memory), Side::host);
  return channel;
}

}  // namespace intercept_events
