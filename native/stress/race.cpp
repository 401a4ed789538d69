// race <seed> <rounds>: the channel and the supervisor, with each side on a thread, for ThreadSanitizer.

#include "stress/fixture.h"

using namespace intercept_events;

namespace {

// The sanitizer cannot tell that two mappings are the same memory, so here both sides share one ring.
void streamThroughRing(unsigned seed, size_t total) {
  const auto ring = std::make_unique<Ring>();
  const std::string sent = Dice(seed).bytes(total);
  std::thread writer([&] {
    Dice dice(seed + 1);
    for (size_t at = 0; at < total;) at += static_cast<size_t>(ring->write(sent.data() + at, std::min(dice.size(), total - at)));
  });
  Dice dice(seed + 2);
  std::string received(total, '\0');
  for (size_t at = 0; at < total;) at += static_cast<size_t>(ring->read(received.data() + at, std::min(dice.size(), total - at)));
  writer.join();
  require(received == sent, "the ring keeps every byte in order");
}

void echoForAWhile(Dice& dice, Socket socket) {
  try {
    const auto channel = greetGame(std::move(socket), protocolVersion, after(seconds(10)));
    while (const auto frame = channel->receive(never, microseconds(dice.below(100)))) {
      if (dice.oneIn(200)) return;
      if (frame->sequence != 0) channel->send({Kind::done, frame->sequence, frame->text});
    }
  } catch (const std::runtime_error&) {
    // The game's side ended during the greeting.
  }
}

}  // namespace

int main(int argc, char** argv) {
  require(argc == 3, "a seed and a number of rounds are given");
  const auto seed = static_cast<unsigned>(std::atoi(argv[1]));
  const int rounds = std::atoi(argv[2]);
  streamThroughRing(seed, 3 * Ring::capacity);
  Dice dice(seed);
  Dice hostDice(seed + 1);
  for (const char* transport : {"memory", "tcp"}) {
    configure(transport, 20000);
    const ThreadHost host([&](Socket socket) { echoForAWhile(hostDice, std::move(socket)); });
    greetExtension();
    int answered = 0;
    for (int round = 0; round < rounds; round++) {
      while (callExtension(R"(["?"])").find("starting") != std::string::npos) std::this_thread::yield();
      const std::string message = R"(["c",)" + std::to_string(round) + std::string(dice.size() % 9000, 'x');
      const std::string reply = callExtension(message);
      require(reply.empty() || reply == message, "a reply belongs to its call");
      answered += !reply.empty();
      if (dice.oneIn(5)) callExtension(dice.oneIn(2) ? R"(["d"])" : R"(["p"])");
    }
    require(answered > rounds / 2, "most calls are answered");
    std::printf("%s: %d calls, %d answered\n", transport, rounds, answered);
  }
}
