#include <windows.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "extension/system.h"

namespace intercept_events {
namespace {

constexpr DWORD longestPath = 32768;

std::wstring environmentBlock(const std::map<std::string, std::string>& added) {
  std::wstring block;
  for (const auto& [name, value] : added) block += std::filesystem::u8path(name + "=" + value).wstring() + L'\0';
  wchar_t* inherited = GetEnvironmentStringsW();
  for (const wchar_t* variable = inherited; variable && *variable; variable += wcslen(variable) + 1) {
    const std::wstring text = variable;
    if (!added.count(Path(text.substr(0, text.find(L'='))).u8string())) block += text + L'\0';
  }
  FreeEnvironmentStringsW(inherited);
  return block + L'\0';
}

}  // namespace

Path libraryFolder() {
  HMODULE library = nullptr;
  const DWORD flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
  GetModuleHandleExW(flags, reinterpret_cast<LPCWSTR>(&libraryFolder), &library);
  std::wstring path(longestPath, L'\0');
  path.resize(GetModuleFileNameW(library, path.data(), longestPath));
  return Path(path).parent_path();
}

Pipe::Pipe() {
  HANDLE reading = nullptr;
  HANDLE writing = nullptr;
  if (!CreatePipe(&reading, &writing, nullptr, capacity)) return;
  SetHandleInformation(writing, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  reading_ = reinterpret_cast<intptr_t>(reading);
  writing_ = reinterpret_cast<intptr_t>(writing);
}

Pipe::~Pipe() {
  if (reading_ == -1) return;
  CloseHandle(reinterpret_cast<HANDLE>(reading_));
  CloseHandle(reinterpret_cast<HANDLE>(writing_));
}

size_t Pipe::read(char* data, size_t size) const {
  const auto pipe = reinterpret_cast<HANDLE>(reading_);
  DWORD count = 0;
  if (reading_ == -1 || !PeekNamedPipe(pipe, nullptr, 0, nullptr, &count, nullptr) || count == 0) return 0;
  return ReadFile(pipe, data, std::min(count, static_cast<DWORD>(size)), &count, nullptr) ? count : 0;
}

Process::Process(const Path& program, const Path& script, const std::map<std::string, std::string>& environment, const Pipe& output) {
  // A Windows path cannot hold a quote, so quoting needs no escapes.
  std::wstring command = L"\"" + Path(program).make_preferred().wstring() + L"\" " + Path(hostOption).wstring() + L" \"" + script.wstring() + L"\"";
  std::wstring variables = environmentBlock(environment);
  STARTUPINFOEXW startup{};
  startup.StartupInfo.cb = sizeof startup;
  startup.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
  HANDLE pipe = startup.StartupInfo.hStdOutput = startup.StartupInfo.hStdError = reinterpret_cast<HANDLE>(output.writingEnd());
  // The pipe is all that it inherits: a host that held the game's sockets would keep a server's ports taken.
  SIZE_T size = 0;
  InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
  std::vector<char> attributes(size);
  startup.lpAttributeList = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(attributes.data());
  const bool inherits = InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &size) &&
                        UpdateProcThreadAttribute(startup.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, &pipe, sizeof pipe, nullptr, nullptr);
  PROCESS_INFORMATION started{};
  const DWORD flags = CREATE_NO_WINDOW | CREATE_UNICODE_ENVIRONMENT | EXTENDED_STARTUPINFO_PRESENT;
  const bool runs = CreateProcessW(nullptr, command.data(), nullptr, nullptr, inherits, flags, variables.data(), nullptr, &startup.StartupInfo, &started);
  const DWORD error = GetLastError();
  DeleteProcThreadAttributeList(startup.lpAttributeList);
  if (!runs) {
    const bool missing = error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND;
    throw std::runtime_error(missing ? "No such file or directory" : "Windows error " + std::to_string(error));
  }
  CloseHandle(started.hThread);
  handle_ = started.hProcess;
  id_ = static_cast<long>(started.dwProcessId);
}

Process::~Process() {
  if (!ending() && TerminateProcess(handle_, 1)) WaitForSingleObject(handle_, 5000);
  CloseHandle(handle_);
}

std::optional<std::string> Process::ending() {
  DWORD code = 0;
  if (!ending_ && WaitForSingleObject(handle_, 0) == WAIT_OBJECT_0 && GetExitCodeProcess(handle_, &code)) {
    ending_ = "exited with code " + std::to_string(code);
  }
  return ending_;
}

}  // namespace intercept_events
