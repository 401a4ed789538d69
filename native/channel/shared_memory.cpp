#include "channel/shared_memory.h"

#include "channel/socket.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace intercept_events {

constexpr size_t tokenSize = sizeof SharedRings::token;

#ifdef _WIN32
bool SharedMemory::map(bool create, const std::string& token, const std::string&) {
  const std::string name = "Local\\intercept_events_" + token;
  const HANDLE mapping = create ? CreateFileMappingA(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE, 0, sizeof(SharedRings), name.c_str())
                                : OpenFileMappingA(FILE_MAP_WRITE, FALSE, name.c_str());
  if (!mapping) return false;
  handle_ = reinterpret_cast<intptr_t>(mapping);
  rings_ = static_cast<SharedRings*>(MapViewOfFile(mapping, FILE_MAP_WRITE, 0, 0, sizeof(SharedRings)));
  address_ = token;
  return rings_ != nullptr;
}

SharedMemory::~SharedMemory() {
  if (rings_) UnmapViewOfFile(rings_);
  if (handle_ != -1) CloseHandle(reinterpret_cast<HANDLE>(handle_));
}
#else
bool SharedMemory::map(bool create, const std::string& token, const std::string& place) {
  if (!create && place.rfind("/proc/", 0) != 0) return false;
  const int file = create ? memfd_create("intercept_events", MFD_CLOEXEC) : ::open(place.c_str(), O_RDWR | O_CLOEXEC);
  handle_ = file;
  struct stat status {};
  if (file < 0 || (create && ftruncate(file, sizeof(SharedRings)) != 0)) return false;
  if (fstat(file, &status) != 0 || status.st_size != sizeof(SharedRings)) return false;
  void* view = mmap(nullptr, sizeof(SharedRings), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (view == MAP_FAILED) return false;
  rings_ = static_cast<SharedRings*>(view);
  address_ = token + "/proc/" + std::to_string(getpid()) + "/fd/" + std::to_string(file);
  return true;
}

SharedMemory::~SharedMemory() {
  if (rings_) munmap(rings_, sizeof(SharedRings));
  if (handle_ != -1) close(static_cast<int>(handle_));
}
#endif

std::unique_ptr<SharedMemory> SharedMemory::create() {
  std::unique_ptr<SharedMemory> memory(new SharedMemory);
  const std::string token = randomToken();
  if (!memory->map(true, token, "")) return nullptr;
  token.copy(memory->rings_->token, tokenSize);
  memory->rings_->bell = memory->bell_.create();
  return memory;
}

std::unique_ptr<SharedMemory> SharedMemory::open(const std::string& address) {
  std::unique_ptr<SharedMemory> memory(new SharedMemory);
  const std::string token = address.substr(0, tokenSize);
  const std::string place = address.substr(token.size());
  if (token.size() < tokenSize || !memory->map(false, token, place)) return nullptr;
  // In another container the same path names another process's file.
  if (token.compare(0, tokenSize, memory->rings_->token, tokenSize) != 0) return nullptr;
  if (const int bell = memory->rings_->bell) memory->bell_.open(place.substr(0, place.rfind('/') + 1) + std::to_string(bell));
  return memory;
}

}  // namespace intercept_events
