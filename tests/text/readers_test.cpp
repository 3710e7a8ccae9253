#include <catch2/catch.hpp>

#include "base/error.hpp"
#include "text/fonts/font_map.hpp"
#include "text/fonts/tex_encoding.hpp"
#include "text/samples.hpp"
#include "text/tex/tex_log.hpp"

using namespace bezpost;
using namespace bezpost::test;

TEST_CASE("a TFM file gives sizes as shares of the design size") {
  std::string file;
  for (const int count : {0, 2, 'A' + 0, 'A' + 0, 2, 2, 1, 0, 0, 0, 0, 0}) file += bytes(count, 2);
  for (const int word : {0, 10 << 20, 0x01100000, 0, 1 << 19, 0, 3 << 18, 0})
    file += bytes(word, 4);

  const FontMetrics metrics = parse_tfm(file);
  CHECK(metrics.design_size == Approx(9.962640));
  CHECK(metrics.characters['A']->width == 0.5);
  CHECK(metrics.characters['A']->height == 0.75);
  CHECK_FALSE(metrics.characters['B']);
  for (std::size_t size = 0; size < file.size(); ++size)
    CHECK_THROWS_AS(parse_tfm(file.substr(0, size)), Error);
}

TEST_CASE("a DVI page becomes runs of text and rules") {
  SampleFonts fonts;
  const std::string right_3 = bytes(143, 1) + bytes(3, 1);
  const std::string up_2 = bytes(157, 1) + bytes(-2, 1);
  const std::string red = bytes(239, 1) + bytes(20, 1) + "color push rgb 1 0 0";
  const std::string rule = bytes(132, 1) + bytes(1, 4) + bytes(8, 4);
  const std::string file = dvi_file("real", "ab" + right_3 + up_2 + "c" + red + rule);

  const auto marks = read_dvi(file, fonts).at(0).marks;
  REQUIRE(marks.size() == 3);
  CHECK(marks[0].characters == "ab");
  CHECK(length(marks[1].at - geometry::Point{13, 2}) < 1e-12);
  CHECK(length(marks[2].extent - geometry::Point{8, 1}) < 1e-12);
  CHECK(marks[2].color == Color{Color::Model::rgb, {1, 0, 0}});
  for (std::size_t size = 0; size < file.size(); ++size)
    CHECK_THROWS_AS(read_dvi(file.substr(0, size), fonts), Error);
}

TEST_CASE("a virtual font is replaced by real ones") {
  SampleFonts fonts;
  const auto marks = read_dvi(dvi_file("v", "AA"), fonts).at(0).marks;
  REQUIRE(marks.size() == 2);
  CHECK(marks[1].font == "real");
  CHECK(marks[1].characters == "xy");
  CHECK(marks[1].size == Approx(20));
  CHECK(marks[1].at.x == Approx(5));

  fonts.virtual_one = parse_virtual_font(virtual_font_file("v", "AA"));
  CHECK_THROWS_AS(read_dvi(dvi_file("v", "A"), fonts), Error);
}

TEST_CASE("font maps") {
  const auto entry = find_in_font_map(
      "% ptmro8r\nptmro8rn Other\nptmro8r Times 4 \" .167 SlantFont E ReEncodeFont \" <[8r.enc << "
      "t.pfb\n",
      "ptmro8r");
  REQUIRE(entry);
  CHECK(entry->postscript_name == "Times");
  CHECK(entry->slant == 0.167);
  CHECK(entry->encoding_file == "8r.enc");
  CHECK(entry->font_file == "t.pfb");
  CHECK_FALSE(parse_font_map_line("a \"unclosed"));
}

TEST_CASE("an encoding lists 256 glyphs") {
  std::string names;
  for (int i = 0; i < 255; ++i) names += "/a ";
  CHECK(parse_encoding("% note\n/E [ " + names + "% /no\n/z] def").glyphs.back() == "z");
  CHECK_THROWS_AS(parse_encoding("/E [ " + names + "] def"), Error);
}

TEST_CASE("each run of an encoding ends at the right code") {
  const auto text_at = [](const char* scheme, std::initializer_list<unsigned char> codes) {
    std::string text;
    for (const unsigned char code : codes) text += spelled_out(character_at(scheme, code));
    return text;
  };
  CHECK(text_at("TEX TEXT", {14, 31, 32, 34, 62, 96, 127, 200}) == "ffiØ”¿‘¨");
  CHECK(text_at("TEX TEXT WITHOUT F-LIGATURES", {15, 60, 123}) == "¿<–");
  CHECK(text_at("EXTENDED TEX FONT ENCODING - LATIN", {22, 31, 60, 159, 191, 223, 233, 255}) ==
        "—ffl<§£SSéß");
  CHECK(text_at("TEX TEXT COMPANION SYMBOLS 1---TS1", {18, 25, 62, 65, 87, 110, 159, 191}) ==
        "„→⟩Ω♪℠€");
  CHECK(text_at("TEX CYRILLIC - T2A", {22, 159, 192, 255}) == "—§Ая");
  CHECK(text_at("TEXBASE1ENCODING", {12, 21, 147, 159, 233}) == "−ffl“Ÿé");
  CHECK(text_at("UNKNOWN", {12, 65, 233}) == "A");
}

TEST_CASE("an error in the log belongs to its label, or to all that follow") {
  const TexLog log(
      "bezpost-label 1\n! One.\nl.7 \\bad\n! Two.\nbezpost-label done\n"
      "bezpost-label 2\nMissing character: There is no \xC3 in font cmr10!\nbezpost-label done\n"
      "! Three.\n",
      5);
  CHECK(log.errors.at(1).message == "One.");
  CHECK(log.errors.at(1).context == "\\bad");
  CHECK_FALSE(log.errors.contains(2));
  CHECK(log.lost_characters.at(2) == "Ã in font cmr10");
  CHECK(log.errors.at(4).message == "in `verbatimtex`: Three.");
}
