// Finds Latin Modern and the system's fonts, and keeps each face open once it has been used.
#pragma once

#include <map>
#include <memory>
#include <tuple>

#include "text/builtin/fonts/face.hpp"
#include "text/builtin/fonts/text_style.hpp"

namespace bezpost::builtin {

class Faces {
 public:
  // These throw Error if Latin Modern is not installed.
  const Face& text(const TextStyle& style);
  const Face& math();

  /// What `text` cannot give of the style, in words that follow "has no". It is empty if nothing.
  std::string lack_of(const TextStyle& style);

  /// The style and the design size of a face of Latin Modern that `text` gave; otherwise null.
  const TextStyle* style_of(const Face& face) const;

  // These give null if there is no such face.
  /// By family, full or PostScript name.
  const Face* installed(const std::string& name);
  /// The installed face with that character whose weight and slant are nearest to the style's.
  const Face* any_with(char32_t character, const TextStyle& style);
  /// One that is open already, by `Face::stem`.
  const Face* opened(std::string_view stem) const;

 private:
  const Face* open(const FaceFile& file);
  const Face* first_usable(const std::vector<FaceFile>& files);
  const Face* file_named(const std::string& stem);
  const Face* postscript_face(const TextStyle& style);

  std::map<std::pair<std::string, int>, std::unique_ptr<Face>> open_;
  std::map<std::string, const Face*> by_stem_;
  std::map<std::tuple<char32_t, bool, bool>, const Face*> by_character_;
  std::map<const Face*, TextStyle> styles_;
};

}  // namespace bezpost::builtin
