#include <catch2/catch.hpp>
#include <thread>

#include "base/scanning.hpp"
#include "base/system/files.hpp"
#include "base/system/process.hpp"

namespace bezpost {

namespace fs = std::filesystem;

TEST_CASE("fields may be empty, and words may not") {
  std::string_view text = "a,,b";
  CHECK(take_field(text, ",") == "a");
  CHECK(take_field(text, ",").empty());
  CHECK(take_field(text, ",") == "b");
  CHECK(text.empty());
  CHECK(words_of(" a \t b\n") == std::vector<std::string_view>{"a", "b"});
  CHECK(trimmed(" \n").empty());
}

TEST_CASE("a number is the whole text, and finite") {
  CHECK(parse_number("-1.5e2") == -150);
  for (const char* text : {"", "1 ", "1x", "inf", "nan", "1e999"}) CHECK(!parse_number(text));
  CHECK(!parse_number<unsigned>("-1"));
}

TEST_CASE("every thread's unfinished file is discarded, and no finished one") {
  const TemporaryFolder folder;
  std::array<std::optional<AtomicFile>, 4> unfinished;
  std::vector<std::jthread> writers;
  writers.reserve(unfinished.size());
  for (auto& file : unfinished) {
    writers.emplace_back([&file, path = folder.path() / std::to_string(writers.size())] {
      for (int turn = 0; turn < 100; ++turn) AtomicFile(path, "a file").commit();
      file.emplace(path, "a file");
    });
  }
  writers.clear();
  const auto count = [&] { return std::distance(fs::directory_iterator(folder.path()), {}); };
  CHECK(count() == 8);
  AtomicFile::discard_unfinished();
  CHECK(count() == 4);
  CHECK(fs::exists(folder.path() / "3"));
}

}  // namespace bezpost
