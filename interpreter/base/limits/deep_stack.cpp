#include "base/limits/deep_stack.hpp"

#include <pthread.h>
#include <sys/mman.h>
#include <ucontext.h>

#include <algorithm>
#include <cstdint>
#include <exception>
#include <new>

#include "base/sanitizer.hpp"

namespace bezpost {

namespace {

constexpr std::size_t bytes_per_level = address_sanitizer_is_on ? 16 << 10 : 2 << 10;
constexpr std::size_t reserve = 4 << 20;
constexpr std::size_t guard = 64 << 10;
// AddressSanitizer cannot unwind more than 64 MB.
constexpr std::size_t largest = address_sanitizer_is_on ? 60 << 20 : std::size_t{1} << 36;

struct Job {
  const std::function<void()>& work;
  std::exception_ptr thrown;
};

void* run_job(void* address) {
  Job& job = *static_cast<Job*>(address);
  try {
    job.work();
  } catch (...) {
    job.thrown = std::current_exception();
  }
  return nullptr;
}

void switch_stacks(Job& job, void* stack, std::size_t size) {
  // `makecontext` passes only integers of the size of an int.
  void (*const entry)(std::uint32_t, std::uint32_t) = [](std::uint32_t high, std::uint32_t low) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    run_job(reinterpret_cast<void*>(static_cast<std::uintptr_t>(std::uint64_t{high} << 32 | low)));
  };
  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack = {.ss_sp = stack, .ss_flags = 0, .ss_size = size};
  callee.uc_link = &caller;
  const std::uint64_t address = reinterpret_cast<std::uintptr_t>(&job);
  makecontext(&callee, reinterpret_cast<void (*)()>(entry), 2,
              static_cast<std::uint32_t>(address >> 32), static_cast<std::uint32_t>(address));
  swapcontext(&caller, &callee);
}

/// The only change of stack that AddressSanitizer can follow.
void run_as_thread(Job& job, void* stack, std::size_t size) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack, size);
  pthread_t thread{};
  const int failure = pthread_create(&thread, &attributes, run_job, &job);
  pthread_attr_destroy(&attributes);
  if (failure != 0) throw std::bad_alloc();
  pthread_join(thread, nullptr);
}

const char* bottom_of_own_stack() {
  static thread_local const void* const bottom = [] {
    pthread_attr_t attributes;
    void* lowest = __builtin_frame_address(0);
    std::size_t size = 0;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0) return lowest;
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
    return lowest;
  }();
  return static_cast<const char*>(bottom);
}

}  // namespace

DeepStack::DeepStack(std::size_t levels)
    : size_(std::min(levels, (largest - 2 * reserve) / bytes_per_level) * bytes_per_level +
            2 * reserve) {
  const auto map = [&] {
    return mmap(nullptr, size_, PROT_READ | PROT_WRITE,
                MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  };
  // Where address space is capped, less depth is better than no run.
  while ((memory_ = map()) == MAP_FAILED) {
    size_ /= 2;
    if (size_ < 2 * reserve) throw std::bad_alloc();
  }
  mprotect(memory_, guard, PROT_NONE);
}

DeepStack::~DeepStack() { munmap(memory_, size_); }

void DeepStack::run(const std::function<void()>& work) {
  // Under AddressSanitizer a change of stack costs more than a fuzzer's input does.
  if (address_sanitizer_is_on) {
    const char* const here = static_cast<const char*>(__builtin_frame_address(0));
    floor_ = bottom_of_own_stack() + reserve;
    if (here - floor_ > static_cast<std::ptrdiff_t>(size_ - 2 * reserve)) return work();
  }
  floor_ = static_cast<const char*>(memory_) + reserve;
  Job job{work, nullptr};
  (address_sanitizer_is_on ? run_as_thread : switch_stacks)(job, memory_, size_);
  if (job.thrown) std::rethrow_exception(job.thrown);
}

}  // namespace bezpost
