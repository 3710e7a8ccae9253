#include "output/type1_program.hpp"

#include <algorithm>
#include <array>

#include "base/scanning.hpp"

namespace bezpost {

namespace {

constexpr std::uint16_t private_key = 55665, code_key = 4330;
/// At the start of each glyph's code, unless `lenIV` differs.
constexpr std::size_t random_bytes = 4;

enum class Cipher : std::uint8_t { encrypt, decrypt };

std::string ciphered(std::string_view bytes, std::uint16_t key, Cipher direction) {
  std::string result(bytes);
  for (char& byte : result) {
    const auto before = static_cast<std::uint8_t>(byte);
    const auto after = static_cast<std::uint8_t>(before ^ (key >> 8));
    byte = static_cast<char>(after);
    key = static_cast<std::uint16_t>(
        (key + (direction == Cipher::decrypt ? before : after)) * 52845U + 22719U);
  }
  return result;
}

void append_segment(std::string& pfb, char kind, std::string_view bytes) {
  pfb += {'\x80', kind};
  for (int shift = 0; shift < 32; shift += 8) pfb += static_cast<char>(bytes.size() >> shift);
  pfb += bytes;
}

/// Takes `15 RD <code> ND`, or with `noaccess def` or the like for its last word.
std::optional<std::string_view> take_code(std::string_view& text) {
  const auto size = parse_number<std::size_t>(take_word(text));
  if (!size || take_word(text).empty() || *size >= text.size()) return std::nullopt;
  const std::string_view code = text.substr(1, *size);
  text.remove_prefix(1 + *size);
  if (take_word(text) == "noaccess") take_word(text);
  return code;
}

/// Moves to just after the first `word` that follows `key`.
bool skip_past(std::string_view& text, std::string_view key, std::string_view word) {
  const std::size_t at = text.find(word, text.find(key));
  if (at == std::string_view::npos) return false;
  text.remove_prefix(at + word.size());
  return true;
}

/// A font's own encoding is most of its clear part, and a PDF replaces it anyway.
std::string without_encoding(std::string_view clear) {
  constexpr std::string_view last_words = "readonly def";
  const std::size_t start = clear.find("/Encoding 256 array");
  const std::size_t end = clear.find(last_words, start);
  if (end == std::string_view::npos) return std::string(clear);
  return std::string(clear.substr(0, start))
      .append("/Encoding StandardEncoding def")
      .append(clear.substr(end + last_words.size()));
}

}  // namespace

// A segment is 128, its kind (1 for text and 2 for binary), four bytes of length, and its bytes.
std::vector<PfbSegment> segments_of(std::string_view pfb) {
  constexpr std::size_t header = 6;
  std::vector<PfbSegment> segments;
  while (pfb.size() >= header && pfb[0] == '\x80' && pfb[1] != 3) {
    std::size_t size = 0;
    for (std::size_t i = 5; i >= 2; --i) size = size << 8 | static_cast<std::uint8_t>(pfb[i]);
    segments.push_back({pfb.substr(header, size), pfb[1] == 2});
    pfb.remove_prefix(header + segments.back().bytes.size());
  }
  return segments;
}

std::unique_ptr<Type1Program> Type1Program::read(std::string_view pfb) {
  const std::vector<PfbSegment> parts = segments_of(pfb);
  if (parts.size() < 3 || parts[0].is_binary || !parts[1].is_binary || parts[2].is_binary)
    return nullptr;
  auto program = std::make_unique<Type1Program>();
  program->clear_part_ = without_encoding(parts[0].bytes);
  program->private_part_ = ciphered(parts[1].bytes, private_key, Cipher::decrypt);
  program->trailer_ = parts[2].bytes;
  return program->find_entries() ? std::move(program) : nullptr;
}

bool Type1Program::find_entries() {
  std::string_view rest = private_part_;
  if (!skip_past(rest, "/Subrs", "array")) return false;
  std::string_view settings(private_part_.data(), rest.data());
  if (skip_past(settings, "/lenIV", "/lenIV") && take_word(settings) != "4") return false;

  for (std::string_view next = rest; take_word(next) == "dup"; rest = next) {
    const auto number = parse_number<std::size_t>(take_word(next));
    const auto code = number ? take_code(next) : std::nullopt;
    if (!code || (!subroutines_.empty() && *number <= subroutines_.back().number)) return false;
    subroutines_.push_back({{rest.data(), next.data()}, *code, *number});
  }
  if (!skip_past(rest, "/CharStrings", "begin")) return false;
  // FreeType would renumber the glyphs to make this one the first.
  if (std::string_view next = rest; take_word(next) != "/.notdef") return false;
  for (std::string_view next = rest; take_word(next).starts_with('/'); rest = next) {
    const auto code = take_code(next);
    if (!code) return false;
    glyphs_.push_back({{rest.data(), next.data()}, *code});
  }
  return !subroutines_.empty() && rest.find("/CharStrings") == std::string_view::npos;
}

// A subroutine's number can reach its call by a detour: `7 4 callsubr` and `7 1 3 callothersubr`
// both end in a call of 7. So the operands that could be such a number all count.
bool Type1Program::add_calls(std::string_view code, std::set<std::size_t>& called,
                             int depth) const {
  enum Operator : std::uint8_t {
    accented = 6,
    call = 10,
    escape = 12,
    call_other = 16,
    first_number = 32
  };
  constexpr int deepest = 20;
  const std::string bytes = ciphered(code, code_key, Cipher::decrypt);
  const auto at = [&](std::size_t i) {
    return i < bytes.size() ? static_cast<std::uint8_t>(bytes[i]) : 0;
  };
  const auto add = [&](int operand) {
    const auto number = static_cast<std::size_t>(operand);
    const auto found = std::ranges::lower_bound(subroutines_, number, {}, &Entry::number);
    if (found == subroutines_.end() || found->number != number || !called.insert(number).second)
      return true;
    return depth < deepest && add_calls(found->code, called, depth + 1);
  };

  std::array<int, 3> latest{-1, -1, -1};  // The newest operand is the last.
  const auto push = [&](int operand) { latest = {latest[1], latest[2], operand}; };
  for (std::size_t i = random_bytes; i < bytes.size(); ++i) {
    const int byte = at(i);
    if (byte == 255) {
      push(at(i + 1) + at(i + 2) == 0 ? 256 * at(i + 3) + at(i + 4) : -1);
      i += 4;
    } else if (byte >= 247) {
      const int low = at(++i);
      push(byte < 251 ? 256 * (byte - 247) + low + 108 : -1);
    } else if (byte >= first_number) {
      push(byte - 139);
    } else {
      const int escaped = byte == escape ? at(++i) : -1;
      if (escaped == accented) return false;
      if (byte == call && !(add(latest[2]) && add(latest[1]))) return false;
      if (escaped == call_other && !add(latest[0])) return false;
      latest = {-1, -1, -1};
    }
  }
  return true;
}

std::optional<std::string> Type1Program::with_only(const std::set<std::uint32_t>& glyphs) const {
  // The meanings of these are fixed, and readers expect them.
  std::set<std::size_t> called{0, 1, 2, 3, 4};
  std::string kept_glyphs;
  for (const std::uint32_t glyph : glyphs) {
    if (glyph >= glyphs_.size() || !add_calls(glyphs_[glyph].code, called, 0)) return std::nullopt;
    kept_glyphs += glyphs_[glyph].whole;
  }
  const std::string_view all = private_part_;
  std::string kept(all.begin(), subroutines_.front().whole.begin());
  for (const Entry& subroutine : subroutines_) {
    if (called.contains(subroutine.number)) kept += subroutine.whole;
  }
  kept.append(subroutines_.back().whole.end(), glyphs_.front().whole.begin());
  kept.append(kept_glyphs).append(glyphs_.back().whole.end(), all.end());

  std::string pfb;
  append_segment(pfb, 1, clear_part_);
  append_segment(pfb, 2, ciphered(kept, private_key, Cipher::encrypt));
  append_segment(pfb, 1, trailer_);
  return pfb + "\x80\x03";
}

}  // namespace bezpost
