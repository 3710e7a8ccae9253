// Running another program, without a shell. Failures throw Error.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace bezpost {

/// A name with a slash is a path. Any other is sought in the absolute folders of PATH.
std::optional<std::filesystem::path> find_program(const std::string& name);

/// Removed, with all that it holds, at the end of its life.
class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

struct Process {
  std::vector<std::string> arguments;  ///< The program's path comes first.
  std::filesystem::path folder;
  std::map<std::string, std::string> variables;  ///< On top of ours.
  std::filesystem::path output;                  ///< Takes both streams. There is no input.
};

/// Waits for the end of the process, and kills it when `keep_running` says no.
void run_process(const Process& process, const std::function<bool()>& keep_running);

}  // namespace bezpost
