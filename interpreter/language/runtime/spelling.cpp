#include "language/runtime/spelling.hpp"

#include <algorithm>
#include <bit>
#include <vector>

#include "language/syntax/lexer.hpp"
#include "language/values/variable.hpp"

namespace bezpost {

namespace {

constexpr std::size_t shortest_word = 3;
constexpr std::size_t longest_word = 40;
constexpr std::size_t most_words = 50;

/// Counts insertions, deletions, changes and swaps of neighbours.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::array<std::array<std::size_t, longest_word + 1>, longest_word + 1> cost;
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                             cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost[a.size()][b.size()];
}

/// For the operators of other languages, which are names of variables here.
std::string_view translation_of(std::string_view word) {
  constexpr std::pair<std::string_view, std::string_view> operators[] = {
      {"==", "="}, {"!", "not` or `<>"}, {"^", "**"}, {"&&", "and"}, {"||", "or"}};
  for (const auto& [foreign, own] : operators) {
    if (word == foreign) return own;
  }
  return {};
}

bool is_defined(const Symbol& symbol) {
  if (symbol.meaning.command != Command::tag) return !symbol.frozen;
  Variable* root = Variable::root_of(symbol);
  if (root == nullptr) return false;
  bool defined = false;
  std::vector<NamePart> name;
  root->visit(name, [&](Name, Variable& variable) {
    variable.value.settle();
    defined = defined || variable.declared ||
              (variable.value.known() && !variable.value.is(Value::Kind::vacuous));
  });
  return defined;
}

/// A bit for each character that occurs. One edit changes at most two of them.
std::uint64_t characters_of(std::string_view word) {
  std::uint64_t bits = 0;
  for (const char c : word) bits |= std::uint64_t{1} << (c & 63);
  return bits;
}

const Symbol* closest_defined(const SymbolTable& symbols, std::string_view word) {
  const Symbol* closest = nullptr;
  std::size_t too_far = word.size() < 7 ? 2 : 3;
  const std::uint64_t characters = characters_of(word);
  for (const Symbol& symbol : symbols.all()) {
    const std::string& name = symbol.name;
    if (name.size() < shortest_word || name.size() > longest_word || name.ends_with('_')) continue;
    if (name.size() >= word.size() + too_far || word.size() >= name.size() + too_far) continue;
    const auto unshared = static_cast<std::size_t>(std::popcount(characters ^ characters_of(name)));
    if (unshared > 2 * (too_far - 1)) continue;
    const std::size_t distance = edit_distance(word, name);
    if (distance < too_far && is_defined(symbol)) {
      closest = &symbol;
      too_far = distance;
    }
  }
  return closest;
}

/// The words of the statement, as far as it lies on this line.
std::vector<std::string_view> words_around(const Location& location) {
  std::vector<std::string_view> words;
  Lexer lexer(location.source_line);
  for (Lexeme word = lexer.next(); word.kind != Lexeme::Kind::end; word = lexer.next()) {
    if (word.kind != Lexeme::Kind::symbol) continue;
    if (word.text == "btex") lexer.tex_text();
    if (word.text == ";") {
      if (word.start - location.source_line.data() + 1 >= location.column) break;
      words.clear();
    }
    const bool comparable =
        (shortest_word <= word.text.size() && word.text.size() <= longest_word) ||
        !translation_of(word.text).empty();
    if (comparable && words.size() < most_words) words.push_back(word.text);
  }
  return words;
}

}  // namespace

std::string guess_typo(const SymbolTable& symbols, const ModuleNames& builtin_names,
                       const Location& location) {
  std::vector<std::string_view> words = words_around(location);
  std::erase_if(words, [&](std::string_view word) {
    const Symbol* symbol = symbols.find(word);
    return symbol == nullptr || is_defined(*symbol);
  });
  for (const std::string_view word : words) {
    for (const ModuleNames* names : {&builtin_names, &names_of_macro_modules()}) {
      if (const auto found = names->find(word); found != names->end())
        return '`' + std::string(word) + "` needs `input " + std::string(found->second) + ";`";
    }
  }
  for (const std::string_view word : words) {
    std::string meant(translation_of(word));
    if (const Symbol* closest = meant.empty() ? closest_defined(symbols, word) : nullptr) {
      meant = closest->name;
    }
    if (!meant.empty()) {
      return '`' + std::string(word) + "` is not defined: did you mean `" + meant + "`?";
    }
  }
  return {};
}

}  // namespace bezpost
