#include "language/syntax/source_map.hpp"

#include <algorithm>
#include <limits>

#include "base/error.hpp"

namespace bezpost {

const Source& SourceMap::add(Source source) {
  const auto latest = std::find_if(sources_.rbegin(), sources_.rend(),
                                   [&](const Source& old) { return old.name == source.name; });
  if (latest != sources_.rend() && latest->text == source.text &&
      latest->undecoded == source.undecoded)
    return *latest;

  // The gap gives the end of each file a position of its own.
  const std::size_t start =
      sources_.empty() ? 1 : sources_.back().start + sources_.back().text.size() + 1;
  if (start + source.text.size() >= std::numeric_limits<std::uint32_t>::max()) {
    throw Error("more than 4 GB of source text");
  }
  source.start = static_cast<std::uint32_t>(start);
  return sources_.emplace_back(std::move(source));
}

const Source* SourceMap::source_at(Position position) const {
  const auto after = std::partition_point(sources_.begin(), sources_.end(), [&](const Source& s) {
    return s.start <= static_cast<std::uint32_t>(position);
  });
  return after == sources_.begin() ? nullptr : &*std::prev(after);
}

bool SourceMap::in_script(Position position) const {
  const Source* source = source_at(position);
  return source != nullptr && !source->embedded;
}

bool SourceMap::all_embedded() const {
  return std::all_of(sources_.begin(), sources_.end(), [](const Source& s) { return s.embedded; });
}

Location SourceMap::locate(Position position) const {
  const Source* source = source_at(position);
  if (source == nullptr) return {};
  const std::string_view text = source->text;
  const std::string_view before =
      text.substr(0, static_cast<std::uint32_t>(position) - source->start);
  const std::size_t line_start = before.rfind('\n') + 1;
  const auto starts_character = [](char byte) { return (byte & 0xC0) != 0x80; };
  const auto line = std::count(before.begin(), before.end(), '\n');
  const auto column = std::count_if(before.begin() + line_start, before.end(), starts_character);
  return {source->name, static_cast<int>(line) + 1, static_cast<int>(column) + 1,
          std::string(text.substr(line_start, text.find('\n', line_start) - line_start))};
}

}  // namespace bezpost
