// Reading a file whole, and writing one so that it is never seen half done. Failures throw Error.
#pragma once

#include <array>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bezpost {

struct ReadLimits {
  /// A longer file is an error, which names --max-memory.
  std::size_t bytes = std::numeric_limits<std::size_t>::max();
  /// Polled while a pipe is read; false ends the wait with an error.
  std::function<bool()> keep_running = {};
};

/// A regular file, or a pipe or a device up to its end. Nothing for a folder or a missing file.
std::optional<std::string> read_file(const std::filesystem::path& path,
                                     const ReadLimits& limits = {});

/// The folders in an environment variable such as PATH.
std::vector<std::filesystem::path> folders_in(const char* variable);

/// The absolute path, with every link followed, a dangling one too.
std::filesystem::path resolved(const std::filesystem::path& path);

/// Whether a resolved path lies beneath the folder, and has no part that starts with a dot there.
bool is_plainly_beneath(const std::filesystem::path& path, const std::filesystem::path& folder);

/// Written under a temporary name. Until `commit`, the old file stays as it was.
class AtomicFile {
 public:
  /// `name` is what messages call the file. Missing folders are made.
  AtomicFile(std::filesystem::path path, std::string name);
  AtomicFile(const AtomicFile&) = delete;
  ~AtomicFile();

  void write(std::string_view bytes);
  void commit();

  /// For a process that is about to die: removes the temporary files of all threads. A
  /// signal's handler may call it.
  static void discard_unfinished();

 private:
  struct Record;
  static std::array<Record, 64> records_;

  [[noreturn]] void fail() const;

  std::filesystem::path path_, temporary_;
  std::string name_;
  std::FILE* file_ = nullptr;
  Record* record_ = nullptr;
};

}  // namespace bezpost
