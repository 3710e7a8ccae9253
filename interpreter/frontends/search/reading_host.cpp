#include "frontends/search/reading_host.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/system/files.hpp"
#include "frontends/search/decode.hpp"
#include "language/host/embedded_macros.hpp"
#include "text/typesetting.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

constexpr std::string_view embedded_prefix = "<built-in>/";

/// The folder of the embedded files that are used only where TeX has none of that name.
constexpr const char* standard_packages = "packages/";

std::optional<SourceText> find_embedded(std::string_view name) {
  const EmbeddedFile* file = embedded_file(name);
  if (file == nullptr) return std::nullopt;
  return SourceText{std::string(embedded_prefix).append(name), std::string(file->text), true};
}

bool is_stand_in(std::string_view name) { return name == "plain.mp" || name == "marith.mp"; }

std::string normal_name(std::string_view name) {
  if (name.find('\0') != std::string_view::npos) throw Error("a file's name cannot hold `char 0`");
  return fs::path(name).lexically_normal().string();
}

bool leaves_its_folder(const fs::path& name) {
  return name.is_absolute() || std::find(name.begin(), name.end(), "..") != name.end();
}

bool has_dot_part(const fs::path& path) {
  return std::any_of(path.begin(), path.end(), [](const fs::path& part) {
    return part != "." && part.native().starts_with('.');
  });
}

[[noreturn]] void throw_forbidden(const std::string& name) {
  throw Error("`-restricted` forbids reading `" + name + '`',
              "only files beneath the working folder, the script's folder and MPINPUTS can be "
              "read, and no dot files");
}

}  // namespace

std::vector<fs::path> ReadingHost::own_folders() const {
  std::vector<fs::path> folders = folders_in("MPINPUTS");
  folders.insert(folders.end(), access_.trusted_folders.begin(), access_.trusted_folders.end());
  folders.emplace_back(".");
  return folders;
}

bool ReadingHost::may_read(const fs::path& path) const {
  if (access_.reach == Reach::anywhere) return true;
  const std::vector<fs::path> folders = own_folders();
  const fs::path real = resolved(path);
  return std::any_of(folders.begin(), folders.end(),
                     [&](const fs::path& folder) { return is_plainly_beneath(real, folder); });
}

bool ReadingHost::is_reached_through_own_folder(const fs::path& path) const {
  if (path.is_relative()) return true;
  std::set<fs::path> folders;
  for (const fs::path& folder : own_folders()) folders.insert(resolved(folder));
  // What lies in a dot folder, as TeX's own do in a home folder, is not the script's.
  for (fs::path inner = path; inner.has_relative_path() && !has_dot_part(inner.filename());) {
    inner = inner.parent_path();
    if (folders.contains(resolved(inner))) return true;
  }
  return false;
}

ReadLimits ReadingHost::read_limits() {
  return {access_.memory_bytes, [this] { return keep_running(); }};
}

std::optional<SourceText> ReadingHost::read(const fs::path& path) {
  auto bytes = read_file(path, read_limits());
  if (!bytes) {
    sought_in_vain_.insert(path.string());
    return std::nullopt;
  }
  footprint_.add_file(path.native());
  constexpr std::size_t most_growth = 4;  // The bytes themselves, and up to three for each.
  if (bytes->size() > access_.memory_bytes / most_growth && needs_transcoding(*bytes)) {
    throw Error(
        "cannot read `" + path.string() + "`: converting it to UTF-8 would pass the memory limit",
        "raise --max-memory");
  }
  return decode_source(path.string(), std::move(*bytes));
}

const std::set<std::string>& ReadingHost::sought_in_vain() const {
  std::error_code ignored;
  for (const auto& [folder, name, recursive] : footprint_.places()) {
    const fs::path path = (fs::path(folder) / name).lexically_normal();
    if (!name.empty() && !fs::exists(path, ignored)) sought_in_vain_.insert(path.string());
  }
  return sought_in_vain_;
}

std::optional<SourceText> ReadingHost::find_in_memory(const std::string& name) const {
  for (const Texts* texts : {&being_written_, &files_in_memory}) {
    if (const auto found = texts->find(normal_name(name)); found != texts->end())
      return decode_source(name, found->second);
  }
  return std::nullopt;
}

std::optional<SourceText> ReadingHost::find_local(const std::string& name,
                                                  std::string_view includer) {
  if (auto found = find_in_memory(name)) return found;
  if (access_.reach == Reach::memory) return std::nullopt;

  std::vector<fs::path> folders{{}, fs::path(includer).parent_path()};
  for (fs::path& folder : folders_in("MPINPUTS")) folders.push_back(std::move(folder));
  for (const fs::path& folder : folders) {
    if (may_read(folder / name)) {
      if (auto found = read(folder / name)) return found;
    } else if (folder.empty() && (!leaves_its_folder(name) || fs::path(name).is_absolute() ||
                                  fs::path(includer).parent_path().empty())) {
      throw_forbidden(name);
    }
  }
  return std::nullopt;
}

std::optional<std::string> ReadingHost::locate(const std::string& name, TexFileKind kind) {
  if (access_.reach == Reach::memory) return std::nullopt;
  const bool is_confined = access_.reach == Reach::confined;
  if (is_confined && (leaves_its_folder(name) || has_dot_part(name))) return std::nullopt;
  auto path = installation_.find(name, kind, footprint_);
  if (!path) return std::nullopt;
  // The installation's own links may lead anywhere, but a script's may not.
  if (is_confined && is_reached_through_own_folder(*path) && !may_read(*path))
    throw_forbidden(name);
  footprint_.add_file(*path);
  return path;
}

std::optional<SourceText> ReadingHost::find_installed(const std::string& name) {
  auto path = locate(name, TexFileKind::metapost);
  if (!path && name.ends_with(".mf")) path = locate(name, TexFileKind::metafont);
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
  installation_.end_run();
}

std::optional<TexBlock> ReadingHost::tex_preamble() {
  const bool uses_disk = access_.reach != Reach::memory;
  const char* variable = uses_disk ? std::getenv("MPTEXPRE") : nullptr;
  const std::string name = variable != nullptr && *variable != 0 ? variable : "mptexpre.tex";
  auto file = find_in_memory(name);
  if (!file && uses_disk) {
    if (!may_read(name)) throw_forbidden(name);
    file = read(name);
  }
  if (!file) return std::nullopt;
  return TexBlock{true, std::move(file->text), std::move(file->undecoded)};
}

Typesetter& ReadingHost::typesetter() {
  if (typesetter_) return *typesetter_;
  typesetter_ = make_typesetter({
      .tex_command = access_.reach == Reach::memory ? "builtin" : access_.tex_command,
      .restricted = access_.reach != Reach::anywhere,
      .find_file = [this](const std::string& name, TexFileKind kind) { return locate(name, kind); },
      .preamble = [this] { return tex_preamble(); },
      .limits = read_limits(),
      .on_reading = [this](const Footprint& footprint) { footprint_.add(footprint); },
  });
  return *typesetter_;
}

}  // namespace bezpost
