#include "base/system/footprint.hpp"

#include <dirent.h>
#include <sys/stat.h>

#include <algorithm>
#include <memory>

namespace bezpost {

namespace {

/// The folder and all beneath it. Links are followed, but no folder is entered twice.
std::vector<std::string> folders_beneath(const std::string& top) {
  std::vector<std::string> folders{top};
  std::set<std::pair<dev_t, ino_t>> entered;
  for (std::size_t i = 0; i < folders.size(); ++i) {
    struct stat status {};
    if (stat(folders[i].c_str(), &status) != 0) continue;
    if (!entered.emplace(status.st_dev, status.st_ino).second) continue;
    const FolderListing listing(folders[i], true);
    for (const std::string& name : listing.subfolders) folders.push_back(folders[i] + '/' + name);
  }
  return folders;
}

Footprint::Place place_of(const std::string& path, bool recursive) {
  const std::size_t slash = path.rfind('/');
  return {path.substr(0, std::max<std::size_t>(slash, 1)), path.substr(slash + 1), recursive};
}

void write_names(RecordWriter& out, const std::set<std::string>& names) {
  out.number(names.size());
  for (const std::string& name : names) out.text(name);
}

std::set<std::string> read_names(RecordReader& in) {
  std::set<std::string> names;
  for (auto count = in.number(); count > 0; --count) names.emplace_hint(names.end(), in.text());
  return names;
}

}  // namespace

bool is_anchored(std::string_view name) {
  return name.starts_with('/') || name.starts_with("./") || name.starts_with("../");
}

std::vector<PathElement> elements_of(std::string_view search_path) {
  std::vector<PathElement> elements;
  for (std::size_t start = 0, end = 0; start < search_path.size(); start = end + 1) {
    end = std::min(search_path.find_first_of(":;", start), search_path.size());
    std::string_view text = search_path.substr(start, end - start);
    const bool on_disk = !text.starts_with("!!");
    if (!on_disk) text.remove_prefix(2);
    while (text.starts_with("//")) text.remove_prefix(1);
    const std::size_t slashes = text.find("//");
    text = text.substr(0, slashes);
    if (text.size() > 1 && text.ends_with('/')) text.remove_suffix(1);
    if (!text.empty())
      elements.push_back({std::string(text), slashes != std::string_view::npos, on_disk, end});
  }
  return elements;
}

FolderListing::FolderListing(const std::string& folder, bool with_subfolders) {
  const std::unique_ptr<DIR, void (*)(DIR*)> stream(opendir(folder.c_str()),
                                                    [](DIR* open) { closedir(open); });
  while (const dirent* entry = stream ? readdir(stream.get()) : nullptr) {
    names.emplace_back(entry->d_name);
    if (!with_subfolders || entry->d_name[0] == '.' || entry->d_type == DT_REG) continue;
    struct stat status {};
    if (fstatat(dirfd(stream.get()), entry->d_name, &status, 0) == 0 && S_ISDIR(status.st_mode))
      subfolders.emplace_back(entry->d_name);
  }
}

void Footprint::add_file(std::string_view path) {
  while (path.starts_with("./") && !path.starts_with(".//")) path.remove_prefix(2);
  files.emplace(path);
}

void Footprint::add(const Footprint& other) {
  files.insert(other.files.begin(), other.files.end());
  for (const auto& [path, names] : other.names_by_search_path)
    names_by_search_path[path].insert(names.begin(), names.end());
}

std::vector<Footprint::Place> Footprint::places() const {
  std::vector<Place> found;
  for (const auto& [path, names] : names_by_search_path) {
    for (const std::string& name : names) {
      if (is_anchored(name)) found.push_back(place_of(name, false));
    }
    for (const PathElement& element : elements_of(path)) {
      if (!element.on_disk) continue;
      for (const std::string& folder :
           element.recursive ? folders_beneath(element.folder) : std::vector{element.folder}) {
        for (const std::string& name : names) {
          if (is_anchored(name)) continue;
          found.push_back(place_of(std::string(folder).append("/") + name, element.recursive));
          // A name such as `sub/file` leads below the folder, which may itself gain subfolders.
          if (element.recursive && found.back().folder != folder)
            found.push_back({folder, "", true});
        }
      }
    }
  }
  return found;
}

void Footprint::write(RecordWriter& out) const {
  write_names(out, files);
  out.number(names_by_search_path.size());
  for (const auto& [path, names] : names_by_search_path) write_names(out.text(path), names);
}

Footprint Footprint::read(RecordReader& in) {
  Footprint footprint;
  footprint.files = read_names(in);
  for (auto count = in.number(); count > 0; --count) {
    const std::string path(in.text());
    footprint.names_by_search_path[path] = read_names(in);
  }
  return footprint;
}

}  // namespace bezpost
