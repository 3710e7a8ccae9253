// HarfBuzz, FriBidi and the libraries behind them take longer to load than a small figure takes to
// draw. So the program is not linked with them, and each is loaded when it is first called.
#pragma once

#include <dlfcn.h>

#include <string>

#include "base/error.hpp"

namespace bezpost {

struct LazyLibrary {
  const char* file;
  const char* package;

  void* function(const char* name) const {
    void* const library = dlopen(file, RTLD_LAZY);
    void* const found = library != nullptr ? dlsym(library, name) : nullptr;
    if (found != nullptr) return found;
    throw Error(std::string("cannot load `") + file + '`',
                std::string("install the package ") + package);
  }
};

constexpr LazyLibrary harfbuzz{"libharfbuzz.so.0", "libharfbuzz0b"};
constexpr LazyLibrary fribidi{"libfribidi.so.0", "libfribidi0"};

}  // namespace bezpost

/// The library's function of that name, with the type that its header declares.
#define BEZPOST_LAZY(library, name)                                                           \
  ([] {                                                                                       \
    static const auto found = reinterpret_cast<decltype(&(name))>((library).function(#name)); \
    return found;                                                                             \
  }())

#define HB(name) BEZPOST_LAZY(harfbuzz, name)
#define BIDI(name) BEZPOST_LAZY(fribidi, name)
