// What a font's source says about its characters, gathered as it runs. Dimensions are in points.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace bezpost {

using CharCode = std::uint8_t;

struct CharacterMetrics {
  /// What `link` means. The values are those of a TFM file.
  enum class Role : std::uint8_t { plain, ligatures, larger_size, extensible };

  bool exists = false;
  double width = 0, height = 0, depth = 0, italic_correction = 0;
  Role role = Role::plain;
  std::size_t link = 0;  ///< The first step of its program, the next larger character, or a recipe.
};

/// "If `next` follows, then kern or make a ligature. If not, pass over `skip` steps."
struct LigatureStep {
  static constexpr std::uint8_t stop = 128;  ///< The `skip` of a program's last step.

  CharCode next;
  std::optional<double> kern = {};
  std::uint8_t operation = 0;  ///< Which of `=:` and its kin, by its code in a TFM file.
  CharCode ligature = 0;
  std::uint8_t skip = 0;
};

/// The functions throw Error at what a TFM file cannot say.
struct MetricsDraft {
  void set_role(CharCode code, CharacterMetrics::Role role, std::size_t link);

  /// `skipto label`, after the latest step; and `label::`, before the next.
  void skip_to(CharCode label);
  void place_label(CharCode label);

  std::vector<CharacterMetrics> characters = std::vector<CharacterMetrics>(256);
  std::vector<LigatureStep> steps;
  std::optional<std::size_t> boundary_program;            ///< For the start of a word.
  std::multimap<CharCode, std::size_t> unfinished_skips;  ///< Steps, by the label that they await.
  std::vector<std::array<CharCode, 4>> recipes;  ///< Top, middle, bottom and repeated piece.
  std::vector<std::uint8_t> header;
  std::vector<double> parameters;
  bool is_faulty = false;  ///< A statement about the metrics has failed.
};

}  // namespace bezpost
