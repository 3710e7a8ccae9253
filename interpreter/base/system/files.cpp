#include "base/system/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "base/error.hpp"
#include "base/scanning.hpp"
#include "base/system/descriptor.hpp"

namespace bezpost {

namespace fs = std::filesystem;

std::optional<std::string> read_file(const fs::path& path, const ReadLimits& limits) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || S_ISDIR(status.st_mode)) return std::nullopt;
  const auto failure = [&](const std::string& cause, const char* hint = "") {
    return Error("cannot read `" + path.string() + "`: " + cause, hint);
  };
  const auto check_size = [&](std::size_t size) {
    if (size <= limits.bytes) return;
    throw failure("it is over the memory limit of " + std::to_string(limits.bytes >> 20) + " MB",
                  "raise --max-memory");
  };
  // Opening a named pipe would otherwise wait for a writer, deaf to the time limit.
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY));
  if (!file) throw failure(std::strerror(errno));

  const bool is_regular = S_ISREG(status.st_mode);
  std::string bytes;
  if (is_regular) {
    check_size(status.st_size);
    bytes.reserve(status.st_size);
  }
  std::array<char, 1 << 15> block;
  while (true) {
    if (!is_regular) {
      if (limits.keep_running && !limits.keep_running())
        throw failure("stopped by an interrupt or the time limit");
      if (!file.wait_for_input()) continue;
    }
    const ssize_t size = read(file.number(), block.data(), block.size());
    if (size == 0) return bytes;
    if (size < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (size < 0) throw failure(std::strerror(errno));
    check_size(bytes.size() + size);
    bytes.append(block.data(), size);
  }
}

std::vector<fs::path> folders_in(const char* variable) {
  const char* value = std::getenv(variable);
  const auto folders = words_of(value != nullptr ? value : "", ":");
  return {folders.begin(), folders.end()};
}

fs::path resolved(const fs::path& path) {
  constexpr int most_links = 40;
  std::error_code failure;
  // Part by part, because `weakly_canonical` stops following links at the first missing folder.
  std::vector<fs::path> pending;
  const auto postpone = [&](const fs::path& parts) {
    pending.insert(pending.end(), std::reverse_iterator(parts.end()),
                   std::reverse_iterator(parts.begin()));
  };
  postpone(path);
  fs::path result = fs::current_path(failure);
  for (int links = 0; !pending.empty();) {
    const fs::path part = std::move(pending.back());
    pending.pop_back();
    if (part.empty() || part == ".") continue;
    result = part == ".." ? result.parent_path() : result / part;
    if (!fs::is_symlink(result, failure)) continue;
    if (++links > most_links) throw Error('`' + path.string() + "` goes through too many links");
    postpone(fs::read_symlink(result, failure));
    result = result.parent_path();
  }
  return result;
}

bool is_plainly_beneath(const fs::path& path, const fs::path& folder) {
  const fs::path inner = path.lexically_relative(resolved(folder));
  return !inner.empty() && std::none_of(inner.begin(), inner.end(), [](const fs::path& part) {
    return part.native().starts_with('.');
  });
}

/// The name of a temporary file, where a signal's handler can read it without a lock. Whoever moves
/// the state away from `vacant` or `named` has the name to itself.
struct AtomicFile::Record {
  enum State : std::uint8_t { vacant, taken, named };

  bool change(State from, State to) { return state.compare_exchange_strong(from, to); }

  std::atomic<State> state;
  std::array<char, PATH_MAX> name;
};

std::array<AtomicFile::Record, 64> AtomicFile::records_;

void AtomicFile::discard_unfinished() {
  for (Record& record : records_) {
    if (record.change(Record::named, Record::taken)) unlink(record.name.data());
  }
}

AtomicFile::AtomicFile(fs::path path, std::string name)
    : path_(std::move(path)), name_(std::move(name)) {
  std::error_code ignored;
  const fs::file_status old = fs::status(path_, ignored);
  if (fs::exists(old) && !fs::is_regular_file(old)) {
    throw Error("cannot write `" + name_ + "`: it exists, and is not a regular file");
  }
  if (fs::exists(old) && access(path_.c_str(), W_OK) != 0) fail();
  if (path_.has_parent_path()) fs::create_directories(path_.parent_path(), ignored);

  for (int attempt = 0; file_ == nullptr; ++attempt) {
    temporary_ = path_.parent_path() /
                 (".bezpost-" + std::to_string(getpid()) + '-' + std::to_string(attempt));
    file_ = std::fopen(temporary_.c_str(), "wbxe");
    if (file_ == nullptr && errno != EEXIST) fail();
  }
  for (Record& record : records_) {
    if (!record.change(Record::vacant, Record::taken)) continue;
    record.name[temporary_.native().copy(record.name.data(), PATH_MAX - 1)] = '\0';
    record.state = Record::named;
    record_ = &record;
    break;
  }
  if (fs::exists(old)) fs::permissions(temporary_, old.permissions(), ignored);
}

AtomicFile::~AtomicFile() {
  if (file_ != nullptr) std::fclose(file_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
  if (record_ != nullptr) record_->change(Record::named, Record::vacant);
}

void AtomicFile::write(std::string_view bytes) {
  if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size()) fail();
}

void AtomicFile::commit() {
  if (std::fclose(std::exchange(file_, nullptr)) != 0) fail();
  if (std::rename(temporary_.c_str(), path_.c_str()) != 0) fail();
  temporary_.clear();
}

void AtomicFile::fail() const {
  throw Error("cannot write `" + name_ + "`: " + std::strerror(errno),
              "any earlier file of that name is unchanged");
}

}  // namespace bezpost
