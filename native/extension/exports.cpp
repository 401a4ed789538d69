// Arma's entry points. Nothing is thrown past them, and nothing is written past `outputSize`.

#include "extension/bridge.h"

#ifdef _WIN32
#define EXPORT extern "C" __declspec(dllexport)
#else
#define EXPORT extern "C" __attribute__((visibility("default")))
#endif

namespace intercept_events {
namespace {

// The marker and one character of four bytes.
constexpr size_t leastRoom = 5;

class Extension {
 public:
  std::string_view call(std::string_view message, size_t room) {
    if (message == R"(["m"])") return nextPart(room);
    rest_.clear();
    taken_ = 0;
    if (message == R"(["q"])") bridge_.reset();
    const std::string_view reply = bridge_ ? bridge_->handle(message) : std::string_view();
    if (reply.size() <= room) return reply;
    rest_ = reply;
    return nextPart(room);
  }

  std::string hello(std::string_view version) {
    if (version != '"' + std::to_string(protocolVersion) + '"') {
      return "the mod's scripts speak protocol " + std::string(version.substr(0, 20)) + " and the extension speaks protocol " +
             std::to_string(protocolVersion) + "; build the mod again so that both come from one release";
    }
    if (!bridge_) bridge_ = std::make_unique<Bridge>(Settings(libraryFolder()));
    return "ok " + randomToken().substr(0, 10);
  }

 private:
  // "+" marks a part that more follow and "." the last. None ends inside a character.
  std::string_view nextPart(size_t room) {
    if (room < leastRoom) return {};
    size_t end = std::min(rest_.size(), taken_ + room - 1);
    for (int back = 0; back < 3 && end < rest_.size() && (rest_[end] & 0xC0) == 0x80; back++) end--;
    part_.assign(end < rest_.size() ? "+" : ".").append(rest_, taken_, end - taken_);
    taken_ = end;
    return part_;
  }

  std::unique_ptr<Bridge> bridge_;
  std::string rest_;
  size_t taken_ = 0;
  std::string part_;
};

// Never destroyed: joining a thread while a DLL is unloaded at exit would hang the game.
Extension& extension() {
  static auto* instance = new Extension;
  return *instance;
}

template <typename Reply>
void respond(char* output, unsigned size, const Reply& reply) noexcept {
  if (!output || size == 0) return;
  output[0] = '\0';
  try {
    const auto text = reply();
    output[text.copy(output, size - 1)] = '\0';
  } catch (...) {
    // An empty reply means "no result" to the mod.
  }
}

}  // namespace
}  // namespace intercept_events

using intercept_events::extension;
using intercept_events::respond;

EXPORT void RVExtensionVersion(char* output, unsigned outputSize) {
  respond(output, outputSize, [] { return std::string_view(INTERCEPT_EVENTS_VERSION); });
}

EXPORT void RVExtension(char* output, unsigned outputSize, const char* function) {
  respond(output, outputSize, [&] { return extension().call(function ? function : "", outputSize - 1); });
}

// Only the greeting uses this form, because its error code tells a blocked library from a missing one.
EXPORT int RVExtensionArgs(char* output, unsigned outputSize, const char* function, const char** argv, unsigned argc) {
  const bool isHello = function && std::string_view(function) == "hello" && argc == 1 && argv && argv[0];
  respond(output, outputSize, [&] { return isHello ? extension().hello(argv[0]) : std::string("unknown function"); });
  return isHello ? 0 : 1;
}

// Not Arma's: the simulator calls this before it unloads the library.
EXPORT void InterceptEventsEnd() {
  char output[1];
  RVExtension(output, sizeof output, R"(["q"])");
}
