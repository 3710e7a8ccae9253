// What some work has asked of the file system: the files that it read, and the names that it
// sought.
//
// A search path is written as kpathsea writes one once it is expanded. Colons part its elements,
// `//` stands for all the folders beneath, and `!!` marks an element that is looked up only in an
// `ls-R` list and never on disk.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/system/cache.hpp"

namespace bezpost {

struct PathElement {
  std::string folder;  ///< The topmost one.
  bool recursive = false;
  bool on_disk = true;
  std::size_t end = 0;  ///< Of the element in the search path.
};

std::vector<PathElement> elements_of(std::string_view search_path);

/// Such a name means one file, whatever the search path is.
bool is_anchored(std::string_view name);

/// The entries of a folder; none if it cannot be read.
struct FolderListing {
  explicit FolderListing(const std::string& folder, bool with_subfolders);

  std::vector<std::string> names;
  std::vector<std::string> subfolders;  ///< Of `names`, those that a recursive search enters.
};

struct Footprint {
  /// A place where a search looks. The folder need not exist.
  struct Place {
    std::string folder;
    std::string name;
    bool recursive;  ///< Whether a new subfolder would be searched too.
  };

  void add_file(std::string_view path);
  void add(const Footprint& other);
  std::vector<Place> places() const;

  void write(RecordWriter& out) const;
  static Footprint read(RecordReader& in);

  std::set<std::string> files;
  std::map<std::string, std::set<std::string>> names_by_search_path;
};

}  // namespace bezpost
