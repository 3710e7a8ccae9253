#include "language/metrics/tfm_writer.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "language/metrics/dimension_table.hpp"

namespace bezpost {

namespace {

using Role = CharacterMetrics::Role;

/// The file is a sequence of words of four bytes, the most significant first.
using Words = std::vector<std::uint32_t>;

constexpr Units units_per_point = 65536;
constexpr Units enormous = 2048 * units_per_point;

constexpr std::uint32_t word_of(std::size_t a, std::size_t b, std::size_t c, std::size_t d) {
  return static_cast<std::uint32_t>((a << 24) + (b << 16) + (c << 8) + d);
}

Units units_of(double points) {
  return std::llround(std::clamp(points, -1e6, 1e6) * units_per_point);
}

std::string length_text(Units length) {
  std::ostringstream text;
  text << static_cast<double>(length) / units_per_point << "pt";
  return text.str();
}

class TfmWriter {
 public:
  TfmWriter(const MetricsDraft& font, double design_size, std::optional<CharCode> boundary)
      : font_(font), design_size_(units_of(design_size)), boundary_(boundary) {
    for (std::size_t code = 0; code < font.characters.size(); ++code) {
      if (font.characters[code].exists) codes_.push_back(code);
    }
    if (design_size_ < units_per_point || design_size_ >= enormous) {
      if (design_size_ != 0)
        warn("the design size must be from 1pt to 2047pt, and is taken as 128pt");
      design_size_ = 128 * units_per_point;
    }
  }

  TfmFile write() {
    check_references();
    const DimensionTable widths = table_of(&CharacterMetrics::width, 255, "widths");
    const DimensionTable heights = table_of(&CharacterMetrics::height, 15, "heights");
    const DimensionTable depths = table_of(&CharacterMetrics::depth, 15, "depths");
    const DimensionTable corrections =
        table_of(&CharacterMetrics::italic_correction, 63, "italic corrections");
    write_programs();

    Words characters(last_code() + 1 - first_code());
    for (const std::size_t code : codes_) {
      const CharacterMetrics& c = font_.characters[code];
      const auto index = [](const DimensionTable& table, double x) {
        return table.index_of.at(units_of(x));
      };
      characters[code - first_code()] =
          word_of(index(widths, c.width), 16 * index(heights, c.height) + index(depths, c.depth),
                  4 * index(corrections, c.italic_correction) + static_cast<std::size_t>(c.role),
                  c.role == Role::ligatures ? entry_points_.at(c.link) : c.link);
    }
    Words recipes;
    for (const auto [top, middle, bottom, repeated] : font_.recipes) {
      recipes.push_back(word_of(top, middle, bottom, repeated));
    }
    assemble({header(), characters, fixed(widths.entries), fixed(heights.entries),
              fixed(depths.entries), fixed(corrections.entries), steps_, fixed(kerns_), recipes,
              parameters()});
    return std::move(file_);
  }

 private:
  std::size_t first_code() const { return codes_.empty() ? 1 : codes_.front(); }
  std::size_t last_code() const { return codes_.empty() ? 0 : codes_.back(); }

  void warn(std::string message, std::string hint = {}) {
    file_.warnings.push_back({std::move(message), std::move(hint)});
  }

  /// mpost writes such fonts without a word, and TeX then refuses to load them.
  void check_references() {
    if (!font_.unfinished_skips.empty()) {
      const std::string label = std::to_string(font_.unfinished_skips.begin()->first);
      throw Error("a `ligtable` has `skipto " + label + "`, but no `" + label + "::` follows it");
    }
    std::set<std::size_t> named;
    for (const LigatureStep& step : font_.steps) {
      if (step.next != boundary_) named.insert(step.next);
      if (!step.kern) named.insert(step.ligature);
    }
    for (const auto& recipe : font_.recipes) {
      for (const CharCode& piece : recipe) {
        if (piece != 0 || &piece == &recipe.back()) named.insert(piece);
      }
    }
    for (const std::size_t code : codes_) {
      std::size_t larger = code;
      for (std::size_t n = 0;
           n < codes_.size() && font_.characters[larger].role == Role::larger_size; ++n) {
        named.insert(larger = font_.characters[larger].link);
        if (larger == code)
          throw Error("the `charlist` of character " + std::to_string(code) + " leads back to it");
      }
    }
    std::string missing;
    for (const std::size_t code : named) {
      if (!font_.characters[code].exists)
        missing += (missing.empty() ? "" : ", ") + std::to_string(code);
    }
    if (missing.empty()) return;
    warn("TeX will refuse this font, because its metrics name characters that it lacks: " + missing,
         "ship them out, or take them out of `ligtable`, `charlist` and `extensible`");
  }

  DimensionTable table_of(double CharacterMetrics::*dimension, std::size_t room,
                          const std::string& name) {
    const bool is_width = dimension == &CharacterMetrics::width;
    std::set<Units> values;
    for (const std::size_t code : codes_)
      values.insert(units_of(font_.characters[code].*dimension));
    // The width at index 0 marks a missing character, so a real width of zero needs an entry.
    if (!is_width) values.erase(0);
    const std::string excess = "the font has " + std::to_string(values.size()) + " different " +
                               name + ", but a TFM file holds only " + std::to_string(room);
    if (is_width && values.size() > room) throw Error(excess, "give two characters the same width");
    DimensionTable table(values, room);
    if (table.largest_change >= units_per_point / 16) {
      warn(excess + ", so some are changed by up to " + length_text(table.largest_change));
    }
    return table;
  }

  /// As a multiple of the design size, with 20 bits after the point.
  std::uint32_t fixed(Units length) {
    const Units most = std::min(16 * design_size_ - 1 - (design_size_ >> 21), enormous - 1);
    if (std::abs(length) > most) {
      warn("a dimension of " + length_text(length) +
               " is too large for the font's metrics, and is cut to " + length_text(most),
           "none may reach 16 times the design size, or 2048pt");
    }
    const double ratio =
        static_cast<double>(std::clamp(length, -most, most)) / static_cast<double>(design_size_);
    return static_cast<std::uint32_t>(std::llround(ratio * 0x1p20));
  }

  Words fixed(const std::vector<Units>& lengths) {
    Words words;
    for (const Units length : lengths) words.push_back(fixed(length));
    return words;
  }

  // A character has one byte to say where its program starts. Programs that start further on are
  // reached through forwarding steps at the front, the last program's first.
  void write_programs() {
    std::set<std::size_t, std::greater<>> starts;
    for (const CharacterMetrics& character : font_.characters) {
      if (character.role == Role::ligatures) starts.insert(character.link);
    }
    std::size_t forwarded = 0;
    for (const std::size_t start : starts) {
      if (start + std::max<std::size_t>(forwarded, boundary_ ? 1 : 0) > 255) ++forwarded;
    }
    const std::size_t front = std::max<std::size_t>(forwarded, boundary_ ? 1 : 0);
    const std::uint32_t marker = boundary_ ? word_of(255, *boundary_, 0, 0) : word_of(254, 0, 0, 0);
    for (const std::size_t start : starts) {
      const bool is_forwarded = steps_.size() < forwarded;
      entry_points_[start] = is_forwarded ? steps_.size() : front + start;
      if (is_forwarded) steps_.push_back(marker + word_of(0, 0, 0, front + start));
    }
    steps_.resize(front, marker);

    std::map<Units, std::size_t> kern_indices;
    for (const LigatureStep& step : font_.steps) {
      if (!step.kern) {
        steps_.push_back(word_of(step.skip, step.next, step.operation, step.ligature));
        continue;
      }
      const auto [kern, is_new] = kern_indices.try_emplace(units_of(*step.kern), kerns_.size());
      if (is_new) kerns_.push_back(kern->first);
      steps_.push_back(word_of(step.skip, step.next, 128, kern->second));
    }
    if (font_.boundary_program)
      steps_.push_back(word_of(255, 0, 0, front + *font_.boundary_program));
  }

  /// Of the widths, so that a driver can tell whether its bitmaps belong to these metrics.
  std::uint32_t checksum() {
    constexpr std::array<Units, 4> moduli{255, 253, 251, 247};
    std::array sums{first_code(), last_code(), first_code(), last_code()};
    for (const std::size_t code : codes_) {
      const auto width = static_cast<std::int32_t>(fixed(units_of(font_.characters[code].width)));
      const Units term = width + static_cast<Units>((code + 4) << 22);
      for (std::size_t i = 0; i < sums.size(); ++i) {
        sums[i] = (2 * static_cast<Units>(sums[i]) + term) % moduli[i];
      }
    }
    return word_of(sums[0], sums[1], sums[2], sums[3]);
  }

  Words header() {
    Words words(std::max<std::size_t>((font_.header.size() + 3) / 4, 2));
    for (std::size_t i = 0; i < font_.header.size(); ++i) {
      words[i / 4] |= std::uint32_t{font_.header[i]} << (24 - 8 * (i % 4));
    }
    if (words[0] == 0) words[0] = checksum();
    if (words[1] == 0) words[1] = static_cast<std::uint32_t>(16 * design_size_);
    return words;
  }

  Words parameters() {
    Words words;
    for (const double parameter : font_.parameters) {
      const bool is_slant = words.empty();  // A pure number.
      if (is_slant && std::abs(units_of(parameter)) >= enormous)
        throw Error("the font's slant must be less than 2048");
      words.push_back(is_slant ? static_cast<std::uint32_t>(16 * units_of(parameter))
                               : fixed(units_of(parameter)));
    }
    return words;
  }

  /// The file opens with its length, the header's, the range of codes, and the other parts'
  /// lengths.
  void assemble(const std::array<Words, 10>& parts) {
    constexpr std::size_t opening_words = 6, most_words = 32767;
    std::vector<std::size_t> counts{opening_words, parts[0].size(), first_code(), last_code()};
    for (std::size_t i = 0; i < parts.size(); ++i) {
      counts[0] += parts[i].size();
      if (i >= 2) counts.push_back(parts[i].size());
    }
    if (counts[0] > most_words) {
      throw Error("the font's metrics take " + std::to_string(counts[0]) +
                      " words, but a TFM file holds only 32767",
                  "shorten the `ligtable`");
    }
    const auto append = [&](std::size_t number, int bytes) {
      while (bytes-- > 0) file_.bytes += static_cast<char>(number >> 8 * bytes);
    };
    for (const std::size_t count : counts) append(count, 2);
    for (const Words& part : parts) {
      for (const std::uint32_t word : part) append(word, 4);
    }
  }

  const MetricsDraft& font_;
  Units design_size_;
  std::optional<CharCode> boundary_;
  std::vector<std::size_t> codes_;  ///< Of the characters that exist.
  Words steps_;
  std::vector<Units> kerns_;
  std::map<std::size_t, std::size_t> entry_points_;  ///< What a character says, by its first step.
  TfmFile file_;
};

}  // namespace

TfmFile encode_tfm(const MetricsDraft& font, double design_size, std::optional<CharCode> boundary) {
  return TfmWriter(font, design_size, boundary).write();
}

}  // namespace bezpost
