#include "runtime/runtime.hpp"

namespace bezpost {

std::string_view Runtime::current_file() {
  const Reader* reader = input.innermost_file();
  if (reader == nullptr) return {};
  return reader->file()->name;
}

}  // namespace bezpost
