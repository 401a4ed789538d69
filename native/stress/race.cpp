// race <seed> <rounds>: the channel and the supervisor, with each side on a thread, for ThreadSanitizer.

#include <poll.h>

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

void postToReaderThatLooks() {
  auto memory = SharedMemory::create();
  Channel game{Socket()};
  Channel host{Socket()};
  host.useMemory(SharedMemory::open(memory->address()), Side::host);
  game.useMemory(std::move(memory), Side::game);
  require(host.bell(), "the host finds the bell");
  const auto rings = [&](uint32_t how, size_t size) {
    const std::string text(size, 'x');
    host.bell()->silence();
    require(host.requestWakeUp(how), "the ring is empty");
    game.post({Kind::message, 0, text});
    require(host.poll().value().text == text, "a posted frame arrives");
    pollfd bell{host.bell()->handle(), POLLIN, 0};
    return poll(&bell, 1, 0) == 1;
  };
  require(rings(Ring::onBell, 10), "a post wakes a reader that does not look");
  require(!rings(Ring::onBell | Ring::looksByItself, 10), "a post leaves a reader that looks asleep");
  require(rings(Ring::onBell | Ring::looksByItself, Ring::capacity / 8), "a ring that fills up wakes any reader");
}

// Sleeps as the host's event loop does, but never takes the looks that it promises: a waiting call must not depend on them.
std::optional<Frame> receiveAsleep(Dice& dice, Channel& channel) {
  const Bell* bell = dice.oneIn(3) ? nullptr : channel.bell();
  pollfd sources[] = {{static_cast<int>(channel.socket().handle()), POLLIN, 0}, {bell ? bell->handle() : -1, POLLIN, 0}};
  while (channel.open()) {
    if (const auto frame = channel.poll()) return frame;
    if (bell) bell->silence();
    if (channel.requestWakeUp((bell ? Ring::onBell : Ring::onSocket) | (dice.oneIn(2) ? Ring::looksByItself : 0))) poll(sources, 2, -1);
    channel.cancelWakeUp();
    channel.checkSocket();
  }
  return {};
}

void echoForAWhile(Dice& dice, Socket socket) {
  try {
    const auto channel = greetGame(std::move(socket), protocolVersion, after(seconds(10)));
    while (const auto frame = dice.oneIn(2) ? receiveAsleep(dice, *channel) : channel->receive(never, microseconds(dice.below(100)))) {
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
  postToReaderThatLooks();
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
      require(!reply.empty() || callExtension(R"(["?"])").find("stalled") == std::string::npos, "no wake-up is lost");
      answered += !reply.empty();
      if (dice.oneIn(5)) callExtension(dice.oneIn(2) ? R"(["d"])" : R"(["p"])");
    }
    require(answered > rounds / 2, "most calls are answered");
    std::printf("%s: %d calls, %d answered\n", transport, rounds, answered);
  }
}
