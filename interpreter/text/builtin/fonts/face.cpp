#include "text/builtin/fonts/face.hpp"

#include <hb-ot.h>

#include <array>

#include "base/system/lazy_library.hpp"
#include "base/utf8.hpp"
#include "text/fonts/outline_builder.hpp"

namespace bezpost::builtin {

namespace {

hb_font_t* open_font(const FaceFile& file) {
  hb_blob_t* blob = HB(hb_blob_create_from_file)(file.path.c_str());
  hb_face_t* face = HB(hb_face_create)(blob, file.index & 0xFFFF);
  hb_font_t* font = HB(hb_font_create)(face);
  HB(hb_face_destroy)(face);
  HB(hb_blob_destroy)(blob);
  return font;
}

/// The heights and depths that Computer Modern's letters are drawn to.
double without_overshoot(double length, std::initializer_list<double> levels) {
  constexpr double overshoot = 0.024;
  for (const double level : levels) {
    if (level <= length && length <= level + overshoot) return level;
  }
  return length;
}

OutlineBuilder& builder_of(void* data) { return *static_cast<OutlineBuilder*>(data); }

hb_direction_t direction_of(Axis axis) {
  return axis == Axis::vertical ? HB_DIRECTION_TTB : HB_DIRECTION_LTR;
}

hb_feature_t feature(hb_tag_t tag, int value) {
  return {tag, static_cast<std::uint32_t>(value), HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END};
}

/// Spells out Unicode's ligatures, for which nobody would search.
std::string searchable(std::u32string_view text) {
  constexpr std::array ligatures{"ff", "fi", "fl", "ffi", "ffl"};
  std::string letters;
  for (const char32_t code : text) {
    if (U'ﬀ' <= code && code <= U'ﬄ') {
      letters += ligatures.at(code - U'ﬀ');
    } else {
      append_utf8(letters, code);
    }
  }
  return letters;
}

}  // namespace

Face::Face(FaceFile file)
    : file_(std::move(file)),
      font_(open_font(file_), HB(hb_font_destroy)),
      units_per_em_(HB(hb_face_get_upem)(HB(hb_font_get_face)(font_.get()))) {}

std::string Face::stem() const {
  const std::string name = file_.path.substr(file_.path.rfind('/') + 1);
  return name.substr(0, name.rfind('.'));
}

bool Face::is_usable() const {
  return HB(hb_face_get_glyph_count)(HB(hb_font_get_face)(font_.get())) > 0;
}

std::vector<Glyph> Face::shape(std::u32string_view text, const Shaping& shaping) const {
  const std::unique_ptr<hb_buffer_t, void (*)(hb_buffer_t*)> buffer(HB(hb_buffer_create)(),
                                                                    HB(hb_buffer_destroy));
  const std::vector<hb_codepoint_t> codes(text.begin(), text.end());
  HB(hb_buffer_add_codepoints)(buffer.get(), codes.data(), static_cast<int>(codes.size()), 0, -1);
  HB(hb_buffer_set_language)(buffer.get(), HB(hb_language_from_string)("en", -1));
  const hb_direction_t direction = shaping.right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR;
  HB(hb_buffer_set_direction)(buffer.get(), direction);
  if (shaping.script_level > 0) HB(hb_buffer_set_script)(buffer.get(), HB_SCRIPT_MATH);
  HB(hb_buffer_guess_segment_properties)(buffer.get());
  const std::array features{feature(HB_TAG('s', 's', 't', 'y'), shaping.script_level),
                            feature(HB_TAG('k', 'e', 'r', 'n'), shaping.joins_letters ? 1 : 0),
                            feature(HB_TAG('l', 'i', 'g', 'a'), shaping.joins_letters ? 1 : 0)};
  HB(hb_shape)(font_.get(), buffer.get(), features.data(), features.size());

  unsigned count = 0;
  const hb_glyph_info_t* infos = HB(hb_buffer_get_glyph_infos)(buffer.get(), &count);
  const hb_glyph_position_t* places = HB(hb_buffer_get_glyph_positions)(buffer.get(), &count);
  std::vector<Glyph> glyphs;
  for (unsigned i = 0; i < count; ++i) {
    // A cluster's text goes with the last of its glyphs, in the order of reading.
    const unsigned following = shaping.right_to_left ? i - 1 : i + 1;
    const std::size_t start = infos[i].cluster;
    const std::size_t end = following < count ? infos[following].cluster : text.size();
    Glyph set = glyph(infos[i].codepoint, searchable(text.substr(start, end - start)));
    set.advance = ems(places[i].x_advance);
    set.offset = {ems(places[i].x_offset), ems(places[i].y_offset)};
    set.height += set.offset.y;
    set.depth -= set.offset.y;
    glyphs.push_back(std::move(set));
  }
  return glyphs;
}

Glyph Face::glyph(std::uint32_t id, std::string text) const {
  const geometry::Box box = ink(id);
  return {this,
          id,
          std::move(text),
          ems(HB(hb_font_get_glyph_h_advance)(font_.get(), id)),
          without_overshoot(std::max(box.high.y, 0.0), {0.431, 0.644, 0.694, 0.683}),
          without_overshoot(std::max(-box.low.y, 0.0), {0, 0.194})};
}

std::uint32_t Face::id_for(char32_t character) const {
  hb_codepoint_t id = 0;
  return HB(hb_font_get_nominal_glyph)(font_.get(), character, &id) != 0 ? id : 0;
}

std::uint32_t Face::id_named(const std::string& name) const {
  hb_codepoint_t id = 0;
  return HB(hb_font_get_glyph_from_name)(font_.get(), name.c_str(), -1, &id) != 0 ? id : 0;
}

geometry::Box Face::ink(std::uint32_t id) const {
  hb_glyph_extents_t box{};
  HB(hb_font_get_glyph_extents)(font_.get(), id, &box);
  return {{ems(box.x_bearing), ems(box.y_bearing + box.height)},
          {ems(box.x_bearing + box.width), ems(box.y_bearing)}};
}

std::vector<geometry::Path> Face::outline(std::uint32_t id) const {
  const std::unique_ptr<hb_draw_funcs_t, void (*)(hb_draw_funcs_t*)> pen(HB(hb_draw_funcs_create)(),
                                                                         HB(hb_draw_funcs_destroy));
  HB(hb_draw_funcs_set_move_to_func)
  (
      pen.get(),
      [](auto*, void* data, auto*, float x, float y, void*) {
        builder_of(data).move_to({x, y});
      },
      nullptr, nullptr);
  HB(hb_draw_funcs_set_line_to_func)
  (
      pen.get(),
      [](auto*, void* data, auto*, float x, float y, void*) {
        builder_of(data).line_to({x, y});
      },
      nullptr, nullptr);
  // HarfBuzz raises quadratic curves to cubic ones itself.
  HB(hb_draw_funcs_set_cubic_to_func)
  (
      pen.get(),
      [](auto*, void* data, auto*, float ax, float ay, float bx, float by, float x, float y,
         void*) {
        builder_of(data).curve_to({ax, ay}, {bx, by}, {x, y});
      },
      nullptr, nullptr);
  OutlineBuilder builder;
  HB(hb_font_get_glyph_shape)(font_.get(), id, pen.get(), &builder);
  return builder.finish(ems(1));
}

bool Face::is_for_math() const {
  return HB(hb_ot_math_has_data)(HB(hb_font_get_face)(font_.get())) != 0;
}

double Face::italic_correction(std::uint32_t id) const {
  return ems(HB(hb_ot_math_get_glyph_italics_correction)(font_.get(), id));
}

double Face::accent_position(std::uint32_t id) const {
  return ems(HB(hb_ot_math_get_glyph_top_accent_attachment)(font_.get(), id));
}

std::vector<std::uint32_t> Face::variants(std::uint32_t id, Axis axis) const {
  std::array<hb_ot_math_glyph_variant_t, 16> found{};
  unsigned count = found.size();
  HB(hb_ot_math_get_glyph_variants)(font_.get(), id, direction_of(axis), 0, &count, found.data());
  std::vector<std::uint32_t> ids{id};
  for (unsigned i = 0; i < count; ++i) {
    if (found.at(i).glyph != id) ids.push_back(found.at(i).glyph);
  }
  return ids;
}

std::vector<Face::Piece> Face::pieces(std::uint32_t id, Axis axis) const {
  std::array<hb_ot_math_glyph_part_t, 8> found{};
  unsigned count = found.size();
  const auto get_assembly = HB(hb_ot_math_get_glyph_assembly);
  get_assembly(font_.get(), id, direction_of(axis), 0, &count, found.data(), nullptr);
  std::vector<Piece> parts;
  for (unsigned i = 0; i < count; ++i)
    parts.push_back(
        {found.at(i).glyph, (found.at(i).flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER) != 0});
  return parts;
}

}  // namespace bezpost::builtin
