// `shipout`: decides a figure's format and file name, and hands it to the host.
#include <algorithm>
#include <cstdio>

#include "language/evaluation/evaluator.hpp"
#include "language/primitives/font_making.hpp"
#include "language/primitives/styles.hpp"
#include "language/primitives/tables.hpp"
#include "language/syntax/output_template.hpp"
#include "picture/effects.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

int whole(const Internals& internals, Internal which) {
  return static_cast<int>(std::clamp(Numbers().round(internals.number(which)), -1e9, 1e9));
}

std::string piece_text(Runtime& runtime, const TemplatePiece& piece) {
  if (!piece.names_internal) return piece.text;
  const auto index = runtime.internals.find(piece.text);
  if (!index) throw Error("`outputtemplate` names `" + piece.text + "`, which is no internal");
  const Value& value = runtime.internals[*index];
  if (value.is(Kind::string)) return value.string();
  const bool is_code = piece.text == "charcode";
  const double number =
      piece.is_short || is_code ? runtime.numbers.round(value.number()) : value.number();
  if (piece.is_short && is_code && number < 0) return "ps";
  std::string digits =
      runtime.numbers.is_scaled() ? runtime.numbers.text(number) : short_text(number);
  if (digits.size() < piece.width) digits.insert(0, piece.width - digits.size(), '0');
  return digits;
}

std::string_view extension_of(std::string_view name) {
  const std::size_t dot = name.find_last_of("./");
  return dot == std::string_view::npos || name[dot] == '/' ? "" : name.substr(dot + 1);
}

bool is_bare_number(std::string_view extension) {
  return !extension.empty() && extension.find_first_not_of("0123456789") == std::string_view::npos;
}

std::optional<Format> format_by_extension(std::string_view extension) {
  const bool is_eps = extension == "mps" || extension == "ps" || is_bare_number(extension);
  return is_eps ? Format::eps : format_named(extension);
}

/// The command line comes first, then `outputformat`, then the extension in `outputtemplate`.
void name_figure(Runtime& runtime, ShippedFigure& figure) {
  Internals& internals = runtime.internals;
  std::optional<Format> chosen = runtime.settings.format;
  if (!chosen && !internals.is_untouched(Internal::outputformat)) {
    // mpost takes every name that it does not know for EPS.
    chosen = format_named(internals[Internal::outputformat].string()).value_or(Format::eps);
  }
  std::string& name = figure.file_name;
  const std::string& pattern = internals[Internal::outputtemplate].string();
  for (const auto& piece : parse_output_template(pattern.empty() ? template_of_mpost : pattern)) {
    const bool is_format = piece.names_internal && piece.text == "outputformat";
    name += is_format && runtime.settings.format ? name_of(*chosen) : piece_text(runtime, piece);
  }
  const std::string extension(extension_of(name));
  const std::optional<Format> implied = format_by_extension(extension);
  figure.format = chosen.value_or(implied.value_or(Format::pdf));

  if (runtime.settings.format && implied && implied != chosen) {
    if (!is_bare_number(extension)) name.resize(name.size() - extension.size() - 1);
    name += '.' + std::string(name_of(*chosen));
  }
}

std::string creation_date(const Internals& internals) {
  std::array<char, 64> text{};
  const int minutes = whole(internals, Internal::time);
  std::snprintf(text.data(), text.size(), "%d.%02d.%02d:%02d%02d", whole(internals, Internal::year),
                whole(internals, Internal::month), whole(internals, Internal::day), minutes / 60,
                minutes % 60);
  return text.data();
}

/// Transforming a picture checks nothing, and a clip could hide an overflow from the box.
void check_numbers(const Picture& picture) {
  for (const Graphic& graphic : picture.graphics) {
    if (graphic.path) require_finite(*graphic.path);
    if (graphic.pen) require_finite(graphic.pen->value);
    if (graphic.text) finite(graphic.text->value.transform);
    if (graphic.paint.image) finite(graphic.paint.image->value.placement);
    finite(graphic.dash_scale);
  }
}

/// Without its package `textextlabel` is just a variable, and setting it causes no error.
void question_textextlabel(Runtime& runtime, Position position) {
  const Symbol* symbol = runtime.symbols.find("textextlabel");
  if (symbol == nullptr || symbol->meaning.command != Command::tag || !symbol->meaning.object)
    return;
  const Value& value = Variable::root_of(*symbol)->value;
  const Symbol* textext = runtime.symbols.find("textext");
  if (value.is(Kind::vacuous) || (textext != nullptr && macro_called_by(*textext) != nullptr))
    return;
  runtime.reporter.warning(position, "`textextlabel` has no effect on these labels",
                           "it needs `input extras;`");
}

void ship(Runtime& runtime, const Value& picture, Position position) {
  Internals& internals = runtime.internals;
  check_numbers(picture.picture());
  question_textextlabel(runtime, position);
  ShippedFigure figure;
  figure.picture = Ref(&picture.shared<Picture>());
  figure.box = bounds(picture.picture(), internals.is_on(Internal::truecorners));
  if (figure.box.empty()) figure.box = {{0, 0}, {0, 0}};
  finite(figure.box.high - figure.box.low);
  figure.number = whole(internals, Internal::charcode);
  name_figure(runtime, figure);
  figure.has_scaled_numbers = runtime.numbers.is_scaled();
  figure.prologues = whole(internals, Internal::prologues);
  figure.default_color_model = default_color_model(internals);
  figure.hppp = internals.number(Internal::hppp);
  figure.vppp = internals.number(Internal::vppp);
  figure.format_options = internals[Internal::outputformatoptions].string();
  figure.specials = std::exchange(runtime.ledger.specials, {});
  figure.creation_date = creation_date(internals);

  const auto warn = [&](const Warning& warning) {
    runtime.reporter.warning(position, warning.message, warning.hint);
  };
  // mptopdf and ConTeXt draw MetaFun's effects themselves, from the EPS that is written for TeX.
  const bool is_for_tex = figure.format == Format::eps &&
                          (runtime.settings.as_mpost || !figure.file_name.ends_with(".eps"));
  if (!is_for_tex) {
    apply_metafun_effects(figure, warn, [&](std::string_view name) {
      return runtime.host.read_image(name, runtime.current_file());
    });
  }
  apply_requests(figure, warn);
  for (const Warning& warning : runtime.host.ship(figure)) warn(warning);
  record_character(runtime);
  internals[Internal::outputfilename] = Value(std::move(figure.file_name));
}

void ship_out(Evaluator& evaluator) {
  const Position position = evaluator.tokens.input.position();
  const Value picture = evaluator.tokens.read_next_known(Precedence::expression, Kind::picture,
                                                         "what is shipped out");
  try {
    ship(evaluator.runtime, picture, position);
  } catch (const Error& error) {
    evaluator.runtime.watchdog.inspect();  // A limit may be why the figure was given up.
    rethrow_at(position, error);
  }
}

void special(Evaluator& evaluator) {
  const Value line =
      evaluator.tokens.read_next_known(Precedence::expression, Kind::string, "a special");
  evaluator.runtime.ledger.specials.push_back(line.string());
}

void file_name_template(Evaluator& evaluator) {
  Value text = evaluator.tokens.read_next_known(Precedence::expression, Kind::string, "a template");
  Internals& internals = evaluator.runtime.internals;
  internals[Internal::outputtemplate] =
      text.string().empty() ? Value(std::string(template_of_mpost)) : text;
}

constexpr Primitive shipping_table[] = {
    row::statement("shipout", ship_out),
    row::statement("special", special),
    row::statement("filenametemplate", file_name_template),
};

}  // namespace

PrimitiveTable shipping_primitives() { return shipping_table; }

}  // namespace bezpost
