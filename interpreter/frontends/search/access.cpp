#include "frontends/search/access.hpp"

#include <algorithm>

#include "base/system/files.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

/// The folders that a confined script may read, and that whoever wrote it may have filled.
std::vector<fs::path> own_folders(const Access& access) {
  std::vector<fs::path> folders = folders_in("MPINPUTS");
  folders.insert(folders.end(), access.trusted_folders.begin(), access.trusted_folders.end());
  folders.emplace_back(".");
  return folders;
}

bool leaves_its_folder(const fs::path& name) {
  return name.is_absolute() || std::find(name.begin(), name.end(), "..") != name.end();
}

bool has_hidden_part(const fs::path& name) {
  return std::any_of(name.begin(), name.end(), [](const fs::path& part) {
    return part != "." && part != ".." && part.native().starts_with('.');
  });
}

}  // namespace

bool Access::may_read(const fs::path& path) const {
  if (reach != Reach::confined) return reach == Reach::anywhere;
  const fs::path real = resolved(path);
  return std::ranges::any_of(
      own_folders(*this), [&](const fs::path& folder) { return is_plainly_beneath(real, folder); });
}

bool Access::may_read_found(const fs::path& path) const {
  if (may_read(path)) return true;
  if (path.is_relative()) return false;
  std::set<fs::path> folders;
  for (const fs::path& folder : own_folders(*this)) folders.insert(resolved(folder));
  // What lies in a dot folder, as TeX's own do in a home folder, is not the script's.
  for (fs::path inner = path; inner.has_relative_path() && !has_hidden_part(inner.filename());) {
    inner = inner.parent_path();
    if (folders.contains(resolved(inner))) return false;
  }
  return true;
}

bool tex_would_open(const fs::path& name, std::string_view level) {
  const bool takes_any = level.find_first_of("ay1") == 0;
  const bool is_paranoid = !takes_any && level.find_first_of("rn0") != 0;
  return takes_any || !(has_hidden_part(name) || (is_paranoid && leaves_its_folder(name)));
}

}  // namespace bezpost
