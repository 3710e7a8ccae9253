// Reference counting for everything a value keeps on the heap.
//
// Counts are not atomic: an object belongs to one interpreter, and that to one thread at a time.
#pragma once

#include <cstdint>
#include <utility>

#include "base/recycler.hpp"

namespace bezpost {

class Counted : public Recycled {
 public:
  Counted() = default;
  Counted(const Counted& /*other*/) {}
  Counted& operator=(const Counted&) = delete;
  virtual ~Counted() = default;

  void retain() const { ++references_; }
  void release() const {
    if (--references_ == 0) destroy();
  }
  /// Whether the one holder may change the object in place.
  bool unique() const { return references_ == 1; }

 private:
  [[gnu::noinline]] void destroy() const { delete this; }

  mutable std::uint32_t references_ = 0;
};

template <class T>
class Ref {
 public:
  Ref() = default;
  explicit Ref(T* object) : object_(object) {
    if (object_) object_->retain();
  }
  Ref(const Ref& other) : Ref(other.object_) {}
  Ref(Ref&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
  Ref& operator=(Ref other) noexcept {
    std::swap(object_, other.object_);
    return *this;
  }
  ~Ref() {
    if (object_) object_->release();
  }

  T* get() const { return object_; }
  T& operator*() const { return *object_; }
  T* operator->() const { return object_; }
  explicit operator bool() const { return object_ != nullptr; }
  friend bool operator==(const Ref&, const Ref&) = default;

 private:
  T* object_ = nullptr;
};

template <class T, class... Arguments>
Ref<T> make(Arguments&&... arguments) {
  return Ref<T>(new T(std::forward<Arguments>(arguments)...));
}

/// A plain value with a reference count.
template <class T>
struct Shared final : Counted {
  explicit Shared(T initial) : value(std::move(initial)) {}
  T value;
};

template <class T>
Ref<Shared<T>> share(T value) {
  return make<Shared<T>>(std::move(value));
}

}  // namespace bezpost
