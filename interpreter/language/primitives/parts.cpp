// `xpart` and its kin, on tuples and on the first graphic of a picture.
#include "language/primitives/styles.hpp"
#include "language/primitives/tables.hpp"
#include "language/runtime/runtime.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;
using Model = Color::Model;

const Graphic* first_of(const Value& picture) {
  const auto& graphics = picture.picture().graphics;
  return graphics.empty() ? nullptr : &graphics.front();
}

/// `part(graphic)` of a picture's first graphic. An empty picture answers as a bare stop does.
template <auto part>
bool of_picture(Runtime& /*runtime*/, Value& picture) {
  if (!picture.is(Kind::picture)) return false;
  const Graphic* first = first_of(picture);
  return yield(picture, first != nullptr ? part(*first) : part(Graphic{Graphic::Kind::stop_clip}));
}

template <int index>
double placement_part(const Graphic& graphic) {
  return graphic.text ? Value(graphic.text->value.transform).part(index).number() : 0;
}

template <int index>
bool geometric_part(Runtime& runtime, Value& x) {
  const Type type = x.type();
  if (type == Type::transform || (type == Type::pair && index < 2)) return yield(x, x.part(index));
  return of_picture<placement_part<index>>(runtime, x) &&
         yield(x, runtime.numbers.nearest(x.number()));
}

Model model_of(const Runtime& runtime, const Graphic& graphic) {
  const Model model = graphic.paint.color.model;
  return model == Model::unset ? default_color_model(runtime.internals) : model;
}

template <Model model, int index>
bool color_part(Runtime& runtime, Value& x) {
  constexpr Type tuple = model == Model::rgb ? Type::color : Type::cmykcolor;
  if (model != Model::grey && x.type() == tuple) return yield(x, x.part(index));
  if (!x.is(Kind::picture)) return model == Model::grey && x.is(Kind::number);

  const Graphic* first = first_of(x);
  if (first == nullptr || !first->paints()) return yield(x, 0.0);
  if (model_of(runtime, *first) != model) {
    throw Error("the picture's first object has no colour of that model",
                "ask `colormodel` first, or use `colorpart`");
  }
  const bool is_default_black = first->paint.color.model == Model::unset && index == 3;
  return yield(x, is_default_black ? 1 : first->paint.color.parts[index]);
}

bool color_model(Runtime& runtime, Value& picture) {
  if (!picture.is(Kind::picture)) return false;
  const Graphic* first = first_of(picture);
  if (first == nullptr || !first->paints()) return yield(picture, 0.0);
  // 1, 3, 5 and 7, in the order of Color::Model.
  return yield(picture, 2 * static_cast<double>(model_of(runtime, *first)) - 1);
}

Value path_part(const Graphic& graphic) {
  if (graphic.path) return {Kind::path, graphic.path.get()};
  return Value(geometry::Path{{geometry::Knot{}}});
}

Value pen_part(const Graphic& graphic) {
  return graphic.pen ? Value(Kind::pen, graphic.pen.get()) : Value(null_pen());
}

Value dash_part(const Graphic& graphic) {
  if (!graphic.dash) return Value(Picture{});
  Value pattern(Kind::picture, graphic.dash->value.source.get());
  transform(pattern.edit<Picture>(),
            geometry::Transform::scale(graphic.dash_scale, graphic.dash_scale));
  return pattern;
}

std::string text_part(const Graphic& g) { return g.text ? g.text->value.characters : ""; }
std::string font_part(const Graphic& g) { return g.text ? g.text->value.font->name() : ""; }
std::string prescript_part(const Graphic& g) { return g.scripts ? g.scripts->value.before : ""; }
std::string postscript_part(const Graphic& g) { return g.scripts ? g.scripts->value.after : ""; }

template <Graphic::Kind kind>
bool starts_with(Runtime& /*runtime*/, Value& x) {
  const Graphic* first = x.is(Kind::picture) ? first_of(x) : nullptr;
  return yield(x, first != nullptr && first->kind == kind);
}

constexpr Primitive part_table[] = {
    row::unary("xpart", geometric_part<0>),
    row::unary("ypart", geometric_part<1>),
    row::unary("xxpart", geometric_part<2>),
    row::unary("xypart", geometric_part<3>),
    row::unary("yxpart", geometric_part<4>),
    row::unary("yypart", geometric_part<5>),
    row::unary("redpart", color_part<Model::rgb, 0>),
    row::unary("greenpart", color_part<Model::rgb, 1>),
    row::unary("bluepart", color_part<Model::rgb, 2>),
    row::unary("cyanpart", color_part<Model::cmyk, 0>),
    row::unary("magentapart", color_part<Model::cmyk, 1>),
    row::unary("yellowpart", color_part<Model::cmyk, 2>),
    row::unary("blackpart", color_part<Model::cmyk, 3>),
    row::unary("greypart", color_part<Model::grey, 0>),
    row::unary("colormodel", color_model),
    row::unary("pathpart", of_picture<path_part>),
    row::unary("penpart", of_picture<pen_part>),
    row::unary("dashpart", of_picture<dash_part>),
    row::unary("textpart", of_picture<text_part>),
    row::unary("fontpart", of_picture<font_part>),
    row::unary("prescriptpart", of_picture<prescript_part>),
    row::unary("postscriptpart", of_picture<postscript_part>),
    row::unary("filled", starts_with<Graphic::Kind::fill>),
    row::unary("stroked", starts_with<Graphic::Kind::stroke>),
    row::unary("textual", starts_with<Graphic::Kind::text>),
    row::unary("clipped", starts_with<Graphic::Kind::start_clip>),
    row::unary("bounded", starts_with<Graphic::Kind::start_bounds>),
};

}  // namespace

PrimitiveTable part_primitives() { return part_table; }

}  // namespace bezpost
