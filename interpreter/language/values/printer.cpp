#include "language/values/printer.hpp"

#include <algorithm>
#include <vector>

namespace bezpost {

using Kind = Value::Kind;

namespace {

/// Characters of one class run together into one token.
int class_of(char c) {
  constexpr std::array<std::string_view, 12> classes{
      "0123456789", "<=>:|", "`'", "+-", "/*\\", "!?", "#&@$", "^~", "[", "]", "{}", "."};
  if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c & 0x80) != 0) return 'a';
  const auto* const found = std::find_if(classes.begin(), classes.end(), [&](auto members) {
    return members.find(c) != std::string_view::npos;
  });
  return found == classes.end() ? 0 : found->front();
}

std::string quoted(const std::string& string) {
  std::string text = "\"";
  for (const char c : string) {
    const bool is_control = (c >= 0 && c < ' ') || c == '\x7F';
    if (is_control) text += "^^";
    text += is_control ? static_cast<char>(c ^ 64) : c;
  }
  return text + '"';
}

}  // namespace

void append_token(std::string& text, std::string_view token) {
  if (!text.empty() && !token.empty()) {
    const int shared_class = class_of(text.back());
    if (shared_class != 0 && shared_class == class_of(token.front())) {
      text += shared_class == 'a' ? '.' : ' ';
    }
  }
  text += token;
}

std::string Printer::name(Name name) const {
  std::string text;
  for (const NamePart& part : name) {
    if (part.symbol != nullptr) {
      append_token(text, part.symbol->name);
    } else if (part.is_collective()) {
      append_token(text, "[]");
    } else if (part.subscript < 0) {
      append_token(text, '[' + number(part.subscript) + ']');
    } else {
      append_token(text, number(part.subscript + 0.0));
    }
  }
  return text;
}

std::string Printer::part_name(Type type, int index) {
  constexpr std::array geometric{"x", "y", "xx", "xy", "yx", "yy"};
  constexpr std::array rgb{"red", "green", "blue"};
  constexpr std::array cmyk{"cyan", "magenta", "yellow", "black"};
  const char* part = type == Type::color       ? rgb.at(index)
                     : type == Type::cmykcolor ? cmyk.at(index)
                                               : geometric.at(index);
  return std::string(part) + "part";
}

void Printer::visit_variables(const Variable::Visitor& visitor) const {
  for (const Symbol& symbol : symbols_.all()) {
    if (symbol.meaning.command != Command::tag || !symbol.meaning.object) continue;
    std::vector<NamePart> name{{symbols_.find(symbol.name)}};
    Variable::root_of(symbol)->visit(name, visitor);
  }
}

void Printer::find_names() {
  names_found_ = true;
  // An unknown that has outlived its own variable goes by the name of one that equals it.
  std::unordered_map<const Counted*, std::string> aliases;
  const auto note = [&](const Value& held, const std::string& its_name) {
    names_.emplace(&held.object<Counted>(), its_name);
    if (!held.is(Kind::linear)) return;
    const Linear& form = held.object<Linear>();
    if (form.terms().size() == 1 && form.terms()[0].coefficient == 1 && form.constant() == 0) {
      aliases.emplace(form.terms()[0].unknown.get(), its_name);
    }
  };
  visit_variables([&](Name full_name, const Variable& variable) {
    const Value& held = variable.value;
    if (held.known()) return;
    if (!held.is(Kind::tuple)) return note(held, name(full_name));
    for (int i = 0; i < part_count(held.type()); ++i) {
      const Value part = held.part(i);
      if (!part.known()) note(part, part_name(held.type(), i) + ' ' + name(full_name));
    }
  });
  names_.merge(aliases);
}

std::string Printer::name_of_unknown(const Counted& unknown) {
  if (!names_found_) find_names();
  return names_.try_emplace(&unknown, "%CAPSULE" + std::to_string(names_.size())).first->second;
}

std::string Printer::linear(const Linear& linear) {
  if (linear.independent()) return name_of_unknown(linear);
  std::string text;
  for (const auto& [unknown, coefficient] : linear.terms()) {
    if (coefficient < 0 || !text.empty()) text += coefficient < 0 ? '-' : '+';
    if (std::abs(coefficient) != 1) text += number(std::abs(coefficient));
    text += name_of_unknown(*unknown);
  }
  if (linear.constant() > 0) text += '+';
  if (linear.constant() != 0) text += number(linear.constant());
  return text;
}

std::string Printer::value(Value value) {
  value.settle();
  switch (value.kind()) {
    case Kind::vacuous: return "vacuous";
    case Kind::boolean: return value.truth() ? "true" : "false";
    case Kind::number: return number(value.number());
    case Kind::string: return quoted(value.string());
    case Kind::path: return path(value.object<SharedPath>());
    case Kind::pen: return pen(value.pen());
    case Kind::linear: return linear(value.object<Linear>());
    case Kind::placeholder:
      return "unknown " + std::string(name_of(value.type())) + ' ' +
             name_of_unknown(value.object<Counted>());
    case Kind::picture: {
      std::string text;
      for (const Graphic& item : value.picture().graphics) text += graphic(item) + '\n';
      return text + "End edges";
    }
    default: {
      std::string text;
      for (int i = 0; i < part_count(value.type()); ++i) {
        text += (i == 0 ? '(' : ',') + this->value(value.part(i));
      }
      return text + ')';
    }
  }
}

std::string Printer::kind_of(const Value& value) {
  if (value.is(Kind::vacuous)) return "no value";
  return (value.known() ? "a " : "an unknown ") + std::string(name_of(value.type()));
}

std::string Printer::unknowns_in(Value value) {
  constexpr std::size_t most_listed = 4;
  value.settle();
  std::vector<std::string> names;
  const auto note = [&](const Counted& unknown) {
    std::string found = '`' + name_of_unknown(unknown) + '`';
    const bool is_new = std::find(names.begin(), names.end(), found) == names.end();
    if (is_new && found[1] != '%' && names.size() < most_listed) names.push_back(std::move(found));
  };
  const auto note_numeric = [&](const Value& numeric) {
    if (numeric.known()) return;
    note(numeric.object<Linear>());
    for (const auto& term : numeric.object<Linear>().terms()) note(*term.unknown);
  };
  if (value.is(Kind::placeholder)) note(value.object<Counted>());
  if (value.is(Kind::linear)) note_numeric(value);
  for (int i = 0; i < part_count(value.type()); ++i) note_numeric(value.part(i));

  std::string text;
  for (std::size_t i = 0; i < names.size(); ++i) {
    text += (i == 0 ? "" : i + 1 == names.size() ? " and " : ", ") + names[i];
  }
  if (names.empty()) return text;
  return text + (names.size() == 1 ? " is" : " are") + " still unknown";
}

std::string Printer::point(Point point) const {
  return '(' + number(point.x) + ',' + number(point.y) + ')';
}

std::string Printer::transform(const geometry::Transform& map) const {
  std::string text;
  for (const double part : {map.tx, map.ty, map.xx, map.xy, map.yx, map.yy}) {
    text += (text.empty() ? '(' : ',') + number(part);
  }
  return text + ')';
}

std::string Printer::path(const geometry::Path& path) const {
  std::string text = point(path.knots.front().point);
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    const geometry::Cubic segment = path.segment(i);
    text.append("..controls ").append(point(segment.p1));
    text.append(" and ").append(point(segment.p2)).append("\n ..");
    text += i + 1 == path.knots.size() ? "cycle" : point(segment.p3);
  }
  return text;
}

std::string Printer::choices(std::span<const geometry::SplineKnot> knots, bool cyclic) const {
  using geometry::KnotSide;
  const auto heading = [&](const KnotSide& side, bool is_at_end) -> std::string {
    if (side.kind == KnotSide::Kind::curl) return "{curl " + number(side.curl) + '}';
    if (side.kind != KnotSide::Kind::direction) return is_at_end ? "{curl 1}" : "";
    const Point way = 4096 * (side.point / std::hypot(side.point.x, side.point.y));
    return '{' + number(way.x) + ',' + number(way.y) + '}';
  };
  const auto tension = [&](const KnotSide& side) {
    return (side.at_least ? "atleast" : "") + number(side.tension);
  };
  std::string text = point(knots.front().point);
  for (std::size_t i = 0; i + (cyclic ? 0 : 1) < knots.size(); ++i) {
    const geometry::SplineKnot& next = knots[(i + 1) % knots.size()];
    const KnotSide &leaving = knots[i].after, &arriving = next.before;
    if (leaving.kind == KnotSide::Kind::control) {
      text += "..controls " + point(leaving.point) + " and " + point(arriving.point) + "\n ..";
    } else {
      text += heading(leaving, !cyclic && i == 0);
      const std::string first = tension(leaving), second = tension(arriving);
      if (first != "1" || second != "1") text += "..tension " + first;
      if (first != second) text += " and " + second;
      text += "\n .." + heading(arriving, !cyclic && i + 2 == knots.size());
    }
    text += i + 1 == knots.size() ? "cycle" : point(next.point);
  }
  return text;
}

std::string Printer::path(const SharedPath& shared) const {
  if (!shared.is_compound()) return path(shared.get());
  std::string text;
  for (const geometry::Path& contour : shared.contours()) {
    text.append(text.empty() ? "" : ",\n").append(path(contour));
  }
  return "compound(" + text + ')';
}

std::string Printer::pen(const geometry::Pen& pen) const {
  if (pen.elliptical()) return "pencircle transformed " + transform(pen.ellipse);
  std::string text;
  for (const Point corner : pen.corners) text += point(corner) + "\n .. ";
  return text + "cycle";
}

std::string Printer::color(const Color& color) const {
  const auto listed = [&](const char* label, int count) {
    std::string text = label;
    for (int i = 0; i < count; ++i) text += (i == 0 ? '(' : ',') + number(color.parts[i]);
    return color.parts == Cmyk{} ? "" : text + ')';
  };
  switch (color.model) {
    case Color::Model::grey: return listed("greyed ", 1);
    case Color::Model::rgb: return listed("colored ", 3);
    case Color::Model::cmyk: return listed("processcolored ", 4);
    default: return "";
  }
}

std::string Printer::dashes(const Graphic& stroke) const {
  if (!stroke.dash) return "";
  const auto& list = stroke.dash->value.dashes;
  const double period = stroke.dash->value.period;
  const auto scaled = [&](double length) { return number(length * stroke.dash_scale); };
  std::string text;
  for (std::size_t i = 0; i < list.size(); ++i) {
    const double next = i + 1 < list.size() ? list[i + 1].start : list.front().start + period;
    text += (i == 0 ? "on " : " on ") + scaled(list[i].stop - list[i].start) + " off " +
            scaled(next - list[i].stop);
  }
  const double phase = period > 0 ? std::fmod(list.front().start, period) : 0;
  return "dashed (" + text + ") shifted " + scaled(phase > 0 ? phase - period : phase) + '\n';
}

std::string Printer::pen_style(const Graphic& graphic) const {
  constexpr std::array caps{"butt", "round", "square"};
  constexpr std::array joins{"mitered joins", "round joins", "beveled joins"};
  std::string text;
  if (graphic.kind == Graphic::Kind::stroke) {
    text = dashes(graphic) + caps.at(static_cast<std::size_t>(graphic.style.cap)) + " ends, ";
  }
  text += joins.at(static_cast<std::size_t>(graphic.style.join));
  if (graphic.style.join == geometry::LineJoin::miter) {
    text += " limited " + number(graphic.style.miter_limit);
  }
  return text + " with pen\n" + pen(graphic.pen->value);
}

std::string Printer::graphic(const Graphic& graphic) const {
  using enum Graphic::Kind;
  switch (graphic.kind) {
    case start_clip: return "clipping path:\n" + path(*graphic.path);
    case start_bounds: return "setbounds path:\n" + path(*graphic.path);
    case stop_clip: return "stop clipping";
    case stop_bounds: return "end of setbounds";
    case text: {
      const Text& words = graphic.text->value;
      return quoted(words.characters) + " infont " + quoted(words.font->name()) + '\n' +
             color(graphic.paint.color) + "transformed " + transform(words.transform);
    }
    default:
      return (graphic.kind == fill ? "Filled contour " : "Filled pen stroke ") +
             color(graphic.paint.color) + ":\n" + path(*graphic.path) +
             (graphic.pen ? '\n' + pen_style(graphic) : "");
  }
}

}  // namespace bezpost
