#include "text/tex/dvi.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "picture/dvips_color.hpp"
#include "text/fonts/byte_reader.hpp"

namespace bezpost {

namespace {

using geometry::Point;
using FontTable = std::map<std::int64_t, DviFontReference>;

/// The first of each family of commands. Its members differ in the size of their operand.
enum Opcode : int {
  set1 = 128,
  set_rule = 132,
  put1 = 133,
  put_rule = 137,
  nop = 138,
  begin_page = 139,
  end_page = 140,
  push = 141,
  pop = 142,
  right1 = 143,
  w0 = 147,
  x0 = 152,
  down1 = 157,
  y0 = 161,
  z0 = 166,
  font_0 = 171,
  font1 = 235,
  special1 = 239,
  long_character = 242,
  define_font1 = 243,
  preamble = 247,
  postamble = 248,
};

constexpr bool in_family(int opcode, int first) { return first <= opcode && opcode < first + 4; }

std::int64_t read_font_definition(ByteReader& in, int opcode, FontTable& fonts) {
  const std::int64_t number = in.natural(opcode - define_font1 + 1);
  in.take(4);
  const auto size = static_cast<double>(in.integer(4));
  in.take(4);
  const int folder_length = in.byte();
  const int name_length = in.byte();
  in.take(folder_length);
  if (size <= 0 || name_length == 0) in.fail("a font has no size or no name");
  fonts[number] = {std::string(in.take(name_length)), size};
  return number;
}

/// Obeys DVI commands, and gathers what they put on the page.
class Machine {
 public:
  explicit Machine(DviFonts& fonts) : fonts_(fonts) {}

  /// One file's or one virtual character's commands.
  struct Program {
    ByteReader in;
    const FontTable& fonts;
    double unit;  ///< In bp.
    const DviFontReference* font = nullptr;
    int depth = 0;
  };

  /// Runs up to the end of the page or of the bytes.
  void run(Program& program, Point start) {
    Registers now{start};
    std::vector<Registers> saved;
    ByteReader& in = program.in;
    while (!in.at_end()) {
      const int opcode = in.byte();
      if (--steps_left_ < 0) in.fail("it is too intricate");
      if (opcode == end_page) return;
      if (opcode < set_rule || in_family(opcode, put1)) {
        const int size = opcode < set1 ? 0 : opcode - (opcode < put1 ? set1 : put1) + 1;
        const double width =
            place_character(program, size == 0 ? opcode : in.natural(size), now.at);
        if (opcode < put1) now.at.x += width;
      } else if (opcode == set_rule || opcode == put_rule) {
        const double width = place_rule(program, now.at);
        if (opcode == set_rule) now.at.x += width;
      } else if (opcode == push) {
        saved.push_back(now);
      } else if (opcode == pop) {
        if (saved.empty()) in.fail("it pops more than it pushed");
        now = saved.back();
        saved.pop_back();
      } else if (right1 <= opcode && opcode < font_0) {
        move(program, opcode, now);
      } else if (font_0 <= opcode && opcode < special1) {
        select_font(program, opcode < font1 ? opcode - font_0 : in.natural(opcode - font1 + 1));
      } else if (in_family(opcode, special1)) {
        obey_special(in.take(in.natural(opcode - special1 + 1)), now.at);
      } else if (in_family(opcode, define_font1) && program.depth == 0) {
        const std::string_view before = in.rest();
        read_font_definition(in, opcode, file_fonts);
        page_.font_definitions.push_back(static_cast<char>(opcode));
        page_.font_definitions += before.substr(0, before.size() - in.rest().size());
      } else if (opcode != nop) {
        in.fail("it has an unknown command");
      }
    }
    if (program.depth == 0) in.fail("it ends inside a page");
  }

  DviPage take_page() { return std::exchange(page_, {}); }

  FontTable file_fonts;

 private:
  static constexpr int deepest_virtual_font = 10;
  static constexpr long most_steps = 2'000'000;

  struct Registers {
    Point at;
    std::array<double, 4> spacing{};  // w, x, y and z
  };

  static void move(Program& program, int opcode, Registers& now) {
    const auto operand = [&](int size) {
      return static_cast<double>(program.in.integer(size)) * program.unit;
    };
    const bool horizontal = opcode < down1;
    double distance = 0;
    if (const int plain = horizontal ? right1 : down1; in_family(opcode, plain)) {
      distance = operand(opcode - plain + 1);
    } else {
      const int offset = opcode - (horizontal ? w0 : y0);
      double& spacing = now.spacing.at(offset / 5 + (horizontal ? 0 : 2));
      if (offset % 5 != 0) spacing = operand(offset % 5);
      distance = spacing;
    }
    now.at = now.at + (horizontal ? Point{distance, 0} : Point{0, -distance});
  }

  static void select_font(Program& program, std::int64_t number) {
    const auto found = program.fonts.find(number);
    if (found == program.fonts.end()) program.in.fail("it uses a font that it has not defined");
    program.font = &found->second;
  }

  double place_rule(Program& program, Point at) {
    const double height = static_cast<double>(program.in.integer(4)) * program.unit;
    const double width = static_cast<double>(program.in.integer(4)) * program.unit;
    if (height > 0 && width > 0)
      page_.marks.push_back({.at = at, .color = color(), .extent = {width, height}});
    return width;
  }

  double place_character(Program& program, std::int64_t code, Point at) {
    if (program.font == nullptr) program.in.fail("it sets a character in no font");
    const std::string& name = program.font->name;
    const double size = program.font->size * program.unit;
    const auto& characters = fonts_.metrics(name).characters;
    if (code > 255 || !characters.at(code)) return 0;
    const double width = characters.at(code)->width * size;

    if (const VirtualFont* font = fonts_.virtual_font(name)) {
      if (program.depth == deepest_virtual_font)
        program.in.fail("virtual fonts refer to each other");
      const auto commands = font->programs.find(code);
      if (commands == font->programs.end()) return width;
      Program inner{
          {commands->second, "VF"}, font->fonts, size / (1 << 20), nullptr, program.depth + 1};
      if (!font->fonts.empty()) select_font(inner, font->first_font);
      run(inner, at);
    } else {
      add_character({at, color(), name, size, std::string(1, static_cast<char>(code))}, width);
    }
    return width;
  }

  /// Characters that follow each other at their natural widths make one string, as in mpost. Two
  /// bytes above 127 are kept apart, lest they be read as UTF-8.
  void add_character(DviMark mark, double width) {
    constexpr double rounding = 1e-3;
    DviMark* last = page_.marks.empty() ? nullptr : &page_.marks.back();
    const bool joins = last != nullptr && last->font == mark.font && last->size == mark.size &&
                       last->color == mark.color && length(mark.at - end_of_run_) < rounding &&
                       (last->characters.back() & mark.characters.front() & 0x80) == 0;
    end_of_run_ = mark.at + Point{width, 0};
    if (joins) {
      last->characters += mark.characters;
    } else {
      page_.marks.push_back(std::move(mark));
    }
  }

  void obey_special(std::string_view text, Point at) {
    if (!text.starts_with("color push") && !text.starts_with("color pop"))
      return page_.specials.push_back({at, std::string(text)});
    std::istringstream words{std::string(text.substr(6))};
    words.imbue(std::locale::classic());
    std::string word;
    words >> word;
    if (word == "push" && words >> word) colors_.push_back(read_dvips_color(words, word));
    if (word == "pop" && !colors_.empty()) colors_.pop_back();
  }

  Color color() const { return colors_.empty() ? Color{} : colors_.back(); }

  DviFonts& fonts_;
  DviPage page_;
  std::vector<Color> colors_;
  Point end_of_run_{};
  long steps_left_ = most_steps;
};

}  // namespace

VirtualFont parse_virtual_font(std::string_view bytes) {
  constexpr int identifier = 202;
  ByteReader in(bytes, "VF");
  if (in.byte() != preamble || in.byte() != identifier) in.fail("its header is wrong");
  in.take(in.byte() + 8);

  VirtualFont font;
  for (int opcode = in.byte(); opcode != postamble; opcode = in.byte()) {
    if (in_family(opcode, define_font1)) {
      const std::int64_t number = read_font_definition(in, opcode, font.fonts);
      if (font.fonts.size() == 1) font.first_font = number;
    } else if (opcode <= long_character) {
      const bool is_long = opcode == long_character;
      const std::int64_t length = is_long ? in.natural(4) : opcode;
      const std::int64_t code = in.natural(is_long ? 4 : 1);
      in.take(is_long ? 4 : 3);
      font.programs[code] = in.take(length);
    } else {
      in.fail("it has an unknown command");
    }
  }
  return font;
}

std::vector<DviPage> read_dvi(std::string_view bytes, DviFonts& fonts) {
  constexpr int identifier = 2;
  constexpr double units_per_inch = 254000;
  ByteReader header(bytes, "DVI");
  if (header.byte() != preamble || header.byte() != identifier) header.fail("its header is wrong");
  const auto positive = [&] {
    const auto number = static_cast<double>(header.integer(4));
    if (number <= 0) header.fail("its unit is not positive");
    return number;
  };
  const double numerator = positive();
  const double denominator = positive();
  const double magnification = positive() / 1000;
  header.take(header.byte());

  Machine machine(fonts);
  Machine::Program file{header, machine.file_fonts,
                        numerator / denominator * magnification * 72 / units_per_inch};
  std::vector<DviPage> pages;
  for (int opcode = file.in.byte(); opcode != postamble; opcode = file.in.byte()) {
    if (in_family(opcode, define_font1)) {
      read_font_definition(file.in, opcode, machine.file_fonts);
    } else if (opcode == begin_page) {
      file.in.take(44);
      machine.run(file, {});
      pages.emplace_back(machine.take_page()).unit = file.unit;
    } else if (opcode != nop) {
      file.in.fail("it has a command between pages");
    }
  }
  return pages;
}

std::vector<DviMark> marks_of_character(const std::string& font, double size, unsigned char code,
                                        DviFonts& fonts) {
  const std::string commands{static_cast<char>(set1), static_cast<char>(code)};
  const FontTable table{{0, {font, size}}};
  Machine machine(fonts);
  Machine::Program program{{commands, "VF"}, table, 1, &table.at(0), 1};
  machine.run(program, {});
  return machine.take_page().marks;
}

std::string_view dvi_preamble(std::string_view bytes) {
  constexpr std::size_t before_comment = 15;  // The last of these is the comment's length.
  return bytes.substr(0, before_comment + static_cast<unsigned char>(bytes.at(before_comment - 1)));
}

}  // namespace bezpost
