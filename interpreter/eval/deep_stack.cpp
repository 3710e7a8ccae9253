#include "eval/deep_stack.hpp"

#include <sys/mman.h>
#include <ucontext.h>

#include <algorithm>
#include <cstdint>
#include <exception>
#include <new>

#include "values/sanitizer.hpp"

#if BEZPOST_ADDRESS_SANITIZER
#include <sanitizer/common_interface_defs.h>
#endif

namespace bezpost {

namespace {

#if BEZPOST_ADDRESS_SANITIZER || !defined(__OPTIMIZE__)
constexpr std::size_t bytes_a_level = 16 << 10;
#else
constexpr std::size_t bytes_a_level = 2 << 10;
#endif
constexpr std::size_t reserve = 8 << 20;
constexpr std::size_t guard = 64 << 10;
constexpr std::size_t most_levels = std::size_t{1} << 24;

struct Stack {
  const void* bottom = nullptr;
  std::size_t size = 0;
};

// AddressSanitizer has to be told of each change of stack.
#if BEZPOST_ADDRESS_SANITIZER
void leave_for(Stack next, void** saved) {
  __sanitizer_start_switch_fiber(saved, next.bottom, next.size);
}
void arrive(void* saved, Stack& previous) {
  __sanitizer_finish_switch_fiber(saved, &previous.bottom, &previous.size);
}
#else
void leave_for(Stack /*next*/, void** /*saved*/) {}
void arrive(void* /*saved*/, Stack& /*previous*/) {}
#endif

struct Job {
  const std::function<void()>& work;
  std::exception_ptr thrown;
};

// `makecontext` passes only integers of the size of an int.
void run_job(std::uint32_t high, std::uint32_t low) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  Job& job = *reinterpret_cast<Job*>(static_cast<std::uintptr_t>(std::uint64_t{high} << 32 | low));
  Stack caller;
  arrive(nullptr, caller);
  try {
    job.work();
  } catch (...) {
    job.thrown = std::current_exception();
  }
  leave_for(caller, nullptr);
}

}  // namespace

DeepStack::DeepStack(std::size_t levels)
    : size_(std::min(levels, most_levels) * bytes_a_level + 2 * reserve) {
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

const void* DeepStack::floor() const { return static_cast<const char*>(memory_) + reserve; }

void DeepStack::run(const std::function<void()>& work) {
  Job job{work, nullptr};
  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack = {.ss_sp = memory_, .ss_flags = 0, .ss_size = size_};
  callee.uc_link = &caller;
  const std::uint64_t address = reinterpret_cast<std::uintptr_t>(&job);
  makecontext(&callee, reinterpret_cast<void (*)()>(run_job), 2,
              static_cast<std::uint32_t>(address >> 32), static_cast<std::uint32_t>(address));

  void* saved = nullptr;
  Stack own{memory_, size_};
  leave_for(own, &saved);
  swapcontext(&caller, &callee);
  arrive(saved, own);
  if (job.thrown) std::rethrow_exception(job.thrown);
}

}  // namespace bezpost
