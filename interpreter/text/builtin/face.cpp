#include "text/builtin/face.hpp"

#include <dlfcn.h>

#include <array>
#include <cmath>

#include "base/error.hpp"
#include "base/utf8.hpp"
#include "text/builtin/outline_builder.hpp"

namespace bezpost {

namespace {

// HarfBuzz and the libraries behind it take longer to load than a small figure takes to draw, so it
// is loaded when a face is first opened. `HB(name)` is its function of that name.
void* harfbuzz_function(const char* name) {
  static void* const library = dlopen("libharfbuzz.so.0", RTLD_LAZY);
  void* function = library != nullptr ? dlsym(library, name) : nullptr;
  if (function == nullptr) throw Error("cannot load HarfBuzz", "install the package libharfbuzz0b");
  return function;
}

#define HB(name)                                                                                \
  ([] {                                                                                         \
    static const auto function = reinterpret_cast<decltype(&(name))>(harfbuzz_function(#name)); \
    return function;                                                                            \
  }())

hb_font_t* open(const FaceFile& file) {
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

}  // namespace

Face::Face(FaceFile file)
    : file_(std::move(file)),
      font_(open(file_), HB(hb_font_destroy)),
      units_an_em_(HB(hb_face_get_upem)(HB(hb_font_get_face)(font_.get()))) {}

bool Face::is_usable() const {
  return HB(hb_face_get_glyph_count)(HB(hb_font_get_face)(font_.get())) > 0;
}

std::vector<Glyph> Face::shape(std::u32string_view text, int script_level) const {
  const std::unique_ptr<hb_buffer_t, void (*)(hb_buffer_t*)> buffer(HB(hb_buffer_create)(),
                                                                    HB(hb_buffer_destroy));
  const std::vector<hb_codepoint_t> codes(text.begin(), text.end());
  HB(hb_buffer_add_codepoints)(buffer.get(), codes.data(), static_cast<int>(codes.size()), 0, -1);
  HB(hb_buffer_set_language)(buffer.get(), HB(hb_language_from_string)("en", -1));
  if (script_level > 0) HB(hb_buffer_set_script)(buffer.get(), HB_SCRIPT_MATH);
  HB(hb_buffer_guess_segment_properties)(buffer.get());
  const hb_feature_t small_forms{HB_TAG('s', 's', 't', 'y'),
                                 static_cast<std::uint32_t>(script_level), HB_FEATURE_GLOBAL_START,
                                 HB_FEATURE_GLOBAL_END};
  HB(hb_shape)(font_.get(), buffer.get(), &small_forms, 1);

  unsigned count = 0;
  const hb_glyph_info_t* infos = HB(hb_buffer_get_glyph_infos)(buffer.get(), &count);
  const hb_glyph_position_t* places = HB(hb_buffer_get_glyph_positions)(buffer.get(), &count);
  const bool backwards = HB_DIRECTION_IS_BACKWARD(HB(hb_buffer_get_direction)(buffer.get()));
  std::vector<Glyph> glyphs;
  for (unsigned i = 0; i < count; ++i) {
    // A cluster's text goes with the last of its glyphs.
    const unsigned following = backwards ? i - 1 : i + 1;
    const std::size_t end = following < count ? infos[following].cluster : text.size();
    glyphs.push_back({this,
                      infos[i].codepoint,
                      to_utf8(text.substr(infos[i].cluster, end - infos[i].cluster)),
                      ems(places[i].x_advance),
                      {ems(places[i].x_offset), ems(places[i].y_offset)}});
  }
  return glyphs;
}

std::uint32_t Face::glyph_named(const std::string& name) const {
  hb_codepoint_t id = 0;
  return HB(hb_font_get_glyph_from_name)(font_.get(), name.c_str(), -1, &id) != 0 ? id : 0;
}

geometry::Box Face::ink(std::uint32_t id) const {
  hb_glyph_extents_t box{};
  HB(hb_font_get_glyph_extents)(font_.get(), id, &box);
  return {{ems(box.x_bearing), ems(box.y_bearing + box.height)},
          {ems(box.x_bearing + box.width), ems(box.y_bearing)}};
}

TextExtent Face::extent(std::uint32_t id) const {
  const geometry::Box box = ink(id);
  return {ems(HB(hb_font_get_glyph_h_advance)(font_.get(), id)),
          without_overshoot(std::max(box.high.y, 0.0), {0.431, 0.644, 0.694, 0.683}),
          without_overshoot(std::max(-box.low.y, 0.0), {0, 0.194})};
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

double Face::constant(hb_ot_math_constant_t which) const {
  return ems(HB(hb_ot_math_get_constant)(font_.get(), which));
}

double Face::italic_correction(std::uint32_t id) const {
  return ems(HB(hb_ot_math_get_glyph_italics_correction)(font_.get(), id));
}

double Face::accent_position(std::uint32_t id) const {
  return ems(HB(hb_ot_math_get_glyph_top_accent_attachment)(font_.get(), id));
}

std::uint32_t Face::stretched(std::uint32_t id, double length, bool vertically) const {
  std::array<hb_ot_math_glyph_variant_t, 16> variants{};
  unsigned count = variants.size();
  HB(hb_ot_math_get_glyph_variants)
  (font_.get(), id, vertically ? HB_DIRECTION_TTB : HB_DIRECTION_LTR, 0, &count, variants.data());
  for (unsigned i = 0; i < count; ++i) {
    if (ems(variants.at(i).advance) >= length || i + 1 == count) return variants.at(i).glyph;
  }
  return id;
}

}  // namespace bezpost
