// Small blocks come and go by the million: an unknown, a saved variable, a short path. Each thread
// keeps a few of every size for reuse, which is several times quicker than the allocator.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <new>

#include "base/sanitizer.hpp"

namespace bezpost {

class Recycler {
 public:
  [[gnu::always_inline]] static void* take(std::size_t bytes) {
    if (bytes > largest) return ::operator new(bytes);
    Shelf& shelf = shelves_[size_class(bytes)];
    Block* block = shelf.top;
    if (block == nullptr) return ::operator new((size_class(bytes) + 1) * grain - overhead);
    shelf.top = block->next;
    --shelf.count;
    return block;
  }

  [[gnu::always_inline]] static void give(void* memory, std::size_t bytes) {
    if (bytes > largest || shelves_[size_class(bytes)].count == most_kept) {
      return ::operator delete(memory);
    }
    Shelf& shelf = shelves_[size_class(bytes)];
    shelf.top = new (memory) Block{shelf.top};
    ++shelf.count;
  }

  /// Frees what this thread has kept.
  static void drain();

 private:
  static constexpr std::size_t grain = 16;
  static constexpr std::size_t overhead = 8;  // The allocator's, so that no byte is wasted.
  static constexpr std::size_t largest = address_sanitizer_is_on ? 0 : 248;
  static constexpr std::size_t most_kept = 512;

  struct Block {
    Block* next;
  };
  struct Shelf {
    Block* top;
    std::size_t count;
  };

  static constexpr std::size_t size_class(std::size_t bytes) {
    return (bytes + overhead - 1) / grain;
  }

  static inline constinit thread_local std::array<Shelf, 16> shelves_{};
};

inline void Recycler::drain() {
  for (Shelf& shelf : shelves_) {
    while (Block* block = shelf.top) {
      shelf.top = block->next;
      ::operator delete(block);
    }
    shelf.count = 0;
  }
}

/// A base for classes that `new` should take from the Recycler.
struct Recycled {
  // NOLINTNEXTLINE(misc-new-delete-overloads): the sized form is the matching one.
  static void* operator new(std::size_t bytes) { return Recycler::take(bytes); }
  static void operator delete(void* memory, std::size_t bytes) { Recycler::give(memory, bytes); }
};

template <class T>
struct RecyclingAllocator {
  using value_type = T;

  RecyclingAllocator() = default;
  template <class Other>
  explicit RecyclingAllocator(const RecyclingAllocator<Other>& /*other*/) {}

  static T* allocate(std::size_t count) {
    return static_cast<T*>(Recycler::take(count * sizeof(T)));
  }
  static void deallocate(T* memory, std::size_t count) {
    Recycler::give(memory, count * sizeof(T));
  }
  friend bool operator==(RecyclingAllocator, RecyclingAllocator) = default;
};

}  // namespace bezpost
