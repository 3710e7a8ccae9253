// A PDF that Cairo has written, opened so that its objects can be changed and added to. This is no
// general reader: it expects one plain table of offsets, and throws Error at anything else.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "output/render.hpp"

namespace bezpost {

class PdfObjects {
 public:
  using Number = std::size_t;

  /// `file` must outlive this.
  explicit PdfObjects(std::string_view file);

  Number catalog() const;

  /// The object that a key of a dictionary refers to, or all those in the key's array.
  Number reference(Number dictionary, std::string_view key) const;
  std::vector<Number> references(Number dictionary, std::string_view key) const;

  /// The object must be a dictionary or a stream.
  void add_entries(Number object, const std::string& entries);
  void replace(Number object, std::string text);
  Number add(std::string text);

  void write(const ByteSink& sink) const;

 private:
  /// What stands between `obj` and `endobj`. Streams stay where they are in the old file.
  struct Object {
    std::string new_start;
    std::string_view old_rest;
  };

  std::string_view header_, trailer_entries_;
  std::vector<Object> objects_;  ///< By number, which starts at 1.
};

}  // namespace bezpost
