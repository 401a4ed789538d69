#include "extension/supervisor.h"

#include <deque>
#include <utility>

#include "channel/handshake.h"

namespace intercept_events {
namespace {

// An antivirus scan can hold up a first start for a long time.
constexpr auto startLimit = seconds(60);
constexpr auto crashMemory = std::chrono::minutes(5);
constexpr auto betweenReads = milliseconds(20);

}  // namespace

Supervisor::Supervisor(Settings settings) : settings_(std::move(settings)) {
  for (const std::string& complaint : settings_.complaints) warn(complaint + ".");
  thread_ = std::thread([this] {
    try {
      run();
    } catch (const std::exception& error) {
      fail(std::string("Plugins are off: ") + error.what() + ".");
    }
    gaveUp_ = true;
  });
}

Supervisor::~Supervisor() {
  stopping_ = true;
  lost();
  thread_.join();
}

void Supervisor::run() {
  std::deque<Deadline> crashes;
  while (!stopping_) {
    const std::string ending = join() ? "of the debug session went away" : runHost();
    const std::string plugin = output_.hostEnded();
    if (stopping_) return output_.print(settings_.folder / "host" / ("last-words." + std::to_string(hostId_) + ".log"));
    hostId_ = 0;
    restarted_ = true;
    // No plugin is to blame for a kill from outside.
    const bool blamed = !plugin.empty() && ending != "was killed by signal 9";
    const std::string blame = blamed ? "The last plugin to run was " + plugin : "";
    crashes.push_back(Clock::now());
    while (Clock::now() - crashes.front() > crashMemory) crashes.pop_front();
    if (crashes.size() > settings_.restarts) {
      throw std::runtime_error("the host " + ending + ", and has been restarted " + std::to_string(settings_.restarts) + " times in five minutes" +
                               (blamed ? ". " + blame : ""));
    }
    fail("The host " + ending + ". It is being restarted." + (blamed ? " " + blame + "." : ""));
  }
}

bool Supervisor::join() {
  KeyValues session(settings_.folder / "intercept_events.session");
  const auto port = static_cast<uint16_t>(session.positive("port", 0));
  Socket socket = port ? connectWithSecret(port, session.text("secret"), after(seconds(3))) : Socket();
  if (!socket) return false;
  try {
    lend(greetHost(std::move(socket), settings_.useMemory, after(seconds(10))));
    return true;
  } catch (const std::runtime_error& error) {
    warn(std::string("Cannot join the debug session: ") + error.what() + ".");
    return false;
  }
}

Path Supervisor::nodeProgram() const {
#ifdef _WIN32
  const Path name = "node.exe";
#else
  const Path name = "node";
#endif
  if (!settings_.node.empty()) return settings_.folder / std::filesystem::u8path(settings_.node);
  const Path bundled = settings_.folder / "host" / name;
  return std::filesystem::exists(bundled) ? bundled : name;
}

std::string Supervisor::runHost() {
  const Path script = settings_.folder / "host" / "host.js";
  if (!std::filesystem::exists(script)) throw std::runtime_error(script.u8string() + " is missing");
  Socket listener = Socket::listen(0);
  if (!listener) throw std::runtime_error("cannot listen on the loopback interface");
  const std::string secret = randomToken();
  const std::map<std::string, std::string> environment{
      {"INTERCEPT_EVENTS_PORT", std::to_string(listener.port())},
      {"INTERCEPT_EVENTS_SECRET", secret},
      {"INTERCEPT_EVENTS_RESTARTED", restarted_ ? "1" : "0"},
      // Lets an editor's executable serve as Node.
      {"ELECTRON_RUN_AS_NODE", "1"},
  };
  std::optional<Process> host;
  try {
    host.emplace(nodeProgram(), script, environment, output_.pipe());
  } catch (const std::runtime_error& error) {
    throw std::runtime_error("cannot start Node.js (" + nodeProgram().u8string() + "): " + error.what() +
                             ". Install Node.js 20 or newer, or set node=<its path> in intercept_events.cfg");
  }
  hostId_ = host->id();
  const Deadline deadline = after(startLimit);
  Socket socket = acceptWithSecret(listener, secret, [&] {
    output_.read();
    return !stopping_ && !host->ending() && Clock::now() < deadline;
  });
  listener = Socket();
  if (!socket) return host->ending().value_or("hung") + " before it connected";
  try {
    lend(greetHost(std::move(socket), settings_.useMemory, deadline));
  } catch (const VersionMismatch&) {
    throw;
  } catch (const std::runtime_error&) {
    return waitForEnding(*host, milliseconds(200)) + " before it connected";
  }
  if (!stopping_) return waitForEnding(*host, milliseconds(200));
  // `missionEnded` and `unload` each get the limit, which a reload may have changed. A hung host ends itself sooner.
  return waitForEnding(*host, 2 * Settings(settings_.folder).unloadLimit + seconds(3));
}

std::string Supervisor::waitForEnding(Process& host, Clock::duration patience) {
  for (const Deadline deadline = after(patience); !host.ending() && Clock::now() < deadline;) {
    output_.read();
    std::this_thread::sleep_for(milliseconds(2));
  }
  return host.ending().value_or("hung and was ended");
}

void Supervisor::lend(std::unique_ptr<Channel> channel) {
  std::unique_lock lock(mutex_);
  if (stopping_) return;
  ready_ = std::move(channel);
  lent_ = hasChannel_ = true;
  while (!changed_.wait_for(lock, betweenReads, [this] { return !lent_; })) {
    lock.unlock();
    output_.read();
    lock.lock();
  }
  ready_.reset();
}

std::unique_ptr<Channel> Supervisor::takeChannel() {
  if (!hasChannel_) return nullptr;
  const std::lock_guard lock(mutex_);
  hasChannel_ = false;
  return std::move(ready_);
}

void Supervisor::lost() {
  const std::lock_guard lock(mutex_);
  lent_ = false;
  changed_.notify_all();
}

// Several mods may write to the one log.
void Supervisor::note(const std::string& level, const std::string& text) {
  output_.add(logPrefix + level + ": " + settings_.folder.filename().u8string() + ": " + text);
}

}  // namespace intercept_events
