// `input` takes the file that mpost would: the first in the job's folder, or else along kpathsea's
// path. Two things are added. The program's own modules come before the TeX distribution's files,
// though after a person's. And a file that lies nearby, in the working folder or beside the file
// that asks for it, is found where mpost would find none.
#include "frontends/search/reading_host.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/system/files.hpp"
#include "frontends/search/decode.hpp"
#include "language/host/embedded_macros.hpp"
#include "picture/images/decode_image.hpp"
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

void require_no_null(std::string_view name) {
  if (name.find('\0') != std::string_view::npos) throw Error("a file's name cannot hold `char 0`");
}

std::string normal_name(std::string_view name) {
  require_no_null(name);
  return fs::path(name).lexically_normal().string();
}

/// The command line and the prompt have names such as `<stdin>`.
bool is_file(std::string_view includer) { return !includer.empty() && !includer.starts_with('<'); }

fs::path beside(std::string_view includer, const std::string& name) {
  return fs::path(includer).parent_path() / name;
}

[[noreturn]] void throw_forbidden(const std::string& name) {
  throw Error("`-restricted` forbids reading `" + name + '`',
              "only files beneath the working folder and MPINPUTS can be read, and no dot files; "
              "except under r-mpost, so can those beneath the script's folder");
}

}  // namespace

std::string ReadingHost::tex_variable(const std::string& name) {
  return access_.reach == Reach::memory ? "" : installation_.variable(name);
}

void ReadingHost::obey_tex_rule(const std::string& variable, const std::string& name) {
  if (tex_would_open(name, "p")) return;
  std::string level = tex_variable(variable);
  if (level.empty()) level = variable == "openin_any" ? "a" : "p";
  if (tex_would_open(name, level)) return;
  throw Error('`' + variable + " = " + level + "` forbids opening `" + name + '`',
              "that is TeX's rule, from `texmf.cnf` or the environment");
}

ReadLimits ReadingHost::read_limits() {
  return {access_.memory_bytes, [this] { return keep_running(); }};
}

std::optional<ReadingHost::File> ReadingHost::read(const fs::path& path) {
  auto bytes = read_file(path, read_limits());
  if (!bytes) {
    sought_in_vain_.insert(path.string());
    return std::nullopt;
  }
  footprint_.add_file(path.native());
  return File{path.string(), std::move(*bytes)};
}

SourceText ReadingHost::decoded(File file) const {
  constexpr std::size_t most_growth = 4;  // The bytes themselves, and up to three for each.
  if (file.bytes.size() > access_.memory_bytes / most_growth && needs_transcoding(file.bytes)) {
    throw Error(
        "cannot read `" + file.name + "`: converting it to UTF-8 would pass the memory limit",
        "raise --max-memory");
  }
  return decode_source(std::move(file.name), std::move(file.bytes));
}

const std::set<std::string>& ReadingHost::sought_in_vain() const {
  std::error_code ignored;
  for (const auto& [folder, name, recursive] : footprint_.places()) {
    const fs::path path = (fs::path(folder) / name).lexically_normal();
    if (!name.empty() && !fs::exists(path, ignored)) sought_in_vain_.insert(path.string());
  }
  return sought_in_vain_;
}

std::optional<ReadingHost::File> ReadingHost::find_in_memory(const std::string& name) const {
  for (const Texts* texts : {&being_written_, &files_in_memory}) {
    if (const auto found = texts->find(normal_name(name)); found != texts->end())
      return File{name, found->second};
  }
  return std::nullopt;
}

std::optional<ReadingHost::File> ReadingHost::find_at(const fs::path& path) {
  return access_.may_read(path) ? read(path) : std::nullopt;
}

std::optional<ReadingHost::File> ReadingHost::find_nearby(const std::string& name,
                                                          std::string_view includer) {
  if (auto found = find_at(name)) return found;
  return is_file(includer) ? find_at(beside(includer, name)) : std::nullopt;
}

std::optional<std::string> ReadingHost::locate(const std::string& name, TexFileKind kind) {
  if (access_.reach == Reach::memory) return std::nullopt;
  if (access_.reach == Reach::confined && !tex_would_open(name, "p")) return std::nullopt;
  auto path = installation_.find(name, kind, footprint_);
  if (!path) return std::nullopt;
  if (!access_.may_read_found(*path)) throw_forbidden(name);
  footprint_.add_file(*path);
  return path;
}

std::optional<ReadingHost::File> ReadingHost::find_on_path(const std::string& name,
                                                           TexFileKind kind) {
  // kpathsea is slow to start, and does not notice what is written while it runs.
  if (is_anchored(name) || closed_.contains(name) || TexInstallation::looks_here_first()) {
    if (auto found = find_at(name)) return found;
  }
  auto path = name.ends_with(".mf") ? locate(name, TexFileKind::metafont) : std::nullopt;
  if (!path) path = locate(name, kind);
  if (!path) return std::nullopt;
  if (path->starts_with("./") && !path->starts_with(".//") && !is_anchored(name)) path->erase(0, 2);
  installed_.insert(*path);
  return read(*path);
}

std::optional<ReadingHost::File> ReadingHost::find_as_mpost(const std::string& name,
                                                            std::string_view includer) {
  if (auto found = find_in_memory(name)) return found;
  if (access_.reach == Reach::memory) return std::nullopt;
  const std::string meant = installation_.expanded(name);
  if (is_file(includer) && !access_.job_folder.empty() && fs::path(meant).is_relative()) {
    if (auto found = find_on_path(access_.job_folder / meant, TexFileKind::metapost)) return found;
  }
  std::error_code ignored;
  const bool is_module = embedded_file(name) != nullptr && !access_.rather_installed.contains(name);
  const bool is_beside = !access_.as_mpost && is_file(includer) &&
                         fs::is_regular_file(beside(includer, name), ignored) &&
                         access_.may_read(beside(includer, name));
  return find_on_path(meant,
                      is_module || is_beside ? TexFileKind::own_metapost : TexFileKind::metapost);
}

std::optional<ReadingHost::File> ReadingHost::find_any_of(const std::vector<std::string>& names,
                                                          std::string_view includer) {
  // Whoever names a script on the command line means the one that is there.
  const bool nearby_first = includer.empty() && !access_.as_mpost;
  for (const bool nearby : {nearby_first, !nearby_first}) {
    for (const std::string& name : names) {
      if (auto found = nearby ? find_nearby(name, includer) : find_as_mpost(name, includer))
        return found;
    }
  }
  return std::nullopt;
}

void ReadingHost::refuse_if_out_of_reach(const std::string& name, std::string_view includer) const {
  if (access_.reach != Reach::confined || access_.may_read(name)) return;
  if (!is_file(includer) || !access_.may_read(beside(includer, name))) throw_forbidden(name);
}

std::optional<SourceText> ReadingHost::find_input(std::string_view name,
                                                  std::string_view includer) {
  require_no_null(name);
  const std::string bare(name), script = name.ends_with(".mp") ? bare : bare + ".mp";

  // The program's own macros must not be broken by a file that happens to share a name.
  if (includer.starts_with(embedded_prefix)) {
    if (auto found = find_embedded(script)) return found;
    if (auto found = find_embedded(standard_packages + script)) return found;
  }
  if (access_.as_mpost) obey_tex_rule("openin_any", bare);
  // The original of a stand-in lies beside the packages that ask for it.
  if (is_stand_in(script) && installed_.contains(std::string(includer))) includer = "<package>";

  auto found =
      find_any_of(script == bare ? std::vector{bare} : std::vector{script, bare}, includer);
  if (!found) {
    if (auto module = find_embedded(script)) return module;
    if (auto package = find_embedded(standard_packages + script)) return package;
    found = find_any_of({bare + ".mf"}, includer);
  }
  if (found) return decoded(std::move(*found));
  for (const std::string& candidate : {script, bare}) refuse_if_out_of_reach(candidate, includer);
  return std::nullopt;
}

std::optional<ReadingHost::File> ReadingHost::find_data(const std::string& name,
                                                        std::string_view includer) {
  require_no_null(name);
  if (access_.as_mpost) obey_tex_rule("openin_any", name);
  auto found = find_any_of({name}, includer);
  if (!found) refuse_if_out_of_reach(name, includer);
  return found;
}

std::optional<std::string> ReadingHost::read_data(std::string_view name,
                                                  std::string_view includer) {
  auto found = find_data(std::string(name), includer);
  if (!found && !name.empty()) found = find_as_mpost(std::string(name) + ".mp", includer);
  if (!found) return std::nullopt;
  return decoded(std::move(*found)).text;
}

std::shared_ptr<const Image> ReadingHost::read_image(std::string_view name,
                                                     std::string_view includer) {
  auto found = find_data(std::string(name), includer);
  if (!found) return Host::read_image(name, includer);
  if (auto known = images_[found->name].lock(); known && known->file == found->bytes) return known;
  try {
    latest_image_.reset();
    latest_image_ = std::make_shared<Image>(decode_image(
        std::move(found->bytes),
        {access_.most_pixels, access_.memory_bytes, [this] { return keep_running(); }}));
  } catch (const Error& error) {
    throw Error("cannot use the image `" + found->name + "`: " + error.what(), error.hint());
  }
  images_[found->name] = latest_image_;
  return latest_image_;
}

void ReadingHost::write_line(std::string_view name, std::string_view line) {
  auto file = being_written_.find(name);
  if (file == being_written_.end()) {
    const std::string normal = normal_name(name);
    if (!being_written_.contains(normal)) check_writable(std::string(name));
    file = being_written_.try_emplace(normal).first;
  }
  file->second.append(line).push_back('\n');
}

void ReadingHost::close_written(std::string_view name) {
  const std::string normal = normal_name(name);
  const auto file = being_written_.extract(normal);
  if (!file) check_writable(std::string(name));
  closed_.insert(normal);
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
  std::string name = tex_variable("MPTEXPRE");
  if (name.empty()) name = "mptexpre.tex";
  auto file = find_in_memory(name);
  if (!file) {
    refuse_if_out_of_reach(name, "");
    file = find_at(name);
  }
  if (!file) return std::nullopt;
  SourceText source = decoded(std::move(*file));
  return TexBlock{true, std::move(source.text), std::move(source.undecoded)};
}

Typesetter& ReadingHost::typesetter() {
  if (typesetter_) return *typesetter_;
  std::string tex = access_.reach == Reach::memory ? "builtin" : access_.tex_command;
  if (tex.empty()) {
    // Every distribution's `texmf.cnf` says `etex`, which is nobody's choice against LaTeX.
    if (const std::string usual = tex_variable("TEX"); usual != "etex") tex = usual;
  }
  typesetter_ = make_typesetter({
      .tex_command = tex,
      .restricted = access_.reach != Reach::anywhere,
      .find_file = [this](const std::string& name, TexFileKind kind) { return locate(name, kind); },
      .preamble = [this] { return tex_preamble(); },
      .limits = read_limits(),
      .on_reading = [this](const Footprint& footprint) { footprint_.add(footprint); },
  });
  return *typesetter_;
}

}  // namespace bezpost
