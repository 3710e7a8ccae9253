#include "base/system/process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <thread>

#include "base/error.hpp"
#include "base/system/files.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

bool is_passing_variable(std::string_view variable) {
  static constexpr std::string_view beginnings[] = {
      // The shell's and make's.
      "_=", "OLDPWD=", "SHLVL=", "COLUMNS=", "LINES=", "MAKEFLAGS=", "MAKELEVEL=", "MFLAGS=",
      "MAKE_TERM",
      // The terminal's and the desktop's.
      "WINDOWID=", "TERM_SESSION_ID=", "TMUX", "STY=", "SSH_", "GPG_TTY=", "GNOME_TERMINAL_",
      "KONSOLE_", "KITTY_", "VSCODE_", "WT_SESSION=", "XDG_SESSION_", "DBUS_",
      "INVOCATION_ID=", "JOURNAL_STREAM=", "SYSTEMD_EXEC_PID=",
      // kpathsea sets these in every program that starts it.
      "SELFAUTO", "progname="};
  return std::any_of(std::begin(beginnings), std::end(beginnings),
                     [&](std::string_view beginning) { return variable.starts_with(beginning); });
}

std::vector<char*> pointers_to(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& string : strings) pointers.push_back(string.data());
  pointers.push_back(nullptr);
  return pointers;
}

std::vector<std::string> environment_with(const std::map<std::string, std::string>& variables) {
  std::vector<std::string> all = lasting_environment();
  std::erase_if(all, [&](const std::string& variable) {
    return variables.contains(variable.substr(0, variable.find('=')));
  });
  for (const auto& [name, value] : variables) all.emplace_back(name).append("=").append(value);
  return all;
}

/// The end to read from, and the end to write to.
std::pair<Descriptor, Descriptor> open_pipe() {
  std::array ends{-1, -1};
  if (pipe2(ends.data(), O_CLOEXEC) != 0)
    throw Error(std::string("cannot open a pipe: ") + std::strerror(errno));
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

/// Returns -1 and sets `errno` on failure. `posix_spawn` would do, but for the signal that ends the
/// child when we are killed.
[[gnu::noinline]] pid_t start_child(char* const* arguments, char* const* environment,
                                    const int* streams) {
  volatile int failure = 0;  // Until it runs its program, the child shares our memory.
  const pid_t child = vfork();
  if (child == 0) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(streams[0], STDIN_FILENO);
    dup2(streams[1], STDOUT_FILENO);
    dup2(streams[2], STDERR_FILENO);
    execve(arguments[0], arguments, environment);
    failure = errno;
    _exit(1);
  }
  if (failure == 0) return child;
  waitpid(child, nullptr, 0);
  errno = failure;
  return -1;
}

}  // namespace

std::optional<fs::path> find_program(const std::string& name) {
  std::error_code ignored;
  const auto is_program = [&](const fs::path& path) {
    return access(path.c_str(), X_OK) == 0 && fs::is_regular_file(path, ignored);
  };
  if (name.find('/') != std::string::npos) {
    return is_program(name) ? std::optional(fs::absolute(name, ignored)) : std::nullopt;
  }
  for (const fs::path& folder : folders_in("PATH")) {
    if (folder.is_absolute() && is_program(folder / name)) return folder / name;
  }
  return std::nullopt;
}

std::vector<std::string> lasting_environment() {
  std::vector<std::string> variables;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    if (!is_passing_variable(*entry)) variables.emplace_back(*entry);
  }
  std::sort(variables.begin(), variables.end());
  return variables;
}

TemporaryFolder::TemporaryFolder() {
  std::error_code unusable;
  fs::path parent = fs::temp_directory_path(unusable);
  if (!unusable) parent = fs::absolute(parent, unusable);
  // TeX gets the path as a file's name, in which these characters would mean something.
  if (unusable || parent.native().find_first_of(" \"$%~#{}\\^") != std::string::npos)
    parent = "/tmp";
  std::string name = parent / "bezpost-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    throw Error(std::string("cannot make a temporary folder: ") + std::strerror(errno));
  }
  path_ = name;
}

void TemporaryFolder::remove() {
  std::error_code ignored;
  if (!std::exchange(is_removed_, true)) fs::remove_all(path_, ignored);
}

Process::Process(Setup setup) : setup_(std::move(setup)) {
  Descriptor childs_output;
  std::tie(childs_input_, to_child_) = open_pipe();
  std::tie(from_child_, childs_output) = open_pipe();
  fcntl(to_child_.number(), F_SETFL, O_NONBLOCK);
  const Descriptor errors(open(setup_.errors.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
  const std::array streams{childs_input_.number(), childs_output.number(), errors.number()};
  std::vector<std::string> environment = environment_with(setup_.variables);
  const std::vector<char*> arguments = pointers_to(setup_.arguments);
  const std::vector<char*> variables = pointers_to(environment);
  child_ = errors ? start_child(arguments.data(), variables.data(), streams.data()) : -1;
  if (child_ < 0)
    throw Error("cannot start `" + setup_.arguments.front() + "`: " + std::strerror(errno));
}

// The child is reaped only here, so until now its number cannot have become another process's.
Process::~Process() {
  kill(-child_, SIGKILL);
  while (waitpid(child_, nullptr, 0) < 0 && errno == EINTR) continue;
}

bool Process::exchange(std::string_view& unsent) {
  constexpr std::size_t most_kept = 1 << 22;
  if (!setup_.keep_running()) {
    throw Error('`' + setup_.arguments.front() +
                "` was stopped, by an interrupt or the time limit");
  }
  if (!unsent.empty()) {
    const ssize_t sent = write(to_child_.number(), unsent.data(), unsent.size());
    unsent.remove_prefix(std::max<ssize_t>(sent, 0));
  }
  // A program that the child has started may hold the pipe open after the child has ended. The end
  // is looked for first, so that the child's last words are read.
  const bool had_ended = ending().has_value();
  if (!from_child_.wait_for_input()) return !had_ended;
  std::array<char, 1 << 14> block;
  const ssize_t size = read(from_child_.number(), block.data(), block.size());
  if (size > 0 && output_.size() < most_kept) output_.append(block.data(), size);
  return size != 0;
}

std::optional<Process::Ending> Process::ending() const {
  siginfo_t news{};
  // There is no news of a child if whoever started us has had SIGCHLD ignored.
  if (waitid(P_PID, child_, &news, WEXITED | WNOWAIT | WNOHANG) != 0) return Ending::failed;
  if (news.si_pid == 0) return std::nullopt;
  if (news.si_code != CLD_EXITED) return Ending::killed;
  return news.si_status == 0 ? Ending::succeeded : Ending::failed;
}

std::optional<std::string> Process::ask(std::string_view input, std::string_view last_words,
                                        std::chrono::seconds patience) {
  const auto deadline = std::chrono::steady_clock::now() + patience;
  for (std::size_t searched = 0; exchange(input);) {
    if (const std::size_t at = output_.find(last_words, searched); at != std::string::npos) {
      std::string answer = output_.substr(0, at + last_words.size());
      output_.erase(0, answer.size());
      return answer;
    }
    searched = output_.size() - std::min(output_.size(), last_words.size());
    if (std::chrono::steady_clock::now() > deadline) break;
  }
  return std::nullopt;
}

Process::Ending Process::finish() {
  to_child_ = Descriptor();
  std::string_view nothing;
  while (true) {
    if (exchange(nothing)) continue;
    if (const auto end = ending()) return *end;
    std::this_thread::sleep_for(std::chrono::microseconds(200));
  }
}

}  // namespace bezpost
