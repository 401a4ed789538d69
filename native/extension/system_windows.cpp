#include <windows.h>

#include <stdexcept>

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

Process::Process(const Path& program, const Path& script, const std::map<std::string, std::string>& environment) {
  // A Windows path cannot hold a quote, so quoting needs no escapes.
  std::wstring command = L"\"" + Path(program).make_preferred().wstring() + L"\" " + Path(hostOption).wstring() + L" \"" + script.wstring() + L"\"";
  std::wstring variables = environmentBlock(environment);
  STARTUPINFOW startup{};
  startup.cb = sizeof startup;
  PROCESS_INFORMATION started{};
  const DWORD flags = CREATE_NO_WINDOW | CREATE_UNICODE_ENVIRONMENT;
  if (!CreateProcessW(nullptr, command.data(), nullptr, nullptr, FALSE, flags, variables.data(), nullptr, &startup, &started)) {
    const DWORD error = GetLastError();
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
