#include "language/runtime/runtime.hpp"

namespace bezpost {

const Source& Runtime::add_source(SourceText file) {
  return sources.add(
      {std::move(file.name), std::move(file.text), file.embedded, std::move(file.undecoded)});
}

std::string_view Runtime::current_file() {
  const Reader* reader = input.innermost_file();
  if (reader == nullptr) return {};
  return reader->file()->name;
}

int Runtime::current_line() {
  const Reader* reader = input.innermost_file();
  return reader != nullptr ? sources.locate(reader->latest_position()).line : 0;
}

}  // namespace bezpost
