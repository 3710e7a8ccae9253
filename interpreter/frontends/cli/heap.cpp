#include "frontends/cli/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>

#include "base/sanitizer.hpp"

namespace bezpost {

void prepare_heap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  if (address_sanitizer_is_on) return;
  constexpr int stretch = 32 << 20;
  constexpr std::uintptr_t huge_page = 2 << 20;
  mallopt(M_TOP_PAD, stretch);
  mallopt(M_TRIM_THRESHOLD, 2 * stretch);
  mallopt(M_MMAP_THRESHOLD, 2 * huge_page);

  // A block that is never used or freed takes the heap to where a huge page can start.
  const auto end = reinterpret_cast<std::uintptr_t>(sbrk(0));
  const std::size_t gap = huge_page - end % huge_page + mallinfo2().keepcost;
  if (char* const filler = static_cast<char*>(std::malloc(gap))) {
    char* const start = filler + gap;
    madvise(start - reinterpret_cast<std::uintptr_t>(start) % huge_page, stretch, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace bezpost
