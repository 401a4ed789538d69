// The host's end of the channel. runtime/host/native.ts declares what this exports.

#include <napi.h>

#include <atomic>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <mutex>
#include <thread>

#include "addon/sleeper.h"
#include "channel/handshake.h"

#ifdef _WIN32
#include <windows.h>
#endif

namespace intercept_events {
namespace {

constexpr auto spinForGame = microseconds(500);

// One for the life of the process, which its threads share.
struct Connection {
  Socket listener;
  // Written by the thread that connects; after that only JavaScript's thread reads and writes frames.
  std::unique_ptr<Channel> channel;
  std::optional<Sleeper> sleeper;
  uint32_t sequence = 0;

  std::mutex mutex;
  std::string lastWords;

  std::atomic<milliseconds> timeToEnd{seconds(3)};
  std::atomic<Deadline> allowedAt{Deadline()};
};

Connection& connection = *new Connection;

void requireConnection(const Napi::CallbackInfo& call) {
  if (!connection.sleeper) throw Napi::Error::New(call.Env(), "The game is not connected.");
}

Channel& channelFor(const Napi::CallbackInfo& call) {
  requireConnection(call);
  return *connection.channel;
}

// Node's thread may be stuck in a plugin's loop, and the host must still end with the game.
void endWithGame([[maybe_unused]] uint32_t parentId) {
  const Socket& socket = connection.channel->socket();
#ifdef _WIN32
  // Here unread bytes can hide a hang-up, so the process that started this one is watched too.
  const HANDLE parent = OpenProcess(SYNCHRONIZE, FALSE, parentId);
  while (!socket.wait(Socket::Until::hungUp, after(seconds(1))) && WaitForSingleObject(parent, 0) != WAIT_OBJECT_0) continue;
#else
  socket.wait(Socket::Until::hungUp, never);
#endif
  const Deadline gone = Clock::now();
  while (Clock::now() < std::max(gone, connection.allowedAt.load()) + connection.timeToEnd.load()) {
    std::this_thread::sleep_for(milliseconds(20));
  }
  const std::lock_guard lock(connection.mutex);
  std::ofstream(std::filesystem::u8path(connection.lastWords), std::ios::app | std::ios::binary)
      << "[intercept_events] warning: A plugin kept the host busy past unloadLimit after the game had gone, so it was ended.\n";
  std::_Exit(0);
}

void tellFailure(Napi::Function onStarted, const std::string& cause) { onStarted({Napi::String::New(onStarted.Env(), cause)}); }

Napi::Value listen(const Napi::CallbackInfo& call) {
  connection.listener = Socket::listen(static_cast<uint16_t>(call[0].As<Napi::Number>().Uint32Value()));
  return Napi::Number::New(call.Env(), connection.listener ? connection.listener.port() : 0);
}

void start(const Napi::CallbackInfo& call) {
  const auto port = static_cast<uint16_t>(call[0].As<Napi::Number>().Uint32Value());
  const std::string secret = call[1].As<Napi::String>();
  const int version = call[2].As<Napi::Number>();
  // It is never released, and so keeps the process alive.
  const auto started = Napi::ThreadSafeFunction::New(call.Env(), call[3].As<Napi::Function>(), "intercept-events", 0, 1);
  const auto* onMessage = new Napi::FunctionReference(Napi::Persistent(call[4].As<Napi::Function>()));
  const uint32_t parentId = call.Env().Global().Get("process").As<Napi::Object>().Get("ppid").As<Napi::Number>();
  std::thread([=] {
    try {
      Socket socket = connection.listener ? acceptWithSecret(connection.listener, secret, [] { return true; })
                                          : connectWithSecret(port, secret, after(seconds(10)));
      connection.listener = Socket();
      if (!socket) throw std::runtime_error("the game is not listening");
      connection.channel = greetGame(std::move(socket), version, after(seconds(10)));
    } catch (const std::exception& error) {
      started.NonBlockingCall([cause = std::string(error.what())](Napi::Env, Napi::Function onStarted) { tellFailure(onStarted, cause); });
      return;
    }
    started.NonBlockingCall([onMessage](Napi::Env, Napi::Function onStarted) {
      try {
        connection.sleeper.emplace(*connection.channel, onMessage->Value());
      } catch (const std::runtime_error& error) {
        return tellFailure(onStarted, error.what());
      }
      onStarted({});
    });
    endWithGame(parentId);
  }).detach();
}

Napi::Value receive(const Napi::CallbackInfo& call) {
  Channel& channel = channelFor(call);
  const auto wait = microseconds(call[0].As<Napi::Number>().Int32Value());
  auto frame = channel.poll();
  if (!frame) frame = channel.receive(wait.count() < 0 ? never : after(wait), spinForGame);
  if (!frame) {
    channel.checkSocket();
    // The game may have written once more just before it went.
    if (!channel.open()) frame = channel.poll();
  }
  if (!frame) return channel.open() ? call.Env().Undefined() : call.Env().Null();
  // A message that the game does not wait for must not take the place of the one that it does.
  if (frame->sequence != 0) connection.sequence = frame->sequence;
  else connection.sleeper->sawDeferredMessage();
  return Napi::String::New(call.Env(), frame->text.data(), frame->text.size());
}

void send(const Napi::CallbackInfo& call) {
  Channel& channel = channelFor(call);
  const auto kind = static_cast<Kind>(call[0].As<Napi::Number>().Uint32Value());
  const std::string text = call[1].IsString() ? call[1].As<Napi::String>().Utf8Value() : "";
  if (text.size() > mostFrameBytes) {
    throw Napi::RangeError::New(call.Env(), "This message is past the limit of " + std::to_string(mostFrameBytes) + " bytes.");
  }
  channel.send({kind, connection.sequence, text});
  channel.flush(never);
}

Napi::Value sleep(const Napi::CallbackInfo& call) {
  requireConnection(call);
  return Napi::Boolean::New(call.Env(), connection.sleeper->sleep());
}

void allowToEnd(const Napi::CallbackInfo& call) {
  connection.timeToEnd = milliseconds(call[0].As<Napi::Number>().Int64Value());
  connection.allowedAt = Clock::now();
  const std::lock_guard lock(connection.mutex);
  connection.lastWords = call[1].As<Napi::String>();
}

Napi::Object init(Napi::Env env, Napi::Object exports) {
  exports["protocol"] = protocolVersion;
  exports["listen"] = Napi::Function::New<listen>(env);
  exports["start"] = Napi::Function::New<start>(env);
  exports["receive"] = Napi::Function::New<receive>(env);
  exports["send"] = Napi::Function::New<send>(env);
  exports["sleep"] = Napi::Function::New<sleep>(env);
  exports["allowToEnd"] = Napi::Function::New<allowToEnd>(env);
  return exports;
}

}  // namespace

NODE_API_MODULE(host, init)

}  // namespace intercept_events
