#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string>

namespace intercept_events {

// Bytes from one writer to one reader. The other process may scribble on it, so no count in it is trusted.
struct Ring {
  static constexpr uint32_t capacity = 1 << 20;
  static constexpr long corrupt = -1;

  alignas(64) std::atomic<uint32_t> written;
  alignas(64) std::atomic<uint32_t> taken;
  // Set by a reader that is about to block on the socket, so that the writer sends a byte there.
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
};

struct SharedRings {
  char token[32];
  Ring toHost;
  Ring toGame;
};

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

 private:
  SharedMemory() = default;
  bool map(bool create, const std::string& token, const std::string& place);

  intptr_t handle_ = -1;
  SharedRings* rings_ = nullptr;
  std::string address_;
};

}  // namespace intercept_events
