#include "bezpost/interpreter.hpp"

#include <array>
#include <catch2/catch.hpp>
#include <thread>

using bezpost::Interpreter;
using bezpost::Result;
using Lines = std::vector<std::string>;

TEST_CASE("a run returns its figures and messages") {
  const Result result =
      Interpreter().run("beginfig(7); fill unitsquare scaled 30; endfig; show 1/3");
  CHECK(result.ok());
  CHECK(result.messages == Lines{">> 0.33333"});
  REQUIRE(result.figures.size() == 1);
  CHECK(result.figures[0].number == 7);
  CHECK(result.figures[0].file_name == "figure-7.pdf");
  CHECK(result.figures[0].box.width() == 30);
  CHECK(result.figures[0].bytes.starts_with("%PDF"));
}

TEST_CASE("state outlasts a run, an error and a limit") {
  Interpreter interpreter({.time_limit = 0.05});
  CHECK(interpreter.run("a := 4; end").ok());

  const Result typo = interpreter.run("\n drwa a;", "typo.mp");
  REQUIRE(typo.diagnostics.size() == 1);
  CHECK(typo.diagnostics[0].location.file == "typo.mp");
  CHECK(typo.diagnostics[0].location.line == 2);
  CHECK(typo.diagnostics[0].location.column == 2);

  CHECK_FALSE(interpreter.run("begingroup save a; forever: endfor").ok());
  CHECK(interpreter.run("show a").messages == Lines{">> 4"});
}

TEST_CASE("files live in memory unless the system is allowed") {
  const std::string from_disk = "input \"" BEZPOST_SOURCE_DIR "/macros/area.mp\"";
  Interpreter interpreter({.files = {{"two.mp", "two := 2;"}}});
  CHECK(interpreter.run("input two; write decimal two to \"out\"").written_files.at("out") ==
        "2\n");
  CHECK(interpreter.run("show readfrom \"out\"").messages == Lines{">> \"2\""});
  CHECK_FALSE(interpreter.run(from_disk).ok());
  CHECK(Interpreter({.use_system = true}).run(from_disk).ok());
}

TEST_CASE("interpreters run on two threads at once") {
  const auto work = [](int factor) {
    return Interpreter({.format = bezpost::Format::png})
        .run("s := 0; for i = 1 upto 20000: s := s + " + std::to_string(factor) +
             "i; endfor show s; beginfig(1); label(btex $x^2$ etex, origin); endfig;");
  };
  std::array<Result, 2> results;
  std::thread other([&] { results[0] = work(1); });
  results[1] = work(2);
  other.join();
  CHECK(results[0].messages == Lines{">> 200010000"});
  CHECK(results[1].messages == Lines{">> 400020000"});
  CHECK(results[0].figures.at(0).bytes == results[1].figures.at(0).bytes);
}
