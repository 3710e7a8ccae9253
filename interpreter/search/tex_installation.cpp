#include "search/tex_installation.hpp"

#include <cstdlib>
#include <memory>
#include <mutex>

#include "system/process.hpp"

extern "C" {
#include <kpathsea/kpathsea.h>
}

namespace bezpost {

namespace {

kpathsea start() {
  const auto program = find_program("kpsewhich");
  if (!program) return nullptr;
  kpathsea library = kpathsea_new();
  kpathsea_set_program_name(library, program->c_str(), "mpost");
  return library;
}

std::optional<std::string> find(const std::string& name, kpse_file_format_type format) {
  // kpathsea would expand these to reach outside the installation.
  if (name.find_first_of("$~{") != std::string::npos) return std::nullopt;

  // One for the process, since starting it changes the environment.
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  static auto* const library = start();
  if (library == nullptr) return std::nullopt;

  // Without `must_exist` it never runs a script to make the file.
  const std::unique_ptr<char, void (*)(void*)> path(
      kpathsea_find_file(library, name.c_str(), format, 0), std::free);
  if (!path) return std::nullopt;
  return path.get();
}

}  // namespace

std::optional<std::string> find_tex_macros(const std::string& name) {
  auto path = find(name, kpse_mp_format);
  return path || !name.ends_with(".mf") ? path : find(name, kpse_mf_format);
}

std::optional<std::string> find_tex_file(const std::string& name, TexFileKind kind) {
  switch (kind) {
    case TexFileKind::tfm: return find(name, kpse_tfm_format);
    case TexFileKind::virtual_font: return find(name, kpse_vf_format);
    case TexFileKind::font_map: return find(name, kpse_fontmap_format);
    case TexFileKind::encoding: return find(name, kpse_enc_format);
    case TexFileKind::type1: return find(name, kpse_type1_format);
  }
  return std::nullopt;
}

}  // namespace bezpost
