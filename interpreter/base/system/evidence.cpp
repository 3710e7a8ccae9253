#include "base/system/evidence.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <ctime>
#include <thread>

namespace bezpost {

namespace {

constexpr std::uint64_t missing_stamp = 0;
constexpr std::uint64_t doubtful_stamp = 1;  ///< Matches no file's.

Moment moment_of(const timespec& time) {
  return std::chrono::seconds(time.tv_sec) + Moment(time.tv_nsec);
}

Moment read_clock(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return moment_of(now);
}

std::optional<struct stat> status_of(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? std::optional(status) : std::nullopt;
}

std::uint64_t stamp_of(const std::optional<struct stat>& status) {
  if (!status) return missing_stamp;
  RecordWriter fields;
  fields.number(status->st_dev).number(status->st_ino).number(status->st_size);
  fields.number(moment_of(status->st_mtim).count()).number(moment_of(status->st_ctim).count());
  return digest_of(fields.bytes());
}

/// For a file of which only the kind and the permissions matter.
std::uint64_t mode_stamp_of(const struct stat& status) { return status.st_mode; }

bool changed_since(const struct stat& status, Moment start) {
  // Some file systems keep whole seconds, and FAT only even ones.
  const std::chrono::seconds rounding(status.st_ctim.tv_nsec == 0 ? 2 : 0);
  return moment_of(status.st_ctim) + rounding >= start;
}

/// Whether a link on the way to the file was made, or a folder was moved there, since the start.
bool way_changed_since(const std::string& path, Moment start) {
  for (std::size_t end = 0; end < path.size();) {
    end = std::min(path.find('/', end + 1), path.size());
    struct stat status {};
    if (lstat(path.substr(0, end).c_str(), &status) != 0) return true;
    // A new entry in a folder, which does no harm here, sets both of its times alike.
    const bool has_new_entry =
        S_ISDIR(status.st_mode) && moment_of(status.st_mtim) == moment_of(status.st_ctim);
    if (changed_since(status, start) && !has_new_entry) return true;
  }
  return false;
}

/// The content of these changes while their stamps do not.
bool is_live(const std::string& path, const struct stat& status) {
  return !S_ISREG(status.st_mode) || path.starts_with("/proc/") || path.starts_with("/sys/");
}

/// One look at this stands for all the missing folders beneath it.
std::string first_missing_part(std::string path) {
  for (std::size_t slash = path.rfind('/');
       slash != std::string::npos && slash > 0 && !status_of(path.substr(0, slash));
       slash = path.rfind('/')) {
    path.resize(slash);
  }
  return path;
}

std::string in_lower_case(std::string name) {
  for (char& c : name) c = 'A' <= c && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return name;
}

}  // namespace

Moment file_clock() { return read_clock(CLOCK_REALTIME_COARSE); }

Moment next_tick_of_file_clock() {
  const Moment now = read_clock(CLOCK_REALTIME);
  constexpr int most_naps = 100;  // The clock may be set back meanwhile.
  for (int naps = 0; naps < most_naps && file_clock() < now; ++naps)
    std::this_thread::sleep_for(std::chrono::microseconds(500));
  return std::min(now, file_clock());
}

std::uint64_t Evidence::list(const std::string& path, bool recursive,
                             std::set<std::string>& matches) const {
  const FolderListing listing(path, recursive);
  std::uint64_t sum = 0;  // The order of the entries means nothing.
  for (const std::string& name : listing.subfolders) sum += digest_of(name + '/');
  for (const std::string& name : listing.names) {
    if (!names_.contains(in_lower_case(name))) continue;
    sum += digest_of(name);
    matches.insert(std::string(path).append("/") + name);
  }
  return sum;
}

std::optional<Evidence> Evidence::gather(const Footprint& footprint, Moment start,
                                         const Footprint& only_sought) {
  Evidence evidence;
  std::map<std::string, bool> is_recursive;
  const auto add_places = [&](const Footprint& searches) {
    for (const auto& [folder, name, recursive] : searches.places()) {
      evidence.names_.insert(in_lower_case(name));
      is_recursive[folder] |= recursive;
    }
  };
  add_places(footprint);
  const std::set<std::string> names_read = evidence.names_;
  add_places(only_sought);

  std::set<std::string> files = footprint.files;
  for (const auto& [path, recursive] : is_recursive) {
    const auto status = status_of(path);
    if (!status) {
      evidence.stamps_[first_missing_part(path)] = missing_stamp;
      continue;
    }
    const std::uint64_t stamp = changed_since(*status, start) ? doubtful_stamp : stamp_of(status);
    evidence.folders_[path] = {recursive, stamp, evidence.list(path, recursive, files)};
    // A subfolder made since the folders were first walked may hide a file that was sought.
    const FolderListing listing(recursive && stamp == doubtful_stamp ? path : "", true);
    for (const std::string& name : listing.subfolders) {
      if (!is_recursive.contains(std::string(path).append("/") + name)) return std::nullopt;
    }
  }

  for (const std::string& path : files) {
    const auto status = status_of(path);
    if (status && S_ISDIR(status->st_mode) && !footprint.files.contains(path)) {
      // A folder under a name that was sought matters only if a file takes its place.
      std::set<std::string> ignored;
      evidence.folders_.try_emplace(
          path, Folder{false, doubtful_stamp, evidence.list(path, false, ignored)});
      continue;
    }
    if (!status || is_live(path, *status) || changed_since(*status, start) ||
        way_changed_since(path, start)) {
      return std::nullopt;
    }
    const bool was_read = footprint.files.contains(path) ||
                          names_read.contains(in_lower_case(path.substr(path.rfind('/') + 1)));
    evidence.stamps_[path] = was_read ? stamp_of(status) : mode_stamp_of(*status);
  }
  return evidence;
}

bool Evidence::holds() const {
  const auto file_holds = [](const auto& file) {
    const auto status = status_of(file.first);
    return stamp_of(status) == file.second || (status && mode_stamp_of(*status) == file.second);
  };
  const auto folder_holds = [&](const auto& entry) {
    const auto& [path, folder] = entry;
    const auto status = status_of(path);
    if (stamp_of(status) == folder.stamp) return true;
    std::set<std::string> matches;
    return status && S_ISDIR(status->st_mode) &&
           list(path, folder.recursive, matches) == folder.entries;
  };
  return std::all_of(stamps_.begin(), stamps_.end(), file_holds) &&
         std::all_of(folders_.begin(), folders_.end(), folder_holds);
}

void Evidence::write(RecordWriter& out) const {
  out.number(stamps_.size());
  for (const auto& [path, stamp] : stamps_) out.text(path).number(stamp);
  out.number(folders_.size());
  for (const auto& [path, folder] : folders_)
    out.text(path).number(folder.recursive ? 1 : 0).number(folder.stamp).number(folder.entries);
  out.number(names_.size());
  for (const std::string& name : names_) out.text(name);
}

Evidence Evidence::read(RecordReader& in) {
  Evidence evidence;
  for (auto count = in.number(); count > 0; --count) {
    const std::string path(in.text());
    evidence.stamps_[path] = in.number();
  }
  for (auto count = in.number(); count > 0; --count) {
    const std::string path(in.text());
    evidence.folders_[path] = {in.number() != 0, in.number(), in.number()};
  }
  for (auto count = in.number(); count > 0; --count) evidence.names_.emplace(in.text());
  return evidence;
}

}  // namespace bezpost
