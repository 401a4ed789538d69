// Times the extension's C export, and the bare exchanges that it is compared with. Linux only.

#include <arpa/inet.h>
#include <dlfcn.h>
#include <immintrin.h>
#include <napi.h>
#include <netinet/tcp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <cstring>
#include <thread>
#include <vector>

namespace {

using Clock = std::chrono::steady_clock;
constexpr size_t outputSize = 10240;

// Every function takes (messages, count, idleMicroseconds), and gives the microseconds of each exchange.
struct Plan {
  explicit Plan(const Napi::CallbackInfo& call) : env(call.Env()), count(call[1].As<Napi::Number>().Uint32Value()), idle(call[2].As<Napi::Number>().Uint32Value()) {
    const auto given = call[0].As<Napi::Array>();
    for (uint32_t index = 0; index < given.Length(); index++) messages.push_back(given.Get(index).As<Napi::String>());
  }

  template <typename Exchange>
  Napi::Value time(const Exchange& exchange) const {
    auto times = Napi::Float64Array::New(env, count);
    for (size_t round = 0; round < count; round++) {
      // The game has only just written its message, so that is in the cache.
      const std::string message = messages[round % messages.size()];
      if (idle.count() > 0) std::this_thread::sleep_for(idle);
      const auto start = Clock::now();
      exchange(message);
      times[round] = std::chrono::duration<double, std::micro>(Clock::now() - start).count();
    }
    return times;
  }

  Napi::Env env;
  size_t count;
  std::chrono::microseconds idle;
  std::vector<std::string> messages;
};

template <typename Serve, typename Exchange>
Napi::Value againstProcess(const Plan& plan, const Serve& serve, const Exchange& exchange) {
  const pid_t peer = fork();
  if (peer < 0) throw Napi::Error::New(plan.env, "Cannot start the echoing process.");
  if (peer == 0) {
    serve();
    _exit(0);
  }
  const Napi::Value times = plan.time(exchange);
  kill(peer, SIGKILL);
  waitpid(peer, nullptr, 0);
  return times;
}

// The fourth argument is the path of an extension that this process has loaded.
Napi::Value extension(const Napi::CallbackInfo& call) {
  void* library = dlopen(call[3].As<Napi::String>().Utf8Value().c_str(), RTLD_NOW | RTLD_NOLOAD);
  if (!library) throw Napi::Error::New(call.Env(), "The extension is not loaded.");
  auto* entry = reinterpret_cast<void (*)(char*, unsigned, const char*)>(dlsym(library, "RVExtension"));
  char output[outputSize];
  const Napi::Value times = Plan(call).time([&](const std::string& message) { entry(output, outputSize, message.c_str()); });
  dlclose(library);
  return times;
}

Napi::Value tcpEcho(const Napi::CallbackInfo& call) {
  sockaddr_in place{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
  auto* address = reinterpret_cast<sockaddr*>(&place);
  socklen_t size = sizeof place;
  const int listener = socket(AF_INET, SOCK_STREAM, 0);
  const int client = socket(AF_INET, SOCK_STREAM, 0);
  if (bind(listener, address, size) || listen(listener, 1) || getsockname(listener, address, &size) || connect(client, address, size)) {
    throw Napi::Error::New(call.Env(), "Cannot connect on the loopback interface.");
  }
  const int server = accept(listener, nullptr, nullptr);
  const int on = 1;
  for (const int end : {client, server}) setsockopt(end, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  char buffer[outputSize];
  const auto serve = [&] {
    for (ssize_t count; (count = recv(server, buffer, outputSize, 0)) > 0;) send(server, buffer, static_cast<size_t>(count), 0);
  };
  const Napi::Value times = againstProcess(Plan(call), serve, [&](const std::string& message) {
    send(client, message.data(), message.size(), 0);
    recv(client, buffer, message.size(), MSG_WAITALL);
  });
  for (const int end : {listener, client, server}) close(end);
  return times;
}

Napi::Value memorySpin(const Napi::CallbackInfo& call) {
  struct Mailbox {
    alignas(64) std::atomic<size_t> waiting;
    char bytes[outputSize];
  };
  auto* box = static_cast<Mailbox*>(mmap(nullptr, sizeof(Mailbox), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0));
  const auto serve = [&] {
    for (static char copy[outputSize];; box->waiting = 0) {
      while (box->waiting == 0) _mm_pause();
      std::memcpy(copy, box->bytes, box->waiting);
      asm volatile("" : : "r"(copy) : "memory");
    }
  };
  const Napi::Value times = againstProcess(Plan(call), serve, [&](const std::string& message) {
    box->waiting = message.copy(box->bytes, outputSize);
    while (box->waiting != 0) _mm_pause();
  });
  munmap(box, sizeof(Mailbox));
  return times;
}

Napi::Object init(Napi::Env env, Napi::Object exports) {
  exports["extension"] = Napi::Function::New<extension>(env);
  exports["tcpEcho"] = Napi::Function::New<tcpEcho>(env);
  exports["memorySpin"] = Napi::Function::New<memorySpin>(env);
  return exports;
}

}  // namespace

NODE_API_MODULE(timer, init)
