// fuzz <seed> <rounds>: random calls into the extension while its host sends random frames and spoils the channel.

#include <vector>

#include "stress/fixture.h"

using namespace intercept_events;

namespace {

// Whole frames come out as they went in, however the stream is cut; after spoilt bytes, anything but a crash will do.
void fuzzFraming(Dice& dice) {
  std::vector<std::string> texts(dice.below(8));
  std::string stream;
  for (std::string& text : texts) appendFrame(stream, {Kind::message, 1, text = dice.bytes(dice.size())});
  const bool spoilt = !stream.empty() && dice.oneIn(2);
  if (spoilt) stream[dice.below(std::min<size_t>(stream.size(), 40))] = dice.bytes(1)[0];
  FrameReader reader;
  std::vector<std::string> received;
  for (size_t at = 0; at < stream.size();) {
    const size_t count = stream.copy(reader.room(), std::min(dice.size() + 1, FrameReader::roomSize), at);
    reader.filled(count);
    at += count;
    while (const auto frame = reader.next()) received.emplace_back(frame->text);
  }
  require(spoilt || received == texts, "frames survive any cut");
}

void spoil(Dice& dice, Channel& channel, SharedRings* rings) {
  const std::string garbage = dice.bytes(dice.size() + 1);
  if (!rings) return void(channel.socket().write(garbage.data(), garbage.size()));
  Ring& ring = dice.oneIn(2) ? rings->toGame : rings->toHost;
  if (dice.oneIn(2)) ring.write(garbage.data(), garbage.size());
  else if (dice.oneIn(3)) ring.sleeping = static_cast<uint32_t>(dice.below(16));
  else (dice.oneIn(2) ? ring.written : ring.taken) += static_cast<uint32_t>(dice.below(size_t{1} << dice.below(32)));
}

void serveBadly(Dice& dice, Socket socket) {
  Channel channel(std::move(socket));
  const auto hello = channel.receive(after(seconds(5)), {});
  if (!hello) return;
  auto memory = SharedMemory::open(std::string(hello->text));
  SharedRings* rings = memory ? &memory->rings() : nullptr;
  channel.send({Kind::hello, protocolVersion, memory ? "memory" : "socket"});
  if (memory) channel.useMemory(std::move(memory), Side::host);
  while (const auto frame = channel.receive(after(milliseconds(20)), {})) {
    const uint32_t sequence = frame->sequence;
    if (dice.oneIn(300)) spoil(dice, channel, rings);
    if (dice.oneIn(10)) channel.send({static_cast<Kind>(dice.below(7)), sequence - static_cast<uint32_t>(dice.below(2)), dice.bytes(dice.size())});
    if (frame->text == R"(["a"])") channel.send({Kind::resumed, 0, ""});
    else if (!dice.oneIn(500)) channel.send({dice.oneIn(4) ? Kind::request : Kind::done, sequence, dice.bytes(dice.size())});
  }
}

// Gives whether the host's answer came back.
bool fuzzExports(Dice& dice) {
  const auto size = static_cast<unsigned>(dice.oneIn(3) ? dice.below(12) : dice.below(10241));
  const std::string noise = dice.bytes(dice.size());
  if (dice.oneIn(20)) {
    std::vector<char> output(size);
    const char* arguments[] = {dice.oneIn(4) ? nullptr : noise.c_str(), nullptr};
    const char* functions[] = {nullptr, "hello", noise.c_str()};
    RVExtensionArgs(output.data(), size, functions[dice.below(3)], dice.oneIn(4) ? nullptr : arguments, static_cast<unsigned>(dice.below(3)));
    RVExtensionVersion(output.data(), size);
    RVExtension(output.data(), size, nullptr);
    RVExtension(nullptr, size, noise.c_str());
    return false;
  }
  const char operation = "cccdgrrpsi?mmx"[dice.below(14)];
  const std::string start = std::string("[\"") + operation + '"';
  return !callExtension(operation == 'x' ? noise : operation == 'm' ? start + "]" : start + noise, size).empty() && operation == 'c';
}

}  // namespace

int main(int argc, char** argv) {
  require(argc == 3, "a seed and a number of rounds are given");
  const auto seed = static_cast<unsigned>(std::atoi(argv[1]));
  const int rounds = std::atoi(argv[2]);
  Dice dice(seed);
  Dice hostDice(seed + 1);
  for (int round = 0; round < rounds / 10; round++) fuzzFraming(dice);
  for (const char* transport : {"memory", "tcp"}) {
    configure(transport, 3);
    const ThreadHost host([&](Socket socket) { serveBadly(hostDice, std::move(socket)); });
    int answered = 0;
    for (int round = 0; round < rounds; round++) {
      // A fresh start, since the extension leaves a host that keeps being late alone.
      if (round % 200 == 0) {
        callExtension(R"(["q"])");
        greetExtension();
      }
      while (callExtension(R"(["?"])").find("starting") != std::string::npos) std::this_thread::yield();
      answered += fuzzExports(dice);
    }
    require(answered > 0, "calls reach the host");
    std::printf("%s: %d calls, %d answered\n", transport, rounds, answered);
  }
}
