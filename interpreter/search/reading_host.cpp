#include "search/reading_host.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "search/decode.hpp"
#include "search/embedded_macros.hpp"
#include "search/tex_installation.hpp"
#include "system/files.hpp"
#include "text/typesetting.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

constexpr std::string_view embedded_prefix = "<built-in>/";

/// The folder of the embedded files that are used only where TeX has none of that name.
constexpr const char* standard_packages = "packages/";

std::optional<SourceText> find_embedded(std::string_view name) {
  for (const EmbeddedFile& file : embedded_macros()) {
    if (file.name != name) continue;
    return SourceText{std::string(embedded_prefix).append(name), std::string(file.text), true};
  }
  return std::nullopt;
}

bool is_stand_in(std::string_view name) { return name == "plain.mp" || name == "marith.mp"; }

std::string normal_name(std::string_view name) {
  if (name.find('\0') != std::string_view::npos) throw Error("a file's name cannot hold `char 0`");
  return fs::path(name).lexically_normal().string();
}

bool leaves_its_folder(const fs::path& name) {
  return name.is_absolute() || std::find(name.begin(), name.end(), "..") != name.end();
}

}  // namespace

bool ReadingHost::may_read(const fs::path& path) const {
  if (access_.reach == Reach::anywhere) return true;
  std::vector<fs::path> folders = folders_in("MPINPUTS");
  folders.insert(folders.end(), access_.trusted_folders.begin(), access_.trusted_folders.end());
  folders.emplace_back(".");
  const fs::path real = resolved(path);
  return std::any_of(folders.begin(), folders.end(),
                     [&](const fs::path& folder) { return is_plainly_beneath(real, folder); });
}

std::optional<SourceText> ReadingHost::read(const fs::path& path) {
  auto bytes = read_file(path, {access_.memory_bytes, [this] { return keep_running(); }});
  (bytes ? dependencies_ : sought_in_vain_).insert(path.string());
  if (!bytes) return std::nullopt;
  return decode_source(path.string(), std::move(*bytes));
}

std::optional<SourceText> ReadingHost::find_local(const std::string& name,
                                                  std::string_view includer) {
  for (const Texts* texts : {&being_written_, &files_in_memory}) {
    if (const auto found = texts->find(normal_name(name)); found != texts->end()) {
      return decode_source(name, found->second);
    }
  }
  if (access_.reach == Reach::memory) return std::nullopt;

  std::vector<fs::path> folders{{}, fs::path(includer).parent_path()};
  for (fs::path& folder : folders_in("MPINPUTS")) folders.push_back(std::move(folder));
  for (const fs::path& folder : folders) {
    if (may_read(folder / name)) {
      if (auto found = read(folder / name)) return found;
    } else if (folder.empty() && (!leaves_its_folder(name) || fs::path(name).is_absolute() ||
                                  fs::path(includer).parent_path().empty())) {
      throw Error("`-restricted` forbids reading `" + name + '`',
                  "only files beneath the working folder, the script's folder and MPINPUTS can be "
                  "read, and no dot files");
    }
  }
  return std::nullopt;
}

std::optional<SourceText> ReadingHost::find_installed(const std::string& name) {
  if (access_.reach == Reach::memory) return std::nullopt;
  if (access_.reach == Reach::confined && leaves_its_folder(name)) return std::nullopt;
  const auto path = find_tex_macros(name);
  if (!path) return std::nullopt;
  installed_.insert(*path);
  return read(*path);
}

std::optional<SourceText> ReadingHost::find_input(std::string_view name,
                                                  std::string_view includer) {
  std::vector<std::string> names{std::string(name)};
  if (!name.ends_with(".mp")) names.insert(names.begin(), names.front() + ".mp");

  // The program's own macros must not be broken by a file that happens to share a name.
  if (includer.starts_with(embedded_prefix)) {
    if (auto found = find_embedded(names.front())) return found;
    if (auto found = find_embedded(standard_packages + names.front())) return found;
  }
  // The original of a stand-in lies beside the packages that ask for it.
  if (is_stand_in(names.front()) && installed_.contains(std::string(includer))) includer = "";
  for (const std::string& candidate : names) {
    if (auto found = find_local(candidate, includer)) return found;
  }
  if (access_.rather_installed.contains(names.front())) {
    if (auto found = find_installed(names.front())) return found;
  }
  if (auto found = find_embedded(names.front())) return found;
  for (const std::string& candidate : names) {
    if (auto found = find_installed(candidate)) return found;
  }
  if (auto found = find_embedded(standard_packages + names.front())) return found;

  // As in mpost, a Metafont source comes last.
  const std::string font_source = names.back() + ".mf";
  auto found = find_local(font_source, includer);
  return found ? found : find_installed(font_source);
}

std::optional<std::string> ReadingHost::read_data(std::string_view name,
                                                  std::string_view includer) {
  auto found = find_local(std::string(name), includer);
  if (!found) found = find_installed(std::string(name));
  if (!found) return std::nullopt;
  return std::move(found->text);
}

void ReadingHost::write_line(std::string_view name, std::string_view line) {
  auto file = being_written_.find(name);
  if (file == being_written_.end()) {
    const std::string normal = normal_name(name);
    if (!being_written_.contains(normal)) check_writable(normal);
    file = being_written_.try_emplace(normal).first;
  }
  file->second.append(line).push_back('\n');
}

void ReadingHost::close_written(std::string_view name) {
  const std::string normal = normal_name(name);
  const auto file = being_written_.extract(normal);
  store(normal, file ? file.mapped() : std::string());
}

void ReadingHost::close_all_written() {
  while (!being_written_.empty()) {
    try {
      close_written(std::string(being_written_.begin()->first));
    } catch (const Error& error) {
      report(error.diagnostic());
    }
  }
}

std::optional<TexBlock> ReadingHost::tex_preamble() {
  const char* named = access_.reach == Reach::memory ? nullptr : std::getenv("MPTEXPRE");
  auto file = find_local(named != nullptr ? named : "mptexpre.tex", "");
  if (!file) return std::nullopt;
  return TexBlock{true, std::move(file->text), std::move(file->undecoded)};
}

Typesetter& ReadingHost::typesetter() {
  if (typesetter_) return *typesetter_;
  const auto find_file = [this](const std::string& name,
                                TexFileKind kind) -> std::optional<std::string> {
    if (access_.reach == Reach::memory) return std::nullopt;
    if (access_.reach == Reach::confined && leaves_its_folder(name)) return std::nullopt;
    return find_tex_file(name, kind);
  };
  typesetter_ = make_typesetter({
      .tex_command = access_.reach == Reach::memory ? "builtin" : access_.tex_command,
      .restricted = access_.reach != Reach::anywhere,
      .find_file = find_file,
      .preamble = [this] { return tex_preamble(); },
      .keep_running = [this] { return keep_running(); },
      .on_dependency = [this](const std::string& path) { dependencies_.insert(path); },
  });
  return *typesetter_;
}

}  // namespace bezpost
