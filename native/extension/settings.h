#pragma once

#include <charconv>
#include <fstream>
#include <vector>

#include "channel/time.h"
#include "extension/system.h"

namespace intercept_events {

// The `name=value` lines of a small file. One that is missing has none.
class KeyValues {
 public:
  explicit KeyValues(const Path& path) : file_(path.filename().u8string()) {
    std::ifstream stream(path);
    for (std::string line; std::getline(stream, line);) {
      if (line.rfind("\xEF\xBB\xBF", 0) == 0) line.erase(0, 3);
      const size_t equals = line.find('=');
      if (equals != std::string::npos) values_[trimmed(line.substr(0, equals))] = trimmed(line.substr(equals + 1));
    }
  }

  std::string text(const std::string& name) const { return values_.count(name) ? values_.at(name) : ""; }

  int positive(const std::string& name, int fallback) {
    const std::string value = text(name);
    int number = 0;
    const char* end = value.data() + value.size();
    if (std::from_chars(value.data(), end, number).ptr == end && number > 0) return number;
    if (!value.empty()) complaints.push_back(file_ + ": " + name + " must be a positive whole number, not " + value);
    return fallback;
  }

  std::vector<std::string> complaints;

 private:
  static std::string trimmed(const std::string& text) {
    const size_t first = text.find_first_not_of(" \t\r");
    return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(" \t\r") - first + 1);
  }

  std::string file_;
  std::map<std::string, std::string> values_;
};

// intercept_events.cfg, beside the library. docs/shipping.md explains each setting.
struct Settings {
  explicit Settings(const Path& modFolder) : folder(modFolder) {
    KeyValues file(folder / "intercept_events.cfg");
    deadline = milliseconds(file.positive("deadline", 100));
    loadDeadline = std::max(deadline, milliseconds(file.positive("loadDeadline", 2000)));
    hangLimit = milliseconds(file.positive("hangLimit", 10000));
    unloadLimit = milliseconds(file.positive("unloadLimit", 5000));
    restarts = static_cast<size_t>(file.positive("restarts", 5));
    useMemory = file.text("transport") != "tcp";
    node = file.text("node");
    complaints = file.complaints;
  }

  Path folder;
  milliseconds deadline;
  milliseconds loadDeadline;
  milliseconds hangLimit;
  milliseconds unloadLimit;
  size_t restarts;
  bool useMemory;
  std::string node;
  std::vector<std::string> complaints;
};

}  // namespace intercept_events
