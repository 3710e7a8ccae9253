// An open file descriptor, closed at the end of its life.
#pragma once

#include <poll.h>
#include <unistd.h>

#include <utility>

namespace bezpost {

/// Whether there is input, or the end of it. It gives up soon, so that limits can be checked.
inline bool wait_for_input(int descriptor) {
  constexpr int milliseconds = 20;
  pollfd wanted{descriptor, POLLIN, 0};
  return poll(&wanted, 1, milliseconds) > 0;
}

class Descriptor {
 public:
  /// A negative number, as a failed call returns it, stands for none.
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() {
    if (number_ >= 0) close(number_);
  }

  explicit operator bool() const { return number_ >= 0; }
  int number() const { return number_; }

  bool wait_for_input() const { return bezpost::wait_for_input(number_); }

 private:
  int number_;
};

}  // namespace bezpost
