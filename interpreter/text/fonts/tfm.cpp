#include "text/fonts/tfm.hpp"

#include <algorithm>
#include <limits>
#include <vector>

#include "text/fonts/byte_reader.hpp"

namespace bezpost {

TextExtent FontMetrics::measure(std::string_view text) const {
  constexpr double lowest = std::numeric_limits<double>::lowest();
  TextExtent whole{0, lowest, lowest};
  for (const char code : text) {
    if (const auto& one = characters[static_cast<unsigned char>(code)]) {
      whole = {whole.width + one->width, std::max(whole.height, one->height),
               std::max(whole.depth, one->depth)};
    }
  }
  if (whole.height < -whole.depth) whole.height = whole.depth = 0;
  return {whole.width * design_size, whole.height * design_size, whole.depth * design_size};
}

FontMetrics parse_tfm(std::string_view bytes) {
  ByteReader in(bytes, "TFM");
  std::array<std::int64_t, 12> sizes{};
  for (std::int64_t& size : sizes) size = in.natural(2);
  const std::int64_t header_words = sizes[1];
  const std::int64_t first = sizes[2];
  const std::int64_t last = sizes[3];
  if (header_words < 2 || last > 255 || first > last + 1) in.fail("its header is wrong");

  FontMetrics metrics;
  in.take(4);
  metrics.design_size = in.fix_word() * bp_per_tex_point;
  if (metrics.design_size <= 0) in.fail("its design size is not positive");
  // The rest of the header starts with the coding scheme, behind its length.
  if (const std::string_view header = in.take(4 * (header_words - 2)); !header.empty()) {
    for (const char c : header.substr(1, static_cast<unsigned char>(header.front())))
      metrics.coding_scheme += 'a' <= c && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  }
  ByteReader entries(in.take(4 * (last + 1 - first)), "TFM");

  const auto read_table = [&](std::int64_t count) {
    std::vector<double> table;
    while (std::ssize(table) < count) table.push_back(in.fix_word());
    return table;
  };
  const std::vector<double> widths = read_table(sizes[4]);
  const std::vector<double> heights = read_table(sizes[5]);
  const std::vector<double> depths = read_table(sizes[6]);

  for (std::int64_t code = first; code <= last; ++code) {
    const std::size_t width = entries.byte();
    const std::size_t vertical = entries.byte();
    entries.take(2);
    if (width == 0) continue;
    if (width >= widths.size() || vertical / 16 >= heights.size() ||
        vertical % 16 >= depths.size()) {
      in.fail("a character has no size");
    }
    metrics.characters.at(code) = {widths[width], heights[vertical / 16], depths[vertical % 16]};
  }
  return metrics;
}

}  // namespace bezpost
