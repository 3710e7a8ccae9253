// An open file descriptor, closed at the end of its life.
#pragma once

#include <poll.h>
#include <unistd.h>

#include <utility>

namespace bezpost {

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

  /// Whether there is input, or the end of it. It gives up soon, so that limits can be checked.
  bool wait_for_input() const {
    constexpr int milliseconds = 20;
    pollfd wanted{number_, POLLIN, 0};
    return poll(&wanted, 1, milliseconds) > 0;
  }

 private:
  int number_;
};

}  // namespace bezpost
