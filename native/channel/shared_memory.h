#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string>

#include "channel/bell.h"

namespace intercept_events {

// Bytes from one writer to one reader. The other process may scribble on it, so no count in it is trusted.
struct Ring {
  static constexpr uint32_t capacity = 1 << 20;
  static constexpr long corrupt = -1;
  // The bits of `sleeping`. A reader that looks by itself needs no waking for what can wait a moment.
  static constexpr uint32_t onSocket = 1;
  static constexpr uint32_t onBell = 2;
  static constexpr uint32_t looksByItself = 4;

  alignas(64) std::atomic<uint32_t> written;
  // Where the writer last ran, counted from 1.
  std::atomic<uint32_t> writersCore;
  alignas(64) std::atomic<uint32_t> taken;
  // Set by a reader that is about to sleep, so that the writer wakes it.
  alignas(64) std::atomic<uint32_t> sleeping;
  alignas(64) char bytes[capacity];

  long write(const char* data, size_t size) {
    const uint32_t start = written.load(std::memory_order_relaxed);
    const uint32_t used = start - taken.load(std::memory_order_acquire);
    if (used > capacity) return corrupt;
    const auto count = static_cast<uint32_t>(std::min<size_t>(size, capacity - used));
    const uint32_t first = std::min(count, capacity - start % capacity);
    std::memcpy(bytes + start % capacity, data, first);
    std::memcpy(bytes, data + first, count - first);
    written.store(start + count);
    return count;
  }

  long read(char* data, size_t size) {
    const uint32_t start = taken.load(std::memory_order_relaxed);
    const uint32_t used = written.load() - start;
    if (used == 0 || used > capacity) return used == 0 ? 0 : corrupt;
    const auto count = static_cast<uint32_t>(std::min<size_t>(size, used));
    const uint32_t first = std::min(count, capacity - start % capacity);
    std::memcpy(data, bytes + start % capacity, first);
    std::memcpy(data + first, bytes, count - first);
    taken.store(start + count, std::memory_order_release);
    return count;
  }

  bool empty() const { return written.load() == taken.load(std::memory_order_relaxed); }
  bool fillingUp() const { return written.load(std::memory_order_relaxed) - taken.load(std::memory_order_relaxed) > capacity / 16; }
};

struct SharedRings {
  char token[32];
  // The number of the bell among the game's open files, or 0 if it has none.
  int32_t bell;
  Ring toHost;
  Ring toGame;
};

// A mod that is built again under a running game gets a host of another release, and only Linux would notice another size.
static_assert(offsetof(SharedRings, toHost) == 64 && sizeof(Ring) == 192 + Ring::capacity, "another layout needs another protocol");

// Memory that only the same user can open, and that goes with its last process however that ends.
class SharedMemory {
 public:
  // Both give null when they fail, as `open` does across Wine or a container.
  static std::unique_ptr<SharedMemory> create();
  static std::unique_ptr<SharedMemory> open(const std::string& address);
  SharedMemory(const SharedMemory&) = delete;
  ~SharedMemory();

  const std::string& address() const { return address_; }
  SharedRings& rings() const { return *rings_; }
  const Bell& bell() const { return bell_; }

 private:
  SharedMemory() = default;
  bool map(bool create, const std::string& token, const std::string& place);

  intptr_t handle_ = -1;
  SharedRings* rings_ = nullptr;
  std::string address_;
  Bell bell_;
};

}  // namespace intercept_events
