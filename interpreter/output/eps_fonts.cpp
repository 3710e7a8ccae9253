#include "output/eps_fonts.hpp"

#include <set>

#include "base/error.hpp"
#include "base/system/files.hpp"
#include "output/ink.hpp"
#include "output/type1_program.hpp"

namespace bezpost {

namespace {

constexpr std::string_view hex_digits = "0123456789abcdef";

bool is_plain_name(std::string_view name) {
  return !name.empty() && name.find_first_of(" \t\n\r()<>[]{}/%") == std::string_view::npos;
}

/// For dvips: the first code in use, then a bit for each code from there on.
std::string character_map(const std::bitset<256>& used) {
  std::size_t first = 0;
  std::size_t last = used.size() - 1;
  while (first < last && !used[first]) ++first;
  while (last > first && !used[last]) --last;
  std::string text{hex_digits[first / 16], hex_digits[first % 16], ':'};
  for (std::size_t code = first; code <= last; code += 4) {
    std::size_t digit = 0;
    for (std::size_t bit = code; bit < code + 4; ++bit)
      digit = 2 * digit + (bit <= last && used[bit] ? 1 : 0);
    text += hex_digits[digit];
  }
  return text;
}

/// A Type 1 program as ASCII.
std::string type1_text(const std::string& path) {
  const std::string file = read_file(path).value_or("");
  if (file.empty()) throw Error("cannot read the font file `" + path + '`');
  if (file.front() != '\x80') return file + '\n';

  std::string text;
  for (const auto& [bytes, is_binary] : segments_of(file)) {
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      if (!is_binary) {
        text += bytes[i] == '\r' ? '\n' : bytes[i];
        continue;
      }
      const auto byte = static_cast<unsigned char>(bytes[i]);
      text += {hex_digits[byte / 16], hex_digits[byte % 16]};
      if (i % 32 == 31) text += '\n';
    }
    if (!text.ends_with('\n')) text += '\n';
  }
  return text;
}

void write_variant(PostScriptStream& out, const std::string& name, const PostScriptFont& font) {
  out << "/" << font.name << " findfont ";
  if (font.slant != 0 || font.extend != 1) {
    out << "[" << font.extend << "0 " << font.slant << "1 0 0] makefont\n";
  }
  out << "dup length dict begin {1 index /FID ne {def} {pop pop} ifelse} forall\n";
  if (!font.encoding.empty()) {
    out << "/Encoding [";
    for (std::size_t i = 0; i < font.encoding.size(); ++i) {
      out << (i % 8 == 0 ? "\n/" : " /") << font.encoding[i];
    }
    out << "] def\n";
  }
  out << "currentdict end /" << name << " exch definefont pop\n";
}

}  // namespace

EpsFonts::EpsFonts(const ShippedFigure& figure) : prologues_(figure.prologues) {
  for (const Graphic& graphic : figure.picture->value.graphics) {
    if (!graphic.text || !can_show(graphic.text->value)) continue;
    const Text& text = graphic.text->value;
    auto use = uses_.find(text.font->name());
    if (use == uses_.end()) {
      use = uses_
                .emplace(text.font->name(),
                         Use{*text.font->postscript(text.characters), text.font->design_size()})
                .first;
    }
    const double size = std::round(use->second.design_size * scale_of(text) * 1e6) / 1e6;
    auto& characters = use->second.characters_by_size[size];
    for (const char code : text.characters) characters.set(static_cast<unsigned char>(code));
  }
}

bool EpsFonts::can_show(const Text& text) const {
  const auto font = text.font->postscript(text.characters);
  if (!font || !is_plain_name(text.font->name())) return false;
  // TeX refuses a font of 2048 pt, or of next to none.
  const double size = scale_of(text) * text.font->design_size();
  if (size < 1e-3 || size > 2000 || is_too_uneven_for_text(axes_of(text.transform))) return false;
  return prologues_ <= 0 || (is_plain_name(font->name) && (prologues_ < 3 || !font->file.empty()));
}

double EpsFonts::scale_of(const Text& text) {
  return std::sqrt(std::abs(text.transform.determinant()));
}

void EpsFonts::write_comments(PostScriptStream& out) const {
  const char* opening = prologues_ == 1   ? "%%DocumentFonts: "
                        : prologues_ == 2 ? "%%DocumentNeededResources: font "
                                          : "%%DocumentSuppliedResources: font ";
  for (const auto& [name, use] : uses_) {
    if (prologues_ > 0) {
      out << std::exchange(opening, prologues_ == 1 ? "%%+ " : "%%+ font ") << use.font.name
          << "\n";
      continue;
    }
    for (const auto& [size, characters] : use.characters_by_size) {
      out << "%*Font: " << name << " " << size << use.design_size << character_map(characters)
          << "\n";
    }
  }
}

void EpsFonts::write_prolog(PostScriptStream& out) const {
  if (prologues_ <= 0 || uses_.empty()) return;
  out << "/fshow {exch findfont exch scalefont setfont show}bind def\n";
  std::set<std::string> embedded;
  for (const auto& [name, use] : uses_) {
    const PostScriptFont& font = use.font;
    if (prologues_ >= 3 && embedded.insert(font.name).second) {
      out << "%%BeginResource: font " << font.name << "\n"
          << type1_text(font.file) << "%%EndResource\n";
    }
    const bool varies =
        prologues_ >= 2 && (!font.encoding.empty() || font.slant != 0 || font.extend != 1);
    const std::string shown_as = varies ? font.name + '-' + name : font.name;
    if (varies) write_variant(out, shown_as, font);
    out << " /" << name << " /" << shown_as << " def\n";
  }
}

}  // namespace bezpost
