// Lets the simulator load any Arma extension and call its C exports, as the game does.

#include <napi.h>

#include <filesystem>
#include <string>
#include <vector>

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace {

#ifdef _WIN32
void* openLibrary(const std::string& path) { return LoadLibraryW(std::filesystem::u8path(path).make_preferred().c_str()); }
void* findExport(void* library, const char* name) { return reinterpret_cast<void*>(GetProcAddress(HMODULE(library), name)); }
void closeLibrary(void* library) { FreeLibrary(HMODULE(library)); }
std::string lastError() { return "Windows error " + std::to_string(GetLastError()); }
#else
void* openLibrary(const std::string& path) { return dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL); }
void* findExport(void* library, const char* name) { return dlsym(library, name); }
void closeLibrary(void* library) { dlclose(library); }
std::string lastError() { return dlerror(); }
#endif

// Where a game's process would end, this one only unloads the library, whose threads must not outlive their code.
void unload(void* library) {
  if (void* end = findExport(library, "InterceptEventsEnd")) reinterpret_cast<void (*)()>(end)();
  closeLibrary(library);
}

// The simulator's strings hold one byte of UTF-8 in each character.
std::string bytesOf(const Napi::Value& value) {
  size_t size = 0;
  if (napi_get_value_string_latin1(value.Env(), value, nullptr, 0, &size) != napi_ok) throw Napi::TypeError::New(value.Env(), "Expected a string.");
  std::string bytes(size, '\0');
  napi_get_value_string_latin1(value.Env(), value, bytes.data(), size + 1, nullptr);
  return bytes;
}

class Library : public Napi::ObjectWrap<Library> {
 public:
  explicit Library(const Napi::CallbackInfo& call) : ObjectWrap(call), library_(openLibrary(call[0].As<Napi::String>())) {
    if (!library_) throw Napi::Error::New(call.Env(), lastError());
  }

  static Napi::Object define(Napi::Env env, Napi::Object exports) {
    exports["Library"] = DefineClass(env, "Library",
                                     {InstanceMethod<&Library::version>("version"), InstanceMethod<&Library::callText>("callText"),
                                      InstanceMethod<&Library::callArguments>("callArguments"), InstanceMethod<&Library::close>("close")});
    return exports;
  }

 private:
  static constexpr unsigned outputSize = 10240;
  static constexpr unsigned versionSize = 32;

  template <typename Function>
  Function* exported(Napi::Env env, const char* name) const {
    void* address = library_ ? findExport(library_, name) : nullptr;
    if (!address) throw Napi::Error::New(env, std::string("The extension does not export ") + name + ".");
    return reinterpret_cast<Function*>(address);
  }

  // The game may not clear the buffer, so this does not. The byte after it shows an overrun.
  template <typename Call>
  Napi::Value withOutput(Napi::Env env, unsigned size, const Call& call) {
    output_.assign(size + 1, '#');
    call(output_.data());
    const size_t end = output_.find('\0');
    if (end >= size || output_[size] != '#') throw Napi::Error::New(env, "The extension did not end its output within the buffer.");
    napi_value text = nullptr;
    napi_create_string_latin1(env, output_.data(), end, &text);
    return {env, text};
  }

  Napi::Value version(const Napi::CallbackInfo& call) {
    auto* function = exported<void(char*, unsigned)>(call.Env(), "RVExtensionVersion");
    return withOutput(call.Env(), versionSize, [&](char* output) { function(output, versionSize); });
  }

  Napi::Value callText(const Napi::CallbackInfo& call) {
    auto* function = exported<void(char*, unsigned, const char*)>(call.Env(), "RVExtension");
    const std::string text = bytesOf(call[0]);
    return withOutput(call.Env(), outputSize, [&](char* output) { function(output, outputSize, text.c_str()); });
  }

  Napi::Value callArguments(const Napi::CallbackInfo& call) {
    auto* function = exported<int(char*, unsigned, const char*, const char**, unsigned)>(call.Env(), "RVExtensionArgs");
    std::vector<std::string> texts;
    for (size_t index = 0; index < call.Length(); index++) texts.push_back(bytesOf(call[index]));
    std::vector<const char*> pointers;
    for (const std::string& text : texts) pointers.push_back(text.c_str());
    if (pointers.empty()) throw Napi::TypeError::New(call.Env(), "Expected a function's name.");
    int code = 0;
    auto result = Napi::Array::New(call.Env());
    result[0u] = withOutput(call.Env(), outputSize, [&](char* output) {
      code = function(output, outputSize, pointers[0], pointers.data() + 1, static_cast<unsigned>(pointers.size() - 1));
    });
    result[1u] = code;
    return result;
  }

  void close(const Napi::CallbackInfo&) {
    if (library_) unload(library_);
    library_ = nullptr;
  }

  void* library_;
  std::string output_;
};

Napi::Object init(Napi::Env env, Napi::Object exports) { return Library::define(env, exports); }

}  // namespace

NODE_API_MODULE(loader, init)
