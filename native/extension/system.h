#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace intercept_events {

using Path = std::filesystem::path;

// The folder that this library was loaded from.
Path libraryFolder();

// Should Node's inspector be opened, its address is not served to whoever asks.
constexpr char hostOption[] = "--inspect-publish-uid=stderr";

class Process {
 public:
  // A bare name is looked up on PATH. Throws std::runtime_error with the system's reason.
  Process(const Path& program, const Path& script, const std::map<std::string, std::string>& environment);
  Process(const Process&) = delete;
  // Kills it if it still runs.
  ~Process();

  long id() const { return id_; }
  // How it ended, such as "exited with code 1", once it has.
  std::optional<std::string> ending();

 private:
  long id_ = 0;
  [[maybe_unused]] void* handle_ = nullptr;
  std::optional<std::string> ending_;
};

}  // namespace intercept_events
