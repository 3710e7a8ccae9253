// The statements that change a picture variable: `addto`, `clip` and `setbounds`.
#include <algorithm>

#include "language/evaluation/evaluator.hpp"
#include "language/primitives/styles.hpp"
#include "language/primitives/tables.hpp"
#include "picture/requests.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

enum class Addition : std::uint8_t { also, contour, doublepath };
enum class Option : std::uint8_t {
  pen,
  dash,
  any_color,
  no_color,
  grey,
  rgb,
  cmyk,
  prescript,
  postscript
};

Color color_from(const Value& value, Kind kind) {
  if (kind == Kind::boolean) return {value.truth() ? Color::Model::unset : Color::Model::none};
  Color color{kind == Kind::rgb    ? Color::Model::rgb
              : kind == Kind::cmyk ? Color::Model::cmyk
                                   : Color::Model::grey};
  if (kind == Kind::number) color.parts[0] = value.number();
  for (int i = 0; i < part_count(value.type()); ++i) {
    if (const Value part = value.part(i); part.known()) color.parts[i] = part.number();
  }
  for (double& part : color.parts) part = std::clamp(part, 0.0, 1.0);
  return color;
}

/// `kind` is the only one that the option takes, if there is such a one.
Color read_color(Expander& tokens, const char* role, std::optional<Kind> kind = {}) {
  tokens.advance();
  const Position position = tokens.input.position();
  const Value value = tokens.read(Precedence::expression);
  const bool is_partly_known =
      value.is(Kind::tuple) && (value.type() == Type::color || value.type() == Type::cmykcolor);
  const Kind found = !is_partly_known              ? value.kind()
                     : value.type() == Type::color ? Kind::rgb
                                                   : Kind::cmyk;
  const bool is_color =
      found == Kind::rgb || found == Kind::cmyk || found == Kind::number || found == Kind::boolean;
  if (kind ? found != *kind : !is_color) {
    throw_wrong_value(tokens.runtime, position, role,
                      kind == Kind::number ? "a known numeric"
                      : kind == Kind::cmyk ? "a known cmykcolor"
                                           : "a known color",
                      value);
  }
  if (is_partly_known) {
    tokens.runtime.reporter.warning(
        position, "the unknown parts of this colour are taken to be 0, as in mpost",
        tokens.runtime.printer().unknowns_in(value));
  }
  return color_from(value, found);
}

Ref<Shared<DashPattern>> read_dashes(Expander& tokens) {
  const Position position = tokens.input.position();
  try {
    return dash_pattern(
        tokens.read_next_known(Precedence::expression, Kind::picture, "what follows `dashed`"));
  } catch (const Error& error) {
    rethrow_at(position, error);
  }
}

void join_lines(std::string& first, const std::string& second) {
  if (!first.empty() && !second.empty()) first += '\r';
  first += second;
}

/// The `with...` clauses of one statement. The last of a kind wins, but scripts accumulate.
class Options {
 public:
  explicit Options(Expander& tokens) {
    while (tokens.at(Command::with_option)) read_one(tokens);
    if (!scripts_.before.empty()) read_requests();
  }

  const Ref<Shared<geometry::Pen>>& pen() const { return pen_; }

  /// A gradient takes its place from the graphic or the picture that is being added.
  template <class Added>
  void fit_to(const Added& added) {
    if (gradient_request_) gradient_ = gradient_request_->fitted_to(added);
  }

  void apply_to(std::span<Graphic> graphics) const {
    bool scripts_wanted = !scripts_.before.empty() || !scripts_.after.empty();
    for (Graphic& graphic : graphics) {
      if (!graphic.paints()) continue;
      if (graphic.paint.gradient && (color_ || gradient_)) remove_gradient(graphic);
      if (color_) graphic.paint.color = *color_;
      if (gradient_ && !graphic.paint.image) graphic.paint.gradient = gradient_;
      if (pen_ && !graphic.text && !graphic.paint.image) graphic.pen = pen_;
      if (dash_ && graphic.kind == Graphic::Kind::stroke) {
        graphic.dash = *dash_;
        graphic.dash_scale = 1;
      }
      if (scripts_wanted) add_scripts(graphic);
      scripts_wanted = scripts_wanted && requests_ && requests_->is_for_every_object();
    }
  }

 private:
  void read_requests() {
    requests_ = std::make_unique<Requests>(scripts_);
    if (!requests_->gradient_options.empty())
      gradient_request_ = std::make_unique<GradientRequest>(requests_->gradient_options);
  }

  void read_one(Expander& tokens) {
    const auto read = [&](Kind kind, const char* role) {
      return tokens.read_next_known(Precedence::expression, kind, role);
    };
    switch (tokens.input.meaning().code_as<Option>()) {
      case Option::pen:
        pen_ = Ref(&read(Kind::pen, "what follows `withpen`").shared<geometry::Pen>());
        break;
      case Option::dash: dash_ = read_dashes(tokens); break;
      case Option::any_color: color_ = read_color(tokens, "what follows `withcolor`"); break;
      case Option::grey: color_ = read_color(tokens, "a grey scale", Kind::number); break;
      case Option::rgb: color_ = read_color(tokens, "an RGB colour", Kind::rgb); break;
      case Option::cmyk: color_ = read_color(tokens, "a CMYK colour", Kind::cmyk); break;
      case Option::no_color:
        color_ = Color{Color::Model::none};
        tokens.advance();
        break;
      case Option::prescript: {
        std::string line = read(Kind::string, "a prescript").string();
        join_lines(line, scripts_.before);
        scripts_.before = std::move(line);
        break;
      }
      case Option::postscript:
        join_lines(scripts_.after, read(Kind::string, "a postscript").string());
    }
  }

  void add_scripts(Graphic& graphic) const {
    const Scripts old = graphic.scripts ? graphic.scripts->value : Scripts{};
    Scripts all{scripts_.before, old.after};
    join_lines(all.before, old.before);
    join_lines(all.after, scripts_.after);
    graphic.scripts = share(std::move(all));
    if (!requests_) return;
    graphic.paint.opacity = requests_->opacity.value_or(graphic.paint.opacity);
    graphic.paint.blend = requests_->blend.value_or(graphic.paint.blend);
  }

  static void remove_gradient(Graphic& graphic) {
    const Scripts& old = graphic.scripts->value;
    graphic.scripts = share(Scripts{without_gradient(old.before), old.after});
    graphic.paint.gradient = {};
  }

  std::optional<Color> color_;
  Ref<Shared<geometry::Pen>> pen_;
  std::optional<Ref<Shared<DashPattern>>> dash_;
  Scripts scripts_;
  // Most statements have neither, and need not make room for them.
  std::unique_ptr<Requests> requests_;
  std::unique_ptr<GradientRequest> gradient_request_;
  Ref<Shared<Gradient>> gradient_;
};

/// The variable is looked up only now, because its operands may have changed it.
std::vector<Graphic>& graphics_of(Evaluator& evaluator, Name name, Position position) {
  Value& value = evaluator.value_of(evaluator.variable_named(name, position));
  if (!value.is(Kind::picture)) {
    throw_wrong_value(evaluator.runtime, position,
                      '`' + evaluator.runtime.printer().name(name) + '`', "a known picture", value);
  }
  if (!value.object<Counted>().unique()) {
    evaluator.runtime.watchdog.will_allocate(value.picture().graphics.size() * sizeof(Graphic));
  }
  return value.edit<Picture>().graphics;
}

Ref<SharedPath> read_path(Expander& tokens, const char* role, bool must_be_cycle) {
  tokens.advance();
  const Position position = tokens.input.position();
  Value path = tokens.read(Precedence::expression);
  if (!make_path(path)) throw_wrong_value(tokens.runtime, position, role, "a known path", path);
  if (must_be_cycle && !path.object<SharedPath>().is_closed()) {
    throw PlacedError(position, std::string(role) + " must be a cycle, but is an open path",
                      "close it with `--cycle` or `..cycle`");
  }
  return Ref(&path.object<SharedPath>());
}

void add_to(Evaluator& evaluator) {
  Expander& tokens = evaluator.tokens;
  Runtime& runtime = evaluator.runtime;
  tokens.advance();
  const Position position = tokens.input.position();
  const NameInProgress target(runtime);
  evaluator.read_target(Command::thing_to_add, "`also`, `contour` or `doublepath`");

  const auto addition = tokens.input.meaning().code_as<Addition>();
  if (addition == Addition::also) {
    const Value added =
        tokens.read_next_known(Precedence::expression, Kind::picture, "what follows `also`");
    Options options(tokens);
    options.fit_to(added.picture());
    const auto& more = added.picture().graphics;
    auto& graphics = graphics_of(evaluator, target.name(), position);
    runtime.watchdog.will_allocate(2 * more.size() * sizeof(Graphic));
    graphics.insert(graphics.end(), more.begin(), more.end());
    return options.apply_to(std::span(graphics).last(more.size()));
  }

  const bool fills = addition == Addition::contour;
  Graphic graphic{fills ? Graphic::Kind::fill : Graphic::Kind::stroke,
                  read_path(tokens, fills ? "what is filled" : "what is drawn", fills)};
  graphic.style = stroke_style(runtime.internals);
  Options options(tokens);
  graphic.pen = options.pen();
  options.fit_to(graphic);
  options.apply_to({&graphic, 1});
  if (!fills && !graphic.pen) graphic.pen = share(null_pen());
  graphics_of(evaluator, target.name(), position).push_back(std::move(graphic));
}

template <Graphic::Kind start, Graphic::Kind stop>
void enclose(Evaluator& evaluator) {
  evaluator.tokens.advance();
  const Position position = evaluator.tokens.input.position();
  const NameInProgress target(evaluator.runtime);
  evaluator.read_target(Command::to, "`to`");
  Graphic opening{start, read_path(evaluator.tokens, "the boundary", true)};
  auto& graphics = graphics_of(evaluator, target.name(), position);
  graphics.insert(graphics.begin(), std::move(opening));
  graphics.push_back({stop});
}

bool empty_picture(Runtime& /*runtime*/, Value& x) { return yield(x, Picture{}); }

constexpr Primitive drawing_table[] = {
    row::nullary("nullpicture", empty_picture),
    row::statement("addto", add_to),
    row::statement("clip", enclose<Graphic::Kind::start_clip, Graphic::Kind::stop_clip>),
    row::statement("setbounds", enclose<Graphic::Kind::start_bounds, Graphic::Kind::stop_bounds>),
    row::keyword("also", Command::thing_to_add, Addition::also),
    row::keyword("contour", Command::thing_to_add, Addition::contour),
    row::keyword("doublepath", Command::thing_to_add, Addition::doublepath),
    row::keyword("withpen", Command::with_option, Option::pen),
    row::keyword("dashed", Command::with_option, Option::dash),
    row::keyword("withcolor", Command::with_option, Option::any_color),
    row::keyword("withoutcolor", Command::with_option, Option::no_color),
    row::keyword("withgreyscale", Command::with_option, Option::grey),
    row::keyword("withrgbcolor", Command::with_option, Option::rgb),
    row::keyword("withcmykcolor", Command::with_option, Option::cmyk),
    row::keyword("withprescript", Command::with_option, Option::prescript),
    row::keyword("withpostscript", Command::with_option, Option::postscript),
};

}  // namespace

PrimitiveTable drawing_primitives() { return drawing_table; }

}  // namespace bezpost
