#pragma once

#include "channel/frames.h"
#include "channel/shared_memory.h"
#include "channel/socket.h"

namespace intercept_events {

enum class Side { game, host };

// Frames in both directions, for one thread at a time. They go through the socket or, once there is some,
// through shared memory; the socket then only wakes a sleeper and tells when the other process has died.
class Channel {
 public:
  explicit Channel(Socket socket) : socket_(std::move(socket)) {}

  void useMemory(std::unique_ptr<SharedMemory> memory, Side side);
  bool usesMemory() const { return memory_ != nullptr; }
  bool open() const { return open_; }
  const Socket& socket() const { return socket_; }
  const Bell* bell() const { return memory_ && memory_->bell() ? &memory_->bell() : nullptr; }

  // Never blocks: what does not fit waits here until a later call.
  void send(const Frame& frame) { write(frame, Urgency::now); }
  // The same, but makes no system call for a reader that will soon look by itself. The order of frames is kept.
  void post(const Frame& frame) { write(frame, Urgency::soon); }
  size_t backlog() const { return outgoing_.size() - flushed_; }
  void flush(Deadline deadline);

  // A frame is valid until the next is asked for.
  std::optional<Frame> poll();
  // Spins for at most `spin`, then sleeps. Gives nothing at the deadline or when the channel closes.
  std::optional<Frame> receive(Deadline deadline, Clock::duration spin);

  // Asks for the socket or the bell to become readable with the next bytes. False if some are here already.
  bool requestWakeUp(uint32_t how);
  void cancelWakeUp();
  // To be called after such a wake-up, and now and then to notice a death. Costs a system call.
  void checkSocket();

 private:
  enum class Urgency { now, soon };

  void write(const Frame& frame, Urgency urgency);
  void writeSome(Urgency urgency = Urgency::now);
  void wakeReader(Urgency urgency);

  Socket socket_;
  std::unique_ptr<SharedMemory> memory_;
  Ring* inbound_ = nullptr;
  Ring* outbound_ = nullptr;
  FrameReader incoming_;
  std::string outgoing_;
  size_t flushed_ = 0;
  bool open_ = true;
  bool wokeReader_ = false;
};

}  // namespace intercept_events
