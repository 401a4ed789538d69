#pragma once

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <random>
#include <thread>

#include "channel/handshake.h"
#include "extension/system.h"

extern "C" void RVExtensionVersion(char* output, unsigned outputSize);
extern "C" void RVExtension(char* output, unsigned outputSize, const char* function);
extern "C" int RVExtensionArgs(char* output, unsigned outputSize, const char* function, const char** argv, unsigned argc);

namespace intercept_events {

inline void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "Failed: %s\n", what);
  std::abort();
}

class Dice {
 public:
  explicit Dice(unsigned seed) : generator_(seed) {}
  size_t below(size_t bound) { return generator_() % bound; }
  bool oneIn(size_t chances) { return below(chances) == 0; }
  size_t size() { return below(size_t{1} << below(oneIn(50) ? 18 : 8)); }

  std::string bytes(size_t count) {
    std::string text(count, '\0');
    for (char& byte : text) byte = static_cast<char>(generator_());
    return text;
  }

 private:
  std::mt19937 generator_;
};

// The buffer has exactly the stated size, so that the sanitizer sees an overrun of one byte.
inline std::string callExtension(const std::string& message, unsigned size = 10240) {
  const auto output = std::make_unique<char[]>(size);
  std::memset(output.get(), '#', size);
  RVExtension(output.get(), size, message.c_str());
  require(size == 0 || std::memchr(output.get(), 0, size), "the output ends within the buffer");
  return size == 0 ? "" : output.get();
}

inline void greetExtension() {
  char output[64];
  const char* version = "\"1\"";
  RVExtensionArgs(output, sizeof output, "hello", &version, 1);
  require(std::string_view(output).substr(0, 3) == "ok ", "the extension answers the greeting");
}

// A host on a thread of this process, which the extension joins as it does a debug session.
class ThreadHost {
 public:
  explicit ThreadHost(std::function<void(Socket)> serve) : listener_(Socket::listen(0)) {
    std::ofstream(libraryFolder() / "intercept_events.session") << "port=" << listener_.port() << "\nsecret=" << secret_ << "\n";
    thread_ = std::thread([this, serve] {
      while (Socket socket = acceptWithSecret(listener_, secret_, [this] { return !stopping_; })) serve(std::move(socket));
    });
  }

  ~ThreadHost() {
    callExtension(R"(["q"])");
    stopping_ = true;
    thread_.join();
  }

 private:
  const std::string secret_ = randomToken();
  const Socket listener_;
  std::atomic<bool> stopping_{false};
  std::thread thread_;
};

inline void configure(const char* transport, int deadline) {
  std::ofstream(libraryFolder() / "intercept_events.cfg")
      << "transport=" << transport << "\ndeadline=" << deadline << "\nloadDeadline=" << deadline << "\nhangLimit=" << 5 * deadline
      << "\nrestarts=1000000\n";
}

}  // namespace intercept_events
