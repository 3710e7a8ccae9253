// What is remembered between runs, in the user's cache folder.
//
// A record lasts for the day on which it was made, since TeX knows the date, and older ones are
// removed. Its file holds the whole key and a checksum, so a collision or damage is only a miss.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace bezpost {

std::uint64_t digest_of(std::string_view bytes);

/// Lays numbers and texts end to end, for a RecordReader to take in the same order.
class RecordWriter {
 public:
  RecordWriter& number(std::uint64_t value);
  RecordWriter& text(std::string_view value);
  const std::string& bytes() const { return bytes_; }

 private:
  std::string bytes_;
};

/// Past the end of the bytes, it gives zeros and empty texts.
class RecordReader {
 public:
  explicit RecordReader(std::string_view bytes) : rest_(bytes) {}

  std::uint64_t number();
  std::string_view text();

 private:
  std::string_view take(std::size_t size);

  std::string_view rest_;
};

/// The start of a key: the date, the working folder, and a digest of `lasting_environment`.
std::string circumstances();

std::optional<std::string> recall(const std::string& key);

/// Does nothing where there is no cache folder to write to.
void remember(const std::string& key, std::string_view record);

/// For a process that may write nothing outside its working folder.
void stop_remembering();

}  // namespace bezpost
