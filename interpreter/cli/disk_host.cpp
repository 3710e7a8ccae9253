#include "cli/disk_host.hpp"

#include <algorithm>
#include <cstdio>

#include "base/error.hpp"
#include "search/decode.hpp"
#include "system/files.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

ReadingHost::Access access_for(const CommandLine& line) {
  ReadingHost::Access access{
      line.restricted ? ReadingHost::Reach::confined : ReadingHost::Reach::anywhere,
      {fs::path(line.file).parent_path()},
      line.tex_command};
  // `-ini` and `-numbersystem=double` ask for what mpost would do.
  if (!line.settings.load_plain) access.rather_installed.insert("plain.mp");
  if (line.settings.all_digits) access.rather_installed.insert("marith.mp");
  access.memory_bytes = line.settings.limits.memory_bytes;
  return access;
}

}  // namespace

DiskHost::DiskHost(const CommandLine& line, Terminal& terminal)
    : ReadingHost(access_for(line)), line_(line), terminal_(terminal) {}

std::optional<std::string> DiskHost::read_terminal_line() {
  terminal_.tell("");
  std::string line;
  int c = std::getchar();
  if (c == EOF) return std::nullopt;
  for (; c != EOF && c != '\n'; c = std::getchar()) line += static_cast<char>(c);
  if (line.ends_with('\r')) line.pop_back();
  return decode_text(std::move(line));
}

void DiskHost::report(const Diagnostic& diagnostic) {
  saw_error_ = saw_error_ || diagnostic.severity == Diagnostic::Severity::error;
  terminal_.report(diagnostic);
}

bool DiskHost::keep_running() {
  const double seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
  terminal_.show_progress(seconds, figures_);
  const double limit = line_.settings.limits.seconds;
  return !interrupted() && (limit == 0 || seconds <= limit);
}

fs::path DiskHost::permitted(const fs::path& path) const {
  if (path.native().find('\0') != std::string::npos)
    throw Error("a file's name cannot hold `char 0`");
  fs::path real = resolved(path);
  const auto holds_it = [&](const fs::path& folder) { return is_plainly_beneath(real, folder); };
  const bool is_dot_file = path.filename().native().starts_with('.');
  if (is_dot_file ||
      !(holds_it(".") || holds_it(line_.output_folder) ||
        std::any_of(line_.writable_folders.begin(), line_.writable_folders.end(), holds_it))) {
    throw Error("a script may not write `" + path.string() + '`',
                "it can write only beneath the working folder and those of -o and --allow-write, "
                "and no dot files");
  }
  return real;
}

void DiskHost::write_file(const fs::path& path,
                          const std::function<void(const ByteSink&)>& produce) {
  const fs::path real = permitted(path);
  const std::lock_guard lock(writing_);
  AtomicFile file(real, path.string());
  produce([&](std::string_view bytes) {
    if (interrupted())
      throw Error("interrupted while writing `" + path.string() + '`',
                  "any earlier file of that name is unchanged");
    file.write(bytes);
  });
  file.commit();
  const bool is_first = written_.insert(real).second;
  if (is_first ||
      std::find(unannounced_.begin(), unannounced_.end(), path.string()) == unannounced_.end()) {
    unannounced_.push_back(path.string());
  }
}

bool DiskHost::has_written(const std::string& path) const {
  return written_.contains(resolved(path));
}

void DiskHost::check_writable(const std::string& name) { permitted(name); }

void DiskHost::store(const std::string& name, const std::string& text) {
  write_file(name, [&](const ByteSink& sink) { sink(text); });
}

std::vector<Warning> DiskHost::ship(const ShippedFigure& figure) {
  ++figures_;
  if (line_.one_document) {
    pages_.push_back(figure);
  } else {
    write_file(line_.output_folder / figure.file_name,
               [&](const ByteSink& sink) { render(figure, line_.rendering, sink); });
  }
  return losses(figure);
}

std::string DiskHost::recording() const {
  std::string text = "PWD " + resolved(".").string() + '\n';
  for (const std::string& path : dependencies()) text += "INPUT " + path + '\n';
  for (const std::string& path : unannounced_) text += "OUTPUT " + path + '\n';
  return text;
}

void DiskHost::finish_run() {
  const std::string job = (line_.output_folder / line_.settings.job_name).string();
  try {
    // What an interrupted run has gathered is incomplete, and must not replace a whole file.
    if (!interrupted()) {
      close_all_written();
      if (!pages_.empty()) {
        write_file(job + ".pdf",
                   [&](const ByteSink& sink) { render_pages(pages_, line_.rendering, sink); });
      }
      if (line_.recorder) store(job + ".fls", recording());
    }
  } catch (const Error& error) {
    report(error.diagnostic());
  }
  name_new_files();
}

void DiskHost::name_new_files() {
  constexpr std::size_t most_named = 20;
  const std::vector<std::string> files = std::exchange(unannounced_, {});
  terminal_.clear_progress();
  if (files.empty() || line_.quiet) return;
  std::string text = "wrote ";
  if (files.size() > most_named) {
    text += std::to_string(files.size()) + " files: " + files[0] + ", " + files[1] + " ... " +
            files.back();
  } else {
    for (const std::string& file : files) text += (&file == files.data() ? "" : ", ") + file;
  }
  terminal_.tell(text + '\n');
}

}  // namespace bezpost
