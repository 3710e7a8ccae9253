// A PDF that Cairo has written, opened so that its objects can be changed and added to. This is no
// general reader: it expects one plain table of offsets, and throws Error at anything else.
#pragma once

#include <cstddef>
#include <deque>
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
  /// One more than the last object's number.
  Number size() const { return objects_.size(); }

  /// Whether the object's dictionary has this text anywhere.
  bool has(Number object, std::string_view text) const;
  /// The dictionary's text from after `key` up to the first of the `ends`.
  std::string_view value(Number object, std::string_view key, std::string_view ends) const;

  /// The object that a key of a dictionary refers to, or all those in the key's array.
  Number reference(Number dictionary, std::string_view key) const;
  std::vector<Number> references(Number dictionary, std::string_view key) const;

  /// Changes what a compressed stream says.
  void rewrite(Number stream, const std::function<std::string(std::string_view)>& change);

  /// Replaces the first `old` in the dictionary, if there is one.
  void edit(Number object, std::string_view old, std::string_view with);
  /// The object must be a dictionary or a stream.
  void add_entries(Number object, const std::string& entries);
  void replace(Number object, std::string text);
  Number add(std::string text);
  Number add_stream(const std::string& entries, std::string bytes);

  void write(const ByteSink& sink) const;

 private:
  struct Object {
    std::string dictionary;  ///< Or whatever else the object is.
    std::optional<std::string_view> data =
        {};  ///< Of a stream: in the old file, or in `new_data_`.
  };

  std::deque<std::string> new_data_;
  std::string_view header_, trailer_entries_;
  std::vector<Object> objects_;  ///< By number, which starts at 1.
};

}  // namespace bezpost
