#include "text/typesetting.hpp"

#include "base/error.hpp"
#include "base/utf8.hpp"
#include "bezpost/geometry/area.hpp"
#include "text/builtin/label_picture.hpp"
#include "text/font_library.hpp"
#include "text/label_cache.hpp"

namespace bezpost {

namespace {

using geometry::Transform;

/// As in mpost: the inked contours in black and last first, and then the holes in white.
Picture glyph_picture(std::vector<geometry::Path> contours) {
  constexpr double units_an_em = 1000;
  double area = 0;
  for (const geometry::Path& contour : contours) area += signed_area(contour);
  Picture picture;
  for (geometry::Path& contour : contours) {
    if (area < 0) contour = reversed(contour);  // TrueType runs the other way round.
    const bool is_hole = signed_area(contour) < 0;
    contour = transformed(std::move(contour), Transform::scale(units_an_em, units_an_em));
    picture.graphics.insert(is_hole ? picture.graphics.end() : picture.graphics.begin(),
                            {.kind = Graphic::Kind::fill,
                             .path = make<SharedPath>(std::move(contour)),
                             .paint = {{Color::Model::grey, {is_hole ? 1.0 : 0.0}}}});
  }
  return picture;
}

class SystemTypesetter final : public Typesetter {
 public:
  explicit SystemTypesetter(TextOptions options) : options_(std::move(options)) {}

  std::shared_ptr<const Font> font(std::string_view name) override {
    return fonts_.font(std::string(name));
  }

  Picture label(std::size_t file_id, std::span<const TexBlock> blocks, std::size_t index) override {
    std::vector<TexBlock> with_preamble;
    if (auto preamble = options_.preamble()) {
      with_preamble.push_back(std::move(*preamble));
      with_preamble.insert(with_preamble.end(), blocks.begin(), blocks.end());
      blocks = with_preamble;
      ++index;
    }
    const auto command = choose_tex(options_, blocks);
    if (!command) return builtin_.label(blocks, index, warnings_);
    const bool is_unicode = is_beyond_ascii(blocks[index].text);
    // Plain TeX silently drops what is not ASCII, and LaTeX refuses much of it.
    if (is_unicode && command->front().find("latex") == std::string::npos) {
      if (auto picture = try_builtin(blocks, index)) return std::move(*picture);
      warnings_.emplace_back(
          "plain TeX may drop the non-ASCII characters of this label; try -tex=latex");
    }
    try {
      return picture_of(set_by_tex(*command, file_id, blocks, index));
    } catch (const Error&) {
      if (auto picture = is_unicode ? try_builtin(blocks, index) : std::nullopt)
        return std::move(*picture);
      throw;
    }
  }

  Picture glyph(std::string_view font_name, const GlyphKey& which) override {
    const auto found = font(font_name);
    auto contours = found->outline_of(which);
    const auto* name = std::get_if<std::string>(&which);
    if (!contours) {
      warnings_.push_back(
          "the font `" + found->name() + "` has no glyph " +
          (name != nullptr ? '`' + *name + '`' : std::to_string(std::get<int>(which))));
      return {};
    }
    return glyph_picture(std::move(*contours));
  }

  void font_map_file(std::string_view argument) override { fonts_.change_map(argument, true); }
  void font_map_line(std::string_view argument) override { fonts_.change_map(argument, false); }
  std::vector<std::string> take_warnings() override { return std::exchange(warnings_, {}); }

 private:
  std::optional<Picture> try_builtin(std::span<const TexBlock> blocks, std::size_t index) {
    try {
      return builtin_.label(blocks, index, warnings_);
    } catch (const Error&) {
      return std::nullopt;
    }
  }

  SetLabel set_by_tex(const std::vector<std::string>& command, std::size_t file_id,
                      std::span<const TexBlock> blocks, std::size_t index) {
    auto run = runs_.find(file_id);
    if (run == runs_.end()) {
      if (auto cached = load_cached_label(label_key(command, blocks, index))) {
        for (const std::string& file : cached->local_files) options_.on_dependency(file);
        return std::move(cached->label);
      }
      run = runs_.emplace(file_id, run_tex(command, blocks, options_, fonts_)).first;
      for (const std::string& file : run->second.local_files) options_.on_dependency(file);
      for (const auto& [number, label] : run->second.labels) {
        if (number < blocks.size())
          store_cached_label(label_key(command, blocks, number), {label, run->second.local_files});
      }
    }
    const TexOutcome& outcome = run->second;
    if (const auto set = outcome.labels.find(index); set != outcome.labels.end())
      return set->second;
    const std::string& failure = outcome.failures.at(index);
    const std::size_t line_end = std::min(failure.find('\n'), failure.size());
    const std::string context = failure.substr(std::min(line_end + 1, failure.size()));
    throw Error("TeX failed on this label: " + failure.substr(0, line_end),
                context.empty() ? "" : "TeX had read: " + context);
  }

  Picture picture_of(const SetLabel& label) {
    std::vector<Graphic> graphics;
    for (const DviMark& mark : label.marks) {
      if (mark.font.empty()) {
        graphics.push_back(rule_graphic(mark.at, mark.extent));
      } else {
        auto its_font = fonts_.font(mark.font);
        for (const std::string& lack : its_font->missing(mark.characters)) {
          warnings_.push_back("the font `" + mark.font + "` has no " + lack);
        }
        const double scale = mark.size / its_font->design_size();
        const TextExtent extent = its_font->measure(mark.characters);
        graphics.push_back({.kind = Graphic::Kind::text,
                            .text = share(Text{mark.characters,
                                               std::move(its_font),
                                               extent,
                                               {mark.at.x, mark.at.y, scale, 0, 0, scale}})});
      }
      graphics.back().paint.color = mark.color;
    }
    return boxed_label(std::move(graphics), label.extent);
  }

  TextOptions options_;
  BuiltinText builtin_;
  FontLibrary fonts_{options_, builtin_};
  std::map<std::size_t, TexOutcome> runs_;
  std::vector<std::string> warnings_;
};

}  // namespace

std::unique_ptr<Typesetter> make_typesetter(TextOptions options) {
  return std::make_unique<SystemTypesetter>(std::move(options));
}

}  // namespace bezpost
