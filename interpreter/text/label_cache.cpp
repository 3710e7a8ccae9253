#include "text/label_cache.hpp"

#include <cstdlib>
#include <iomanip>
#include <sstream>

#include "base/error.hpp"
#include "system/files.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

/// FNV-1a
std::string hash_of(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return std::to_string(hash);
}

std::string hash_of_file(const std::string& path) { return hash_of(read_file(path).value_or("")); }

/// The folder's name carries the version of the format.
std::optional<fs::path> entry_path(const std::string& key) {
  const fs::path name = "bezpost/labels-1/" + hash_of(key);
  if (const char* cache = std::getenv("XDG_CACHE_HOME"); cache != nullptr && *cache == '/')
    return cache / name;
  if (const char* home = std::getenv("HOME"); home != nullptr && *home == '/')
    return home / (".cache" / name);
  return std::nullopt;
}

bool may_affect_later_labels(const TexBlock& block) {
  const auto has = [&](const char* word) { return block.text.find(word) != std::string::npos; };
  return block.verbatim || has("\\global") || has("\\gdef") || has("\\xdef") || has("counter");
}

/// Reads or writes a mark, as `transfer` does its fields.
template <class Mark, class Transfer>
void transfer_mark(Mark& mark, Transfer transfer) {
  auto& parts = mark.color.parts;
  transfer(mark.at.x, mark.at.y, mark.size, mark.extent.x, mark.extent.y, parts[0], parts[1],
           parts[2], parts[3]);
  transfer(std::quoted(mark.font), std::quoted(mark.characters));
}

std::optional<CachedLabel> parse_entry(const std::string& text, const std::string& key) {
  std::istringstream in(text);
  in.imbue(std::locale::classic());
  const auto read = [&](auto&&... fields) { return !(in >> ... >> fields).fail(); };
  CachedLabel entry;
  auto& [width, height, depth] = entry.label.extent;
  std::string word;
  if (!read(std::quoted(word), width, height, depth) || word != key) return std::nullopt;
  while (read(word) && word != "end") {
    if (word == "file") {
      if (!read(std::quoted(entry.local_files.emplace_back()), word) ||
          word != hash_of_file(entry.local_files.back())) {
        return std::nullopt;
      }
      continue;
    }
    DviMark& mark = entry.label.marks.emplace_back();
    unsigned model = 0;
    if (!read(model) || model > static_cast<unsigned>(Color::Model::cmyk)) return std::nullopt;
    mark.color.model = static_cast<Color::Model>(model);
    transfer_mark(mark, read);
  }
  if (in.fail()) return std::nullopt;
  return entry;
}

}  // namespace

std::string label_key(std::span<const std::string> command, std::span<const TexBlock> blocks,
                      std::size_t index) {
  std::string key;
  for (const std::string& word : command) key.append(word).push_back(' ');
  for (std::size_t i = 0; i <= index; ++i) {
    if (i < index && !may_affect_later_labels(blocks[i])) continue;
    key.append(blocks[i].verbatim ? "\nverbatimtex " : "\nbtex ").append(blocks[i].trimmed());
  }
  // Which file a name means depends on where it is sought.
  if (key.find("\\input") != std::string::npos || key.find("\\usepackage") != std::string::npos) {
    key.append("\nin ").append(resolved(".").string());
  }
  return key;
}

std::optional<CachedLabel> load_cached_label(const std::string& key) {
  try {
    const auto path = entry_path(key);
    const auto text = path ? read_file(*path) : std::nullopt;
    return text ? parse_entry(*text, key) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

void store_cached_label(const std::string& key, const CachedLabel& entry) {
  const auto path = entry_path(key);
  if (!path) return;
  try {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.precision(17);
    const auto write = [&](const auto&... fields) { ((out << fields << ' '), ...); };
    write(std::quoted(key), entry.label.extent.width, entry.label.extent.height,
          entry.label.extent.depth);
    for (const std::string& file : entry.local_files)
      write("\nfile", std::quoted(file), hash_of_file(file));
    for (const DviMark& mark : entry.label.marks) {
      write("\nmark", static_cast<unsigned>(mark.color.model));
      transfer_mark(mark, write);
    }
    write("\nend");
    AtomicFile file(*path, "the label cache");
    file.write(out.str());
    file.commit();
  } catch (const Error&) {
    return;  // The label will be set again next time.
  }
}

}  // namespace bezpost
