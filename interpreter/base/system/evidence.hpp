// Proof that the file system still gives the answers that it gave to some work.
//
// Evidence is gathered after the work, and is refused if anything in the work's footprint has
// changed since the work began, for then nobody knows which version it saw. A file counts as
// unchanged while its stamp is: its inode, its size, and its times, of which no program can set the
// time of the last change of status. A folder that was searched counts as unchanged while it has
// the same entries under the names that were sought, in any case of letters, as kpathsea sees them.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>

#include "base/system/footprint.hpp"

namespace bezpost {

/// Since the epoch, as files are dated.
using Moment = std::chrono::nanoseconds;

/// Every change from now on is dated no earlier. So may be those of the last few milliseconds.
Moment file_clock();

/// Waits those few milliseconds, so that the moment parts all earlier changes from all later ones.
Moment next_tick_of_file_clock();

class Evidence {
 public:
  /// For work that began at `start`. It may have read any file that the searches of `footprint`
  /// found, but none that those of `only_sought` did, so that editing one of these changes nothing.
  static std::optional<Evidence> gather(const Footprint& footprint, Moment start,
                                        const Footprint& only_sought = {});

  bool holds() const;

  void write(RecordWriter& out) const;
  static Evidence read(RecordReader& in);

 private:
  struct Folder {
    bool recursive = false;
    std::uint64_t stamp = 0;  ///< While it stays the same, the folder need not be listed.
    std::uint64_t entries = 0;
  };

  /// A digest of the entries that matter. The paths of those that were sought go into `matches`.
  std::uint64_t list(const std::string& path, bool recursive, std::set<std::string>& matches) const;

  std::map<std::string, std::uint64_t> stamps_;  ///< By path.
  std::map<std::string, Folder> folders_;
  std::set<std::string> names_;  ///< In lower case.
};

}  // namespace bezpost
