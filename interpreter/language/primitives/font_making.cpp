#include "language/primitives/font_making.hpp"

#include "language/evaluation/evaluator.hpp"
#include "language/metrics/tfm_writer.hpp"
#include "language/primitives/tables.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;
using Role = CharacterMetrics::Role;

// The keywords of a `ligtable`. Those below these are ligatures, by their codes in a TFM file.
enum LigatureWord : std::uint8_t { kern = 128, skip_to, local_label, boundary_label };

bool is_at(const Expander& tokens, LigatureWord word) {
  return tokens.at(Command::metric_keyword) && tokens.input.meaning().code == word;
}

/// Starts at the current token.
CharCode read_code(Expander& tokens) {
  const Position position = tokens.input.position();
  const Value code = tokens.read(Precedence::expression);
  if (code.is(Kind::string) && code.string().size() == 1) return code.string().front();
  const double number = code.is(Kind::number) ? tokens.runtime.numbers.round(code.number()) : -1;
  if (number >= 0 && number <= 255) return static_cast<CharCode>(number);
  throw PlacedError(
      position,
      "a character's code must be a number from 0 to 255 or a string of one byte, but is " +
          (code.is(Kind::number) || code.is(Kind::string) ? tokens.runtime.printer().value(code)
                                                          : Printer::kind_of(code)));
}

CharCode read_next_code(Expander& tokens) {
  tokens.advance();
  return read_code(tokens);
}

double read_dimension(Expander& tokens, const char* role) {
  return tokens.read_next_known(Precedence::expression, Kind::number, role).number();
}

void character_list(Expander& tokens, MetricsDraft& font) {
  for (CharCode code = read_next_code(tokens); tokens.at(Command::colon);) {
    const CharCode larger = read_next_code(tokens);
    font.set_role(std::exchange(code, larger), Role::larger_size, larger);
  }
}

void extensible(Expander& tokens, MetricsDraft& font) {
  const CharCode code = read_next_code(tokens);
  std::array<CharCode, 4> recipe{};
  for (CharCode& piece : recipe) {
    &piece == recipe.data() ? tokens.require(Command::colon, "`:`")
                            : tokens.require(Command::comma, "`,`");
    piece = read_next_code(tokens);
  }
  font.set_role(code, Role::extensible, font.recipes.size());
  font.recipes.push_back(recipe);
}

/// `3: a, b, c` sets the entries from the third on.
template <class Entry, class Read>
void read_entries(Expander& tokens, std::vector<Entry>& entries, Read read_entry) {
  constexpr double last_place = 1 << 16;
  const double first =
      tokens.runtime.numbers.round(read_dimension(tokens, "the place in the font's table"));
  if (first < 1 || first > last_place)
    throw Error("the place in the font's table must be from 1 to 65536");
  tokens.require(Command::colon, "`:`");
  auto place = static_cast<std::size_t>(first);
  do {
    const Entry entry = read_entry(tokens);
    entries.resize(std::max(entries.size(), place));
    entries[place++ - 1] = entry;
  } while (tokens.at(Command::comma));
}

void header_bytes(Expander& tokens, MetricsDraft& font) {
  read_entries(tokens, font.header, read_next_code);
}

void font_parameters(Expander& tokens, MetricsDraft& font) {
  read_entries(tokens, font.parameters,
               [](Expander& from) { return read_dimension(from, "a font's parameter"); });
}

/// Reads a step with the labels before it, from the current token on.
void read_ligature_step(Expander& tokens, MetricsDraft& font) {
  for (;; tokens.advance()) {
    if (is_at(tokens, boundary_label)) {
      font.boundary_program = font.steps.size();
      continue;
    }
    const CharCode code = read_code(tokens);
    if (tokens.at(Command::colon)) {
      font.set_role(code, Role::ligatures, font.steps.size());
    } else if (is_at(tokens, local_label)) {
      font.place_label(code);
    } else if (is_at(tokens, kern)) {
      const double amount = read_dimension(tokens, "a kern");
      return font.steps.push_back({.next = code, .kern = amount});
    } else if (tokens.at(Command::metric_keyword) && tokens.input.meaning().code < kern) {
      const auto operation = tokens.input.meaning().code_as<std::uint8_t>();
      const CharCode ligature = read_next_code(tokens);
      return font.steps.push_back({.next = code, .operation = operation, .ligature = ligature});
    } else {
      tokens.throw_expected("`:`, `kern` or a ligature sign such as `=:` in this `ligtable`");
    }
  }
}

void ligature_table(Expander& tokens, MetricsDraft& font) {
  tokens.advance();
  read_ligature_step(tokens, font);
  while (tokens.at(Command::comma)) {
    tokens.advance();
    if (is_at(tokens, skip_to)) return font.skip_to(read_next_code(tokens));
    read_ligature_step(tokens, font);
  }
  font.steps.back().skip = LigatureStep::stop;
}

template <void (*read)(Expander&, MetricsDraft&)>
void metric_statement(Evaluator& evaluator) {
  MetricsDraft& font = evaluator.runtime.ledger.font;
  try {
    read(evaluator.tokens, font);
    if (!ends_statement(evaluator.tokens.command())) evaluator.tokens.throw_expected("`;`");
  } catch (const Error&) {
    font.is_faulty = true;
    throw;
  }
}

bool character_exists(Runtime& runtime, Value& code) {
  return code.is(Kind::number) &&
         yield(code, runtime.ledger.font.characters[runtime.numbers.byte(code.number())].exists);
}

constexpr Primitive font_making_table[] = {
    row::statement("charlist", metric_statement<character_list>),
    row::statement("extensible", metric_statement<extensible>),
    row::statement("fontdimen", metric_statement<font_parameters>),
    row::statement("headerbyte", metric_statement<header_bytes>),
    row::statement("ligtable", metric_statement<ligature_table>),
    row::unary("charexists", character_exists),
    row::keyword("kern", Command::metric_keyword, kern),
    row::keyword("skipto", Command::metric_keyword, skip_to),
    row::keyword("::", Command::metric_keyword, local_label),
    row::keyword("||:", Command::metric_keyword, boundary_label),
    row::keyword("=:", Command::metric_keyword, 0),
    row::keyword("=:|", Command::metric_keyword, 1),
    row::keyword("|=:", Command::metric_keyword, 2),
    row::keyword("|=:|", Command::metric_keyword, 3),
    row::keyword("=:|>", Command::metric_keyword, 5),
    row::keyword("|=:>", Command::metric_keyword, 6),
    row::keyword("|=:|>", Command::metric_keyword, 7),
    row::keyword("|=:|>>", Command::metric_keyword, 11),
};

}  // namespace

PrimitiveTable font_making_primitives() { return font_making_table; }

void record_character(Runtime& runtime) {
  const Internals& internals = runtime.internals;
  CharacterMetrics& character =
      runtime.ledger.font.characters[runtime.numbers.byte(internals.number(Internal::charcode))];
  character.exists = true;
  character.width = internals.number(Internal::charwd);
  character.height = internals.number(Internal::charht);
  character.depth = internals.number(Internal::chardp);
  character.italic_correction = internals.number(Internal::charic);
}

void finish_font(Runtime& runtime) {
  const Internals& internals = runtime.internals;
  if (!internals.is_on(Internal::fontmaking)) return;
  const std::string name = runtime.settings.job_name + ".tfm";
  const Position position = runtime.input.position();
  if (runtime.ledger.font.is_faulty) {
    return runtime.reporter.warning(
        position, '`' + name + "` is not written, because of the errors in the font's metrics");
  }
  const double code = runtime.numbers.round(internals.number(Internal::boundarychar));
  std::optional<CharCode> boundary;
  if (code >= 0 && code <= 255) boundary = static_cast<CharCode>(code);
  try {
    const TfmFile file =
        encode_tfm(runtime.ledger.font, internals.number(Internal::designsize), boundary);
    for (const auto& [message, hint] : file.warnings)
      runtime.reporter.warning(position, message, hint);
    runtime.host.store_font_metrics(name, file.bytes);
  } catch (const Error& error) {
    runtime.reporter.resume();
    runtime.reporter.complain({position, error.what(), error.hint()});
  }
}

}  // namespace bezpost
