#include "base/system/cache.hpp"

#include <array>
#include <chrono>
#include <cstdlib>
#include <cstring>
#include <ctime>

#include "base/error.hpp"
#include "base/system/files.hpp"
#include "base/system/process.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

/// The number goes up whenever the layout of any record changes.
constexpr std::string_view day_folder_prefix = "records-2-";

bool may_remember = true;

std::string local_date() {
  const std::time_t now = std::time(nullptr);
  std::tm date{};
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%F", localtime_r(&now, &date));
  return text.data();
}

std::optional<fs::path> record_path(const std::string& key) {
  const fs::path name = fs::path("bezpost") / std::string(day_folder_prefix).append(local_date()) /
                        std::to_string(digest_of(key));
  if (const char* cache = std::getenv("XDG_CACHE_HOME"); cache != nullptr && *cache == '/')
    return cache / name;
  if (const char* home = std::getenv("HOME"); home != nullptr && *home == '/')
    return home / (".cache" / name);
  return std::nullopt;
}

/// Yesterday's folder is spared, since it is still today's in some other time zone.
void remove_old_days(const fs::path& cache) {
  const auto too_old = fs::file_time_type::clock::now() - std::chrono::hours(48);
  std::error_code failure;
  for (fs::directory_iterator day(cache, failure), end; day != end; day.increment(failure)) {
    if (day->path().filename().native().starts_with(day_folder_prefix) &&
        day->last_write_time(failure) < too_old) {
      fs::remove_all(day->path(), failure);
    }
  }
}

}  // namespace

std::uint64_t digest_of(std::string_view bytes) { return std::hash<std::string_view>{}(bytes); }

RecordWriter& RecordWriter::number(std::uint64_t value) {
  bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
  return *this;
}

RecordWriter& RecordWriter::text(std::string_view value) {
  number(value.size()).bytes_.append(value);
  return *this;
}

std::string_view RecordReader::take(std::size_t size) {
  const std::string_view taken = rest_.substr(0, size);
  rest_.remove_prefix(taken.size());
  return taken;
}

std::uint64_t RecordReader::number() {
  std::uint64_t value = 0;
  const std::string_view bytes = take(sizeof value);
  if (bytes.size() == sizeof value) std::memcpy(&value, bytes.data(), sizeof value);
  return value;
}

std::string_view RecordReader::text() { return take(number()); }

std::string circumstances() {
  RecordWriter environment;
  for (const std::string& variable : lasting_environment()) environment.text(variable);
  std::error_code ignored;
  return RecordWriter()
      .text(local_date())
      .text(fs::current_path(ignored).native())
      .number(digest_of(environment.bytes()))
      .bytes();
}

std::optional<std::string> recall(const std::string& key) {
  try {
    const auto path = record_path(key);
    const auto bytes = path ? read_file(*path) : std::nullopt;
    if (!bytes) return std::nullopt;
    RecordReader in(*bytes);
    if (in.text() != key) return std::nullopt;
    const std::string_view record = in.text();
    if (in.number() != digest_of(record)) return std::nullopt;
    return std::string(record);
  } catch (const Error&) {
    return std::nullopt;
  }
}

void stop_remembering() { may_remember = false; }

void remember(const std::string& key, std::string_view record) {
  const auto path = record_path(key);
  if (!path || !may_remember) return;
  const fs::path day = path->parent_path();
  std::error_code ignored;
  if (fs::create_directories(day, ignored)) {
    fs::permissions(day, fs::perms::owner_all, ignored);
    remove_old_days(day.parent_path());
  }
  try {
    AtomicFile file(*path, "the cache");
    file.write(RecordWriter().text(key).text(record).number(digest_of(record)).bytes());
    file.commit();
  } catch (const Error&) {
    return;  // The work will be done again next time.
  }
}

}  // namespace bezpost
