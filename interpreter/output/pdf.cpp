// PDF. Cairo writes each sheet as a page of one document, so that they share their fonts. Those
// pages are then turned into forms, and each figure gets a page that shows its forms in order.
// No page is a transparency group, since pdfTeX warns of two such figures on one page.
#include <cairo-pdf.h>

#include <algorithm>

#include "base/decimals.hpp"
#include "output/cairo_objects.hpp"
#include "output/cairo_workarounds.hpp"
#include "output/page_frame.hpp"
#include "output/painter.hpp"
#include "output/pdf_inks.hpp"
#include "output/pdf_objects.hpp"

namespace bezpost {

namespace {

using geometry::Point;

std::string reference_to(PdfObjects::Number object) { return std::to_string(object) + " 0 R"; }

std::string rectangle(Point size) {
  return "[ 0 0 " + six_decimals(size.x) + ' ' + six_decimals(size.y) + " ]";
}

class PdfDocument final : Sheets {
 public:
  PdfDocument(const RenderOptions& options, bool has_inks)
      : options_(options),
        from_cairo_(options),
        surface_(cairo_pdf_surface_create_for_stream(CairoOutput::append, &from_cairo_, 1, 1)) {
    if (has_inks) inks_.emplace();
    cairo_workarounds::keep_objects_plain(surface_.get());
    cairo_pdf_surface_set_metadata(surface_.get(), CAIRO_PDF_METADATA_CREATOR, "bezpost");
    if (std::tm utc{}; options.creation_time && gmtime_r(&*options.creation_time, &utc)) {
      std::array<char, 64> date{};
      std::strftime(date.data(), date.size(), "%Y-%m-%dT%H:%M:%SZ", &utc);
      cairo_pdf_surface_set_metadata(surface_.get(), CAIRO_PDF_METADATA_CREATE_DATE, date.data());
    }
  }

  void add_page(const ShippedFigure& figure, bool shares_fonts) {
    constexpr double small = 400;
    const auto [corner, size] = PageFrame(figure);
    const double scale = std::max(size.x, size.y) < small ? cairo_workarounds::enlargement : 1;
    const Point sheet{std::ceil(size.x * scale), std::ceil(size.y * scale)};
    for (const Graphic& graphic : figure.picture->value.graphics) {
      if (graphic.text)
        all_text_ += graphic.text->value.font->name() + graphic.text->value.characters;
    }
    pages_.push_back({size, sheet, scale, has_blend_modes(figure.picture->value)});
    ThinLines thin_lines = ThinLines::on_page(0.001, std::max(size.x, size.y));
    thin_lines.thinnest = thin_lines.hairline;
    const Canvas canvas{.size = sheet,
                        .to_device = onto_surface(corner, sheet.y, {scale, scale}),
                        .thin_lines = thin_lines,
                        .smallest_em = 0.01,
                        .has_lines_of_no_width = true,
                        .can_shade_text = true,
                        .shares_fonts = shares_fonts};
    paint(figure, canvas, *this, options_);
  }

  void write(const ByteSink& sink) {
    cairo_surface_show_page(surface_.get());
    cairo_surface_finish(surface_.get());
    from_cairo_.rethrow(surface_.get());

    cairo_workarounds::retag_subsets(from_cairo_.bytes, all_text_);
    PdfObjects pdf(from_cairo_.bytes);
    const auto tree = pdf.reference(pdf.catalog(), "/Pages");
    const std::vector<PdfObjects::Number> sheets = pdf.references(tree, "/Kids");
    if (inks_) inks_->restore(pdf, sheets, options_);
    if (!images.empty()) cairo_workarounds::drop_repeated_names(pdf);
    std::string kids;
    std::size_t next_sheet = 0;
    for (const Page& page : pages_) {
      const auto own_sheets = std::span(sheets).subspan(next_sheet, page.sheet_count);
      kids += reference_to(make_page(pdf, page, own_sheets, tree)) + ' ';
      next_sheet += page.sheet_count;
    }
    for (const auto sheet : sheets) pdf.replace(sheet, "null");
    pdf.replace(tree, "<< /Type /Pages /Kids [ " + kids + "] /Count " +
                          std::to_string(pages_.size()) + " >>");
    pdf.write(sink);
  }

 private:
  struct Page {
    Point size, sheet_size;
    double scale;  ///< A sheet's units in a point.
    bool blends;
    std::size_t sheet_count = 0;
  };

  /// A sheet is written only when the next is needed, so that the last is left for `write`.
  cairo_surface_t* open() override {
    if (std::exchange(has_sheet_, true)) cairo_surface_show_page(surface_.get());
    from_cairo_.rethrow(surface_.get());
    Page& page = pages_.back();
    cairo_pdf_surface_set_size(surface_.get(), page.sheet_size.x, page.sheet_size.y);
    ++page.sheet_count;
    return surface_.get();
  }

  void close(const Mixing& /*mixing*/) override {}

  Color rgb_for(const Color& color) override {
    return inks_ ? inks_->stand_in_for(color) : in_rgb(color);
  }

  PdfObjects::Number make_page(PdfObjects& pdf, const Page& page,
                               std::span<const PdfObjects::Number> sheets,
                               PdfObjects::Number tree) const {
    std::string names;
    std::string content;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
      options_.check();
      const std::string name = "/sheet" + std::to_string(i);
      names += name + ' ' + reference_to(make_form(pdf, sheets[i], page)) + ' ';
      content += name + " Do\n";
    }
    std::string resources = "/Resources << /XObject << " + names + ">> >> ";
    if (page.blends) {
      // An isolated group, so that a blend mode never mixes with what lies behind the figure.
      const auto group =
          pdf.add_stream("/Type /XObject /Subtype /Form /BBox " + rectangle(page.size) +
                             "\n   /Group << /S /Transparency /I true >> " + resources,
                         content);
      resources = "/Resources << /XObject << /figure " + reference_to(group) + " >> >> ";
      content = "/figure Do\n";
    }
    const auto stream = pdf.add_stream("", content);
    return pdf.add("<< /Type /Page /Parent " + reference_to(tree) + " /MediaBox " +
                   rectangle(page.size) + "\n   /Contents " + reference_to(stream) + ' ' +
                   resources + ">>");
  }

  /// A form is a page's stream of content, with its size and resources in its own dictionary.
  static PdfObjects::Number make_form(PdfObjects& pdf, PdfObjects::Number sheet, const Page& page) {
    const auto form = pdf.reference(sheet, "/Contents");
    if (page.blends) pdf.rewrite(form, cairo_workarounds::with_blend_modes_kept);
    const std::string shrink = six_decimals(1 / page.scale);
    pdf.add_entries(form, "/Type /XObject /Subtype /Form /BBox " + rectangle(page.sheet_size) +
                              " /Matrix [ " + shrink + " 0 0 " + shrink + " 0 0 ]\n   /Resources " +
                              reference_to(pdf.reference(sheet, "/Resources")));
    return form;
  }

  const RenderOptions& options_;
  std::optional<PdfInks> inks_;
  CairoOutput from_cairo_;
  std::string all_text_;
  CairoSurface surface_;
  std::vector<Page> pages_;
  bool has_sheet_ = false;
};

}  // namespace

void render_pages(std::span<const ShippedFigure> figures, const RenderOptions& options,
                  const ByteSink& sink) {
  PdfDocument document(options, std::ranges::any_of(figures, PdfInks::are_needed_by));
  for (const ShippedFigure& figure : figures) document.add_page(figure, figures.size() > 1);
  document.write(sink);
}

}  // namespace bezpost
