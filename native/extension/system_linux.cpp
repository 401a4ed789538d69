#include <dlfcn.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <system_error>
#include <vector>

#include "extension/system.h"

namespace intercept_events {

Path libraryFolder() {
  Dl_info library{};
  dladdr(reinterpret_cast<void*>(&libraryFolder), &library);
  return std::filesystem::absolute(library.dli_fname).parent_path();
}

Pipe::Pipe() {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) return;
  fcntl(ends[0], F_SETFL, O_NONBLOCK);
  fcntl(ends[0], F_SETPIPE_SZ, capacity);
  reading_ = ends[0];
  writing_ = ends[1];
}

Pipe::~Pipe() {
  if (reading_ == -1) return;
  close(static_cast<int>(reading_));
  close(static_cast<int>(writing_));
}

size_t Pipe::read(char* data, size_t size) const {
  const ssize_t count = ::read(static_cast<int>(reading_), data, size);
  return count > 0 ? static_cast<size_t>(count) : 0;
}

Process::Process(const Path& program, const Path& script, const std::map<std::string, std::string>& environment, const Pipe& output) {
  std::vector<std::string> variables;
  for (const auto& [name, value] : environment) variables.push_back(name + "=" + value);
  for (char** variable = environ; *variable; variable++) {
    const std::string inherited = *variable;
    if (!environment.count(inherited.substr(0, inherited.find('=')))) variables.push_back(inherited);
  }
  std::vector<char*> pointers;
  for (std::string& variable : variables) pointers.push_back(variable.data());
  pointers.push_back(nullptr);
  std::string programText = program.string();
  std::string scriptText = script.string();
  std::string option = hostOption;
  char* arguments[] = {programText.data(), option.data(), scriptText.data(), nullptr};

  // A server's console belongs to the game.
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    posix_spawn_file_actions_adddup2(&actions, static_cast<int>(output.writingEnd()), stream);
  }
  // A host that held the game's sockets would keep a server's ports taken after it has gone.
  posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
  pid_t child = 0;
  const int error = posix_spawnp(&child, arguments[0], &actions, nullptr, arguments, pointers.data());
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::runtime_error(std::generic_category().message(error));
  id_ = child;
}

Process::~Process() {
  if (ending()) return;
  kill(static_cast<pid_t>(id_), SIGKILL);
  while (waitpid(static_cast<pid_t>(id_), nullptr, 0) < 0 && errno == EINTR) {
  }
}

std::optional<std::string> Process::ending() {
  int status = 0;
  const pid_t ended = ending_ ? 0 : waitpid(static_cast<pid_t>(id_), &status, WNOHANG);
  if (ended < 0) ending_ = "ended";
  else if (ended > 0 && WIFSIGNALED(status)) ending_ = "was killed by signal " + std::to_string(WTERMSIG(status));
  else if (ended > 0) ending_ = "exited with code " + std::to_string(WEXITSTATUS(status));
  return ending_;
}

}  // namespace intercept_events
