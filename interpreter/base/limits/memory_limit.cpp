#include "base/limits/memory_limit.hpp"

#include <unistd.h>

#include <cstdio>

namespace bezpost {

namespace {

/// Without the pages of programs and libraries, which come in as they are first used. 0 where the
/// system does not say.
std::size_t bytes_in_use() {
  std::FILE* file = std::fopen("/proc/self/statm", "re");
  if (file == nullptr) return 0;
  std::size_t resident = 0, of_files = 0;
  if (std::fscanf(file, "%*u %zu %zu", &resident, &of_files) != 2) resident = of_files = 0;
  std::fclose(file);
  return (resident - of_files) * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

}  // namespace

MemoryLimit::MemoryLimit(std::size_t bytes)
    : bytes_(bytes), at_start_(bytes_in_use()), checked_(std::chrono::steady_clock::now()) {}

bool MemoryLimit::is_passed(std::size_t wanted) {
  constexpr std::chrono::milliseconds interval{10};
  if (bytes_ == 0) return false;
  const auto now = std::chrono::steady_clock::now();
  if (wanted < bytes_ / 256 && now - checked_ < interval) return false;
  checked_ = now;
  return bytes_in_use() + wanted > at_start_ + bytes_;
}

Error MemoryLimit::error() const {
  return Error("out of memory (the limit is " + std::to_string(bytes_ >> 20) + " MB)",
               "look for something that grows without end, or raise --max-memory");
}

}  // namespace bezpost
