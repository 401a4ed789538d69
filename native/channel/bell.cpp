#include "channel/bell.h"

#ifndef _WIN32
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <tuple>
#endif

namespace intercept_events {

#ifdef _WIN32
Bell::~Bell() = default;
int Bell::create() { return 0; }
void Bell::open(const std::string&) {}
void Bell::ring() const {}
void Bell::silence() const {}
#else
Bell::~Bell() {
  for (const int end : {readEnd_, writeEnd_}) {
    if (end != -1) close(end);
  }
}

int Bell::create() {
  int ends[2];
  if (pipe2(ends, O_NONBLOCK | O_CLOEXEC) != 0) return 0;
  readEnd_ = ends[0];
  writeEnd_ = ends[1];
  return readEnd_;
}

void Bell::open(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISFIFO(status.st_mode)) return;
  // Open for writing too, so that it never reads as ended: the socket tells of that.
  readEnd_ = ::open(path.c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC);
}

// A pipe that is full wakes its reader all the same.
void Bell::ring() const { std::ignore = write(writeEnd_, "!", 1); }

void Bell::silence() const {
  char rings[256];
  std::ignore = read(readEnd_, rings, sizeof rings);
}
#endif

}  // namespace intercept_events
