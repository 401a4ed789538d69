#include "extension/bridge.h"

#include <utility>

namespace intercept_events {
namespace {

constexpr auto spin = microseconds(500);
constexpr size_t mostBacklog = 8 << 20;
constexpr auto longestRest = seconds(30);
constexpr std::string_view notDelivered = "!";
// The sequence number of a message that gets no reply.
constexpr uint32_t unanswered = 0;

std::string sqfString(std::string_view text) {
  std::string quoted = "\"";
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

std::string millisecondsOf(Clock::duration time) {
  return std::to_string(std::chrono::duration_cast<milliseconds>(time).count()) + " ms";
}

}  // namespace

std::string_view Bridge::handle(std::string_view message) {
  if (message.size() < 4) return {};
  if (message.size() > mostFrameBytes) {
    supervisor_.fail("A message is past the limit of " + std::to_string(mostFrameBytes) + " bytes and was dropped.");
    if (message[2] == 'r' && depth_ > 0) abandon();
    return {};
  }
  switch (message[2]) {
    case 'c':
      if (responsive()) return converse(message, settings_.deadline);
      skipped_++;
      return {};
    case 'd':
    case 'g':
      return post(message);
    case 'r':
      return resume(message);
    case 'p':
      return poll(message);
    case 's':
      return responsive() ? converse(message, settings_.loadDeadline) : std::string_view();
    case 'i':
      return idleness();
    case '?':
      return status();
    default:
      return {};
  }
}

bool Bridge::catchUp() {
  if (!channel_) {
    if (!(channel_ = supervisor_.takeChannel())) return false;
    fresh_ = true;
  }
  // On a socket each look costs a system call, so there it waits for a reason.
  if (channel_->usesMemory() || stalledSince_) {
    while (const auto frame = channel_->poll()) absorb(*frame);
  }
  const bool hung = stalledSince_ && !patient_ && Clock::now() - *stalledSince_ > settings_.hangLimit;
  if (hung || !channel_->open()) disconnect();
  return channel_ != nullptr;
}

bool Bridge::responsive() { return catchUp() && !stalledSince_ && (rest_ == Clock::duration::zero() || Clock::now() >= restUntil_); }

// A late reply ends up here too, and is dropped.
void Bridge::absorb(const Frame& frame) {
  if (frame.kind == Kind::wantFrame) {
    frameWanted_ = true;
    fresh_ = fresh_ || frame.text == "long";
  } else if (frame.kind == Kind::patience) {
    patient_ = frame.text == "endless";
  } else if (frame.kind == Kind::resumed) {
    stalledSince_.reset();
    frameWanted_ = true;
  }
}

void Bridge::disconnect() {
  channel_.reset();
  stalledSince_.reset();
  depth_ = 0;
  patient_ = false;
  rest_ = {};
  supervisor_.lost();
}

std::string_view Bridge::converse(std::string_view message, Clock::duration allowance) {
  if (depth_ == 0) allowance_ = allowance;
  return exchange(message);
}

std::string_view Bridge::resume(std::string_view message) {
  // At depth 0 this answers a request whose call was given up meanwhile.
  if (depth_ == 0 || !responsive()) return {};
  depth_--;
  return exchange(message);
}

std::string_view Bridge::exchange(std::string_view message) {
  const Deadline start = Clock::now();
  if (++sequence_ == unanswered) sequence_++;
  channel_->send({Kind::message, sequence_, message});
  while (const auto frame = channel_->receive(patient_ ? never : start + allowance_, spin)) {
    if (frame->sequence != sequence_ || (frame->kind != Kind::done && frame->kind != Kind::request)) {
      absorb(*frame);
      continue;
    }
    if (!patient_) allowance_ -= Clock::now() - start;
    if (frame->kind == Kind::request) depth_++;
    return frame->text;
  }
  if (channel_->open()) timedOut();
  else disconnect();
  return {};
}

void Bridge::abandon() {
  channel_->send({Kind::message, unanswered, R"(["a"])"});
  stalledSince_ = Clock::now();
  depth_ = 0;
}

// One late answer is forgiven as soon as the host catches up. A host that keeps being late is left alone for longer each time.
void Bridge::timedOut() {
  const Deadline now = Clock::now();
  const bool again = lastTimeout_ != Deadline() && now - std::max(lastTimeout_, restUntil_) < seconds(10);
  rest_ = again ? std::clamp<Clock::duration>(rest_ * 2, seconds(1), longestRest) : Clock::duration::zero();
  restUntil_ = now + rest_;
  lastTimeout_ = now;
  abandon();
  supervisor_.warn("The host missed its deadline, so the game went on. Events are skipped until it has caught up" +
                   (again ? ", and for " + millisecondsOf(rest_) + " at least." : "."));
}

std::string_view Bridge::post(std::string_view message) {
  const bool connected = catchUp();
  if (connected && channel_->backlog() < mostBacklog) {
    channel_->post({Kind::message, unanswered, message});
    return {};
  }
  if (message[2] == 'd') (connected ? dropped_ : skipped_)++;
  return connected ? notDelivered : std::string_view();
}

void Bridge::reportLosses() {
  // Without a host for good, the one line that said so is enough.
  if ((skipped_ == 0 && dropped_ == 0) || supervisor_.gaveUp() || Clock::now() < nextReport_) return;
  nextReport_ = after(seconds(5));
  if (dropped_ > 0) {
    supervisor_.warn("The deferred queue was full; events dropped: " + std::to_string(std::exchange(dropped_, 0)) + ".");
  }
  if (skipped_ > 0) {
    supervisor_.warn("The host was not ready; events skipped: " + std::to_string(std::exchange(skipped_, 0)) + ".");
  }
}

std::string_view Bridge::poll(std::string_view message) {
  if (catchUp()) {
    // A frame never starts inside a call, so the script that was serving one has died.
    if (depth_ > 0) abandon();
    channel_->checkSocket();
    while (const auto frame = channel_->poll()) absorb(*frame);
  }
  const bool ready = responsive();
  reportLosses();
  const bool wanted = ready && (fresh_ || frameWanted_);
  // A host that prints all the time must still get its frames.
  const bool hostsTurn = std::exchange(gaveLines_, false) && wanted;
  if (const auto lines = hostsTurn ? std::vector<std::string>() : supervisor_.output().take(); !lines.empty()) {
    gaveLines_ = true;
    reply_ = "[[],[],[";
    for (const std::string& line : lines) reply_ += sqfString(line) + ",";
    reply_.back() = ']';
    return reply_ += "]";
  }
  if (!wanted) return {};
  frameWanted_ = false;
  return converse(message, std::exchange(fresh_, false) ? settings_.loadDeadline : settings_.deadline);
}

std::string_view Bridge::idleness() {
  const std::string_view answer = responsive() ? converse(R"(["i"])", settings_.loadDeadline) : std::string_view();
  changing_ = answer == "changing";
  supervisor_.output().read();
  return answer.empty() && supervisor_.output().hasLines() ? "frame" : answer;
}

std::string_view Bridge::status() {
  if (changing_) idleness();
  const bool ready = responsive();
  const std::string state = changing_ ? "starting" : ready ? "ready" : channel_ ? "stalled" : supervisor_.gaveUp() ? "off" : "starting";
  const std::string transport = !channel_ ? "" : channel_->usesMemory() ? "memory" : "tcp";
  return reply_ = "[" + sqfString(state) + "," + sqfString(transport) + "," + sqfString(std::to_string(supervisor_.hostId())) + "]";
}

}  // namespace intercept_events
