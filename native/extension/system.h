#pragma once

#include <cstdint>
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

// What a process writes its standard output and errors to.
class Pipe {
 public:
  Pipe();
  Pipe(const Pipe&) = delete;
  ~Pipe();

  // Never blocks. Gives the number of bytes.
  size_t read(char* data, size_t size) const;
  // -1 if the system had no pipe to give.
  intptr_t writingEnd() const { return writing_; }

 private:
  static constexpr int capacity = 1 << 20;
  intptr_t reading_ = -1;
  intptr_t writing_ = -1;
};

class Process {
 public:
  // A bare name is looked up on PATH. Throws std::runtime_error with the system's reason.
  Process(const Path& program, const Path& script, const std::map<std::string, std::string>& environment, const Pipe& output);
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
