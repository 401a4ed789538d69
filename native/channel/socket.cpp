#include "channel/socket.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#ifdef _WIN32
#include <winsock2.h>
#include <ws2tcpip.h>
// After the socket headers, which must come first.
#include <bcrypt.h>
#else
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#endif

namespace intercept_events {
namespace {

#ifdef _WIN32
using Native = SOCKET;
// Windows reports a hang-up unasked.
constexpr short hangUpEvent = 0;
constexpr int sendFlags = 0;

bool wouldBlock() { return WSAGetLastError() == WSAEWOULDBLOCK; }
void closeNative(Native socket) { closesocket(socket); }

Native unblocked(Native socket) {
  u_long on = 1;
  if (socket != INVALID_SOCKET) {
    ioctlsocket(socket, FIONBIO, &on);
    SetHandleInformation(reinterpret_cast<HANDLE>(socket), HANDLE_FLAG_INHERIT, 0);
  }
  return socket;
}

Native openNative() {
  static WSADATA data;
  static const int started = WSAStartup(MAKEWORD(2, 2), &data);
  return started == 0 ? unblocked(socket(AF_INET, SOCK_STREAM, 0)) : INVALID_SOCKET;
}

Native acceptNative(Native listener) { return unblocked(accept(listener, nullptr, nullptr)); }

int pollNative(pollfd* sockets, size_t count, Clock::duration wait) {
  return WSAPoll(sockets, static_cast<ULONG>(count), static_cast<INT>(std::chrono::ceil<milliseconds>(wait).count()));
}

bool fillRandom(unsigned char* bytes, size_t size) {
  return BCryptGenRandom(nullptr, bytes, static_cast<ULONG>(size), BCRYPT_USE_SYSTEM_PREFERRED_RNG) == 0;
}
#else
using Native = int;
constexpr short hangUpEvent = POLLRDHUP;
// Writing to a dead host must not raise SIGPIPE in the game.
constexpr int sendFlags = MSG_NOSIGNAL;

bool wouldBlock() { return errno == EAGAIN || errno == EINTR || errno == EINPROGRESS; }
void closeNative(Native socket) { close(socket); }
Native openNative() { return socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0); }
Native acceptNative(Native listener) { return accept4(listener, nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC); }

int pollNative(pollfd* sockets, size_t count, Clock::duration wait) {
  const auto nanos = std::chrono::duration_cast<std::chrono::nanoseconds>(wait).count();
  const timespec timeout{nanos / 1'000'000'000, nanos % 1'000'000'000};
  return ppoll(sockets, count, &timeout, nullptr);
}

bool fillRandom(unsigned char* bytes, size_t size) { return getrandom(bytes, size, 0) == static_cast<ssize_t>(size); }
#endif

sockaddr_in loopback(uint16_t port) {
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  address.sin_port = htons(port);
  return address;
}

bool pollUntil(pollfd* sockets, size_t count, Deadline deadline) {
  do {
    const auto left = std::clamp<Clock::duration>(deadline - Clock::now(), Clock::duration::zero(), seconds(60));
    if (pollNative(sockets, count, left) > 0) return true;
  } while (Clock::now() < deadline);
  return false;
}

int atMostOneCall(size_t size) { return static_cast<int>(std::min<size_t>(size, 1 << 20)); }

}  // namespace

Socket::Socket(intptr_t handle) : handle_(handle) {
  const int on = 1;
  if (*this) setsockopt(Native(handle_), IPPROTO_TCP, TCP_NODELAY, reinterpret_cast<const char*>(&on), sizeof on);
}

Socket::Socket(Socket&& other) noexcept : handle_(std::exchange(other.handle_, -1)) {}

Socket& Socket::operator=(Socket&& other) noexcept {
  std::swap(handle_, other.handle_);
  return *this;
}

Socket::~Socket() {
  if (*this) closeNative(Native(handle_));
}

Socket Socket::listen(uint16_t port) {
  Socket socket(static_cast<intptr_t>(openNative()));
  const sockaddr_in address = loopback(port);
  const Native native = Native(socket.handle_);
  if (!socket || bind(native, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) return {};
  return ::listen(native, 64) == 0 ? std::move(socket) : Socket();
}

Socket Socket::connect(uint16_t port, Deadline deadline) {
  Socket socket(static_cast<intptr_t>(openNative()));
  sockaddr_in address = loopback(port);
  auto* generic = reinterpret_cast<sockaddr*>(&address);
  socklen_t size = sizeof address;
  const Native native = Native(socket.handle_);
  if (!socket || (::connect(native, generic, size) != 0 && !wouldBlock())) return {};
  return socket.wait(Until::writable, deadline) && getpeername(native, generic, &size) == 0 ? std::move(socket) : Socket();
}

Socket Socket::accept() const { return Socket(static_cast<intptr_t>(acceptNative(Native(handle_)))); }

uint16_t Socket::port() const {
  sockaddr_in address{};
  socklen_t size = sizeof address;
  getsockname(Native(handle_), reinterpret_cast<sockaddr*>(&address), &size);
  return ntohs(address.sin_port);
}

long Socket::write(const char* data, size_t size) const {
  const long sent = send(Native(handle_), data, atMostOneCall(size), sendFlags);
  return sent >= 0 ? sent : wouldBlock() ? 0 : closed;
}

long Socket::read(char* data, size_t size) const {
  const long received = recv(Native(handle_), data, atMostOneCall(size), 0);
  return received > 0 ? received : received < 0 && wouldBlock() ? 0 : closed;
}

bool Socket::wait(Until until, Deadline deadline) const {
  const short events = until == Until::readable ? POLLIN : until == Until::writable ? POLLOUT : hangUpEvent;
  pollfd socket{Native(handle_), events, 0};
  return pollUntil(&socket, 1, deadline);
}

void Socket::waitForAny(const std::vector<const Socket*>& sockets, Deadline deadline) {
  std::vector<pollfd> watched;
  for (const Socket* socket : sockets) watched.push_back({Native(socket->handle_), POLLIN, 0});
  pollUntil(watched.data(), watched.size(), deadline);
}

std::string randomToken() {
  unsigned char bytes[16];
  if (!fillRandom(bytes, sizeof bytes)) throw std::runtime_error("the system gave no random numbers");
  std::string token;
  for (const unsigned char byte : bytes) token.append({"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]});
  return token;
}

}  // namespace intercept_events
