// The names of TeX's symbols and accents, and the part that each plays in a formula.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace bezpost::builtin {

/// In the order of the table of spaces in The TeXbook, chapter 18.
enum class AtomClass : std::uint8_t {
  ordinary,
  operation,
  binary,
  relation,
  opening,
  closing,
  punctuation,
  inner
};

struct MathSymbol {
  char32_t code;
  AtomClass role = AtomClass::ordinary;
};

std::optional<MathSymbol> math_symbol_named(std::string_view name);
MathSymbol math_symbol_for(char32_t typed);

bool is_function_name(std::string_view name);
/// Whether display style puts the scripts of this operator above and below it.
bool takes_limits(std::string_view name);

// These give 0 for an unknown name. An accent is a combining character.
char32_t math_accent_named(std::string_view name);
char32_t text_accent_named(std::string_view name);
char32_t text_symbol_named(std::string_view name);

}  // namespace bezpost::builtin
