#include "extension/host_output.h"

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <utility>

namespace intercept_events {
namespace {

constexpr char recordMark = '\x1e';
constexpr char lineBreak = '\x1f';
constexpr size_t mostLines = 20000;
// The game's log cuts a line at about 1,000 bytes.
constexpr size_t longestLine = 900;
constexpr size_t longestUnfinished = 64 << 10;
constexpr int mostReadsAtOnce = 128;

bool startsWith(std::string_view text, std::string_view start) { return text.substr(0, start.size()) == start; }

// The length of the UTF-8 character that starts the text, or 0 if it is none that the game can take.
size_t characterAt(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  const size_t length = first == 0 ? 0 : first < 0x80 ? 1 : first < 0xC2 ? 0 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : first < 0xF5 ? 4 : 0;
  for (size_t at = 1; at < length; at++) {
    if (at >= text.size() || (text[at] & 0xC0) != 0x80) return 0;
  }
  return length;
}

// As runtime/wire/log-pieces.ts does for the simulator's log.
void printWithoutName(std::string line) {
  for (const std::string& start : {logPrefix, logPrefix + "warning: "}) {
    const size_t end = startsWith(line, start + "[") ? line.find("] ", start.size()) : std::string::npos;
    if (end == std::string::npos) continue;
    line = (start == logPrefix ? "" : start) + line.substr(end + 2);
    break;
  }
  std::FILE* stream = startsWith(line, logPrefix) ? stderr : stdout;
  std::fprintf(stream, "%s\n", line.c_str());
  std::fflush(stream);
}

}  // namespace

void HostOutput::add(const std::string& line) {
  const std::lock_guard lock(mutex_);
  push(line);
}

void HostOutput::push(std::string line) {
  // The newest tell of a crash, so the oldest go.
  if (lines_.size() == mostLines) {
    lines_.erase(lines_.begin(), lines_.begin() + mostLines / 2);
    dropped_ += mostLines / 2;
  }
  lines_.push_back(std::move(line));
  hasLines_ = true;
}

void HostOutput::read() {
  const std::lock_guard lock(mutex_);
  char bytes[16 << 10];
  for (int reads = 0; reads < mostReadsAtOnce; reads++) {
    const size_t count = pipe_.read(bytes, sizeof bytes);
    if (count == 0) return;
    unfinished_.append(bytes, count);
    size_t start = 0;
    for (size_t end; (end = unfinished_.find('\n', start)) != std::string::npos; start = end + 1) {
      readLine(std::string_view(unfinished_).substr(start, end - start));
    }
    unfinished_.erase(0, start);
    if (unfinished_.size() > longestUnfinished) readLine(std::exchange(unfinished_, {}));
  }
}

void HostOutput::readLine(std::string_view line) {
  // A record may follow what was printed without a line's end.
  const size_t mark = line.rfind(recordMark);
  const char kind = mark != std::string_view::npos && mark + 1 < line.size() ? line[mark + 1] : '\0';
  if (kind != 'L' && kind != 'R' && kind != 'P') return addPrinted(line);
  addPrinted(line.substr(0, mark));
  std::string text(line.substr(mark + 2));
  std::replace(text.begin(), text.end(), lineBreak, '\n');
  if (kind == 'P') plugin_ = text;
  else if (kind == 'R') copies_.clear();
  else if (copies_.size() < mostLines / 2) copies_.push_back(text);
}

void HostOutput::addPrinted(std::string_view text) {
  // The inspector's address lets its reader into the host, and logs get posted.
  if (startsWith(text, "Debugger listening on ws:") || startsWith(text, "Debugger ending on ws:")) return;
  if (!text.empty() && text.back() == '\r') text.remove_suffix(1);
  while (!text.empty()) {
    std::string piece;
    while (!text.empty() && piece.size() < longestLine) {
      const size_t length = characterAt(text);
      piece += length > 0 ? text.substr(0, length) : "\xEF\xBF\xBD";
      text.remove_prefix(std::max<size_t>(length, 1));
    }
    push(logPrefix + "[" + (plugin_.empty() ? "host" : plugin_) + "] " + piece);
  }
}

std::string HostOutput::hostEnded() {
  read();
  const std::lock_guard lock(mutex_);
  readLine(std::exchange(unfinished_, {}));
  for (std::string& line : std::exchange(copies_, {})) push(std::move(line));
  return std::exchange(plugin_, {});
}

std::vector<std::string> HostOutput::take() {
  if (!hasLines_) return {};
  const std::lock_guard lock(mutex_);
  hasLines_ = false;
  if (dropped_ > 0) lines_.push_back(logPrefix + "warning: The log was full; lines dropped: " + std::to_string(std::exchange(dropped_, 0)) + ".");
  return std::exchange(lines_, {});
}

void HostOutput::print(const Path& lastWords) {
  for (const std::string& line : take()) {
    if (startsWith(line, logPrefix + "[") || startsWith(line, logPrefix + "warning: [")) printWithoutName(line);
  }
  std::ifstream file(lastWords);
  for (std::string line; std::getline(file, line);) printWithoutName(line);
  file.close();
  std::error_code ignored;
  std::filesystem::remove(lastWords, ignored);
}

}  // namespace intercept_events
