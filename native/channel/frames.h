#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>

namespace intercept_events {

// docs/wire-format.md describes each of these. runtime/wire/protocol.ts has the same numbers.
constexpr int protocolVersion = 1;
enum class Kind : uint8_t { hello, message, done, request, resumed, wantFrame, patience };

constexpr size_t mostFrameBytes = 64 << 20;

struct Frame {
  Kind kind;
  uint32_t sequence;
  std::string_view text;
};

struct FrameHeader {
  uint32_t size;
  uint32_t sequence;
  uint32_t kind;
};

inline void appendFrame(std::string& bytes, const Frame& frame) {
  const FrameHeader header{static_cast<uint32_t>(frame.text.size()), frame.sequence, static_cast<uint32_t>(frame.kind)};
  bytes.append(reinterpret_cast<const char*>(&header), sizeof header).append(frame.text);
}

// Cuts a stream of bytes into frames.
class FrameReader {
 public:
  static constexpr size_t roomSize = 64 << 10;

  // Where the next `roomSize` bytes may go. This ends the life of the frames given so far.
  char* room() {
    if (start_ > 0) {
      std::memmove(bytes_.data(), bytes_.data() + start_, end_ - start_);
      end_ -= start_;
      start_ = 0;
    }
    if (end_ == 0 && bytes_.size() > 16 * roomSize) std::string().swap(bytes_);
    if (bytes_.size() < end_ + roomSize) bytes_.resize(end_ + roomSize);
    return bytes_.data() + end_;
  }

  void filled(size_t count) { end_ += count; }

  std::optional<Frame> next() {
    FrameHeader header;
    if (corrupt_ || end_ - start_ < sizeof header) return {};
    std::memcpy(&header, bytes_.data() + start_, sizeof header);
    corrupt_ = header.size > mostFrameBytes || header.kind > static_cast<uint32_t>(Kind::patience);
    if (corrupt_ || end_ - start_ - sizeof header < header.size) return {};
    const std::string_view text(bytes_.data() + start_ + sizeof header, header.size);
    start_ += sizeof header + header.size;
    return Frame{static_cast<Kind>(header.kind), header.sequence, text};
  }

  bool corrupt() const { return corrupt_; }

 private:
  std::string bytes_;
  size_t start_ = 0;
  size_t end_ = 0;
  bool corrupt_ = false;
};

}  // namespace intercept_events
