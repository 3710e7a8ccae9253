// Running another program, without a shell. Failures throw Error.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/system/descriptor.hpp"

namespace bezpost {

/// A name with a slash is a path. Any other is sought in the absolute folders of PATH.
std::optional<std::filesystem::path> find_program(const std::string& name);

/// Our variables, as sorted `name=value` strings, but for those that only tell one terminal or one
/// call from another. A child gets no others, so it cannot depend on them.
std::vector<std::string> lasting_environment();

/// Removed, with all that it holds, at the end of its life.
class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  ~TemporaryFolder() { remove(); }

  const std::filesystem::path& path() const { return path_; }
  void remove();

 private:
  std::filesystem::path path_;
  bool is_removed_ = false;
};

/// A child in our working folder, with pipes for its input and output. It is killed, along with any
/// programs that it has started, at the end of this object's life, and it does not outlive us.
class Process {
 public:
  struct Setup {
    std::vector<std::string> arguments;            ///< The program's path comes first.
    std::map<std::string, std::string> variables;  ///< On top of `lasting_environment`.
    std::filesystem::path errors;                  ///< The file for its standard error.
    /// Polled during every wait; false ends the wait with an error.
    std::function<bool()> keep_running;
  };

  enum class Ending : std::uint8_t { succeeded, failed, killed };

  explicit Process(Setup setup);
  Process(const Process&) = delete;
  ~Process();

  /// Sends the input, and returns the output up to and including `last_words`. Nothing if the child
  /// ends first, or takes too long.
  std::optional<std::string> ask(std::string_view input, std::string_view last_words,
                                 std::chrono::seconds patience);

  /// Ends the input and waits for the child to end.
  Ending finish();

  /// What `ask` has not returned, as far as it is kept.
  const std::string& output() const { return output_; }

 private:
  /// Waits a moment for output, and sends what it can. False once the output has ended.
  bool exchange(std::string_view& unsent);
  std::optional<Ending> ending() const;

  Setup setup_;
  Descriptor to_child_, from_child_;
  Descriptor childs_input_;  ///< Held open, so that writing to a dead child raises no SIGPIPE.
  pid_t child_ = 0;
  std::string output_;
};

}  // namespace bezpost
