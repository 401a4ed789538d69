#include "channel/channel.h"

#include <thread>
#include <utility>

#if defined(__x86_64__) || defined(_M_X64)
#include <immintrin.h>
#endif

#ifdef _WIN32
#include <windows.h>
#else
#include <sched.h>
#endif

namespace intercept_events {
namespace {

// After this long the other side is probably waiting for this very core.
constexpr auto yieldAfter = microseconds(20);

void relax() {
#if defined(__x86_64__) || defined(_M_X64)
  _mm_pause();
#endif
}

uint32_t thisCore() {
#ifdef _WIN32
  return GetCurrentProcessorNumber() + 1;
#else
  return static_cast<uint32_t>(sched_getcpu() + 1);
#endif
}

}  // namespace

void Channel::useMemory(std::unique_ptr<SharedMemory> memory, Side side) {
  memory_ = std::move(memory);
  SharedRings& rings = memory_->rings();
  inbound_ = side == Side::game ? &rings.toGame : &rings.toHost;
  outbound_ = side == Side::game ? &rings.toHost : &rings.toGame;
}

void Channel::wakeReader(Urgency urgency) {
  const uint32_t how = outbound_->sleeping.load();
  if (how == 0 || (urgency == Urgency::soon && (how & Ring::looksByItself) && !outbound_->fillingUp())) return;
  const uint32_t latest = outbound_->sleeping.exchange(0);
  if (latest & Ring::onBell) memory_->bell().ring();
  else if (latest & Ring::onSocket) socket_.write("!", 1);
  wokeReader_ = true;
}

void Channel::writeSome(Urgency urgency) {
  while (open_ && backlog() > 0) {
    const char* data = outgoing_.data() + flushed_;
    const long count = outbound_ ? outbound_->write(data, backlog()) : socket_.write(data, backlog());
    if (count < 0) open_ = false;
    if (count <= 0) break;
    flushed_ += static_cast<size_t>(count);
    if (outbound_) wakeReader(urgency);
  }
  if (flushed_ < outgoing_.size() / 2) return;
  outgoing_.erase(0, flushed_);
  flushed_ = 0;
  if (outgoing_.empty() && outgoing_.capacity() > Ring::capacity) std::string().swap(outgoing_);
}

void Channel::write(const Frame& frame, Urgency urgency) {
  if (!open_) return;
  if (outbound_ && urgency == Urgency::now) outbound_->writersCore.store(thisCore(), std::memory_order_relaxed);
  appendFrame(outgoing_, frame);
  writeSome(urgency);
}

void Channel::flush(Deadline deadline) {
  if (backlog() == 0) return;
  const Deadline stopSpinning = after(milliseconds(5));
  while (open_ && backlog() > 0 && Clock::now() < deadline) {
    if (Clock::now() < stopSpinning) std::this_thread::yield();
    else std::this_thread::sleep_for(milliseconds(1));
    checkSocket();
    writeSome();
  }
}

std::optional<Frame> Channel::poll() {
  if (backlog() > 0) writeSome();
  for (;;) {
    if (const auto frame = incoming_.next()) return frame;
    if (incoming_.corrupt()) open_ = false;
    // What the other side wrote before it died still counts.
    if (incoming_.corrupt() || (inbound_ && inbound_->empty())) return {};
    char* room = incoming_.room();
    const long count = inbound_ ? inbound_->read(room, FrameReader::roomSize) : socket_.read(room, FrameReader::roomSize);
    if (count < 0) open_ = false;
    if (count <= 0) return {};
    incoming_.filled(static_cast<size_t>(count));
  }
}

std::optional<Frame> Channel::receive(Deadline deadline, Clock::duration spin) {
  // Spinning only holds up a side that needs this core, and one that is just waking is often given it.
  const bool mayShareCore = std::exchange(wokeReader_, false) || (inbound_ && inbound_->writersCore.load(std::memory_order_relaxed) == thisCore());
  for (const Deadline start = Clock::now();;) {
    const bool wasOpen = open_;
    if (const auto frame = poll()) return frame;
    const Deadline now = Clock::now();
    if (!wasOpen || now >= deadline) return {};
    if (now - start < spin) {
      if (mayShareCore || now - start > yieldAfter) std::this_thread::yield();
      else relax();
    } else if (open_ && requestWakeUp(Ring::onSocket)) {
      // Nothing signals that there is room to write again, so with a backlog the sleep is short.
      socket_.wait(Socket::Until::readable, backlog() > 0 ? std::min(deadline, now + microseconds(200)) : deadline);
      checkSocket();
    }
  }
}

bool Channel::requestWakeUp(uint32_t how) {
  if (!inbound_) return true;
  inbound_->sleeping.store(how);
  return inbound_->empty();
}

void Channel::cancelWakeUp() {
  if (inbound_) inbound_->sleeping.store(0);
}

void Channel::checkSocket() {
  char wakeUps[256];
  if (inbound_ && socket_.read(wakeUps, sizeof wakeUps) == Socket::closed) open_ = false;
}

}  // namespace intercept_events
