#include "frontends/cli/disk_host.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/system/files.hpp"
#include "frontends/cli/signals.hpp"
#include "frontends/search/decode.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

Access access_for(const CommandLine& line) {
  Access access{.reach = line.restricted ? Reach::confined : Reach::anywhere,
                .job_folder = line.job_folder,
                .as_mpost = line.settings.as_mpost,
                .tex_command = line.tex_command};
  // The folder of a script that the user names is trusted, but not of one that a document names.
  if (!line.is_run_by_documents && names_a_file(line.file))
    access.trusted_folders.push_back(fs::path(line.file).parent_path());
  // `-ini` and `-numbersystem` ask for what mpost would do.
  if (!line.settings.load_plain) access.rather_installed.insert("plain.mp");
  if (!line.settings.numbers.is_natural()) access.rather_installed.insert("marith.mp");
  // The name becomes part of search paths, and chooses among the settings of `texmf.cnf`.
  if (!line.program_name.empty() && !line.is_run_by_documents)
    access.program_name = line.program_name;
  access.memory_bytes = line.settings.limits.memory_bytes;
  access.most_pixels = line.settings.limits.pixels;
  return access;
}

Warning old_file_is_kept(const fs::path& path) {
  return {"an error has left a figure empty, so `" + path.string() + "` stays as it was"};
}

}  // namespace

DiskHost::DiskHost(const CommandLine& line, Terminal& terminal)
    : ReadingHost(access_for(line)), line_(line), terminal_(terminal), rendering_(line.rendering) {
  rendering_.checkpoint = [this] {
    if (!DiskHost::keep_running()) {
      throw Error(interrupted() ? "interrupted" : line_.settings.limits.time_is_up(),
                  "any earlier file of that name is unchanged");
    }
  };
  rendering_.memory = MemoryLimit(line.settings.limits.memory_bytes);
}

std::optional<std::string> DiskHost::read_terminal_line() {
  auto line = terminal_.read_line(line_.settings.limits.patience() - seconds_used());
  return line ? std::optional(decode_text(std::move(*line))) : std::nullopt;
}

void DiskHost::report(const Diagnostic& diagnostic) {
  if (diagnostic.severity == Diagnostic::Severity::error) saw_error_ = run_has_failed_ = true;
  present(diagnostic);
}

void DiskHost::warn(Warning warning) {
  Diagnostic diagnostic = Error(warning.message, std::move(warning.hint)).diagnostic();
  diagnostic.severity = Diagnostic::Severity::warning;
  report(diagnostic);
}

double DiskHost::seconds_used() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
}

bool DiskHost::keep_running() {
  terminal_.show_progress(seconds_used(), figures_);
  return !interrupted() && seconds_used() <= line_.settings.limits.patience();
}

fs::path DiskHost::permitted(const fs::path& path) {
  if (path.native().find('\0') != std::string::npos)
    throw Error("a file's name cannot hold `char 0`");
  if (line_.is_run_by_documents) obey_tex_rule("openout_any", path);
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
  AtomicFile file(real, path.string());
  produce([&](std::string_view bytes) { file.write(bytes); });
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

void DiskHost::check_writable(const std::string& name) {
  if (line_.is_run_by_documents) obey_tex_rule("openout_any", name);
  permitted(fs::path(name).lexically_normal());
}

void DiskHost::store(const std::string& name, const std::string& text) {
  write_file(name, [&](const ByteSink& sink) { sink(text); });
}

void DiskHost::store_font_metrics(const std::string& name, const std::string& bytes) {
  DiskHost::store(line_.output_folder / name, bytes);
}

std::string DiskHost::job_file(const char* extension) const {
  return (line_.output_folder / line_.settings.job_name).string() + extension;
}

bool DiskHost::would_replace_good_file(const ShippedFigure& figure, const fs::path& path) {
  std::error_code ignored;
  return run_has_failed_ &&
         std::ranges::none_of(figure.picture->value.graphics, &Graphic::paints) &&
         fs::exists(permitted(path), ignored);
}

std::vector<Warning> DiskHost::ship(const ShippedFigure& figure) {
  ++figures_;
  if (line_.one_document) {
    pages_.push_back(figure);
    return losses(figure, rendering_);
  }
  const fs::path path = line_.output_folder / figure.file_name;
  if (would_replace_good_file(figure, path)) return {old_file_is_kept(path)};
  write_file(path, [&](const ByteSink& sink) {
    render(figure, rendering_, [&](std::string_view bytes) {
      rendering_.checkpoint();
      sink(bytes);
    });
  });
  const std::string default_name =
      line_.settings.job_name + '-' + std::to_string(figure.number) + ".pdf";
  if (!line_.settings.format && figure.file_name == default_name) wrote_default_names_ = true;
  return losses(figure, rendering_);
}

void DiskHost::write_pages() {
  const std::string name = job_file(".pdf");
  if (std::ranges::any_of(pages_,
                          [&](const auto& page) { return would_replace_good_file(page, name); })) {
    return warn(old_file_is_kept(name));
  }
  write_file(name, [&](const ByteSink& sink) { render_pages(pages_, rendering_, sink); });
}

std::string DiskHost::recording() const {
  std::string text = "PWD " + resolved(".").string() + '\n';
  for (const std::string& path : dependencies()) text += "INPUT " + path + '\n';
  for (const std::string& path : unannounced_) text += "OUTPUT " + path + '\n';
  if (line_.settings.as_mpost) text += "OUTPUT " + job_file(".log") + '\n';
  return text;
}

void DiskHost::finish_run() {
  try {
    // What an interrupted run has gathered is incomplete, and must not replace a whole file.
    if (!interrupted()) {
      close_all_written();
      if (!pages_.empty()) write_pages();
      if (line_.recorder) DiskHost::store(job_file(".fls"), recording());
    }
  } catch (const Error& error) {
    report(error.diagnostic());
  }
  terminal_.clear_progress();
  conclude();
  run_has_failed_ = false;
}

void DiskHost::conclude() {
  constexpr std::size_t most_named = 20;
  const std::vector<std::string> files = std::exchange(unannounced_, {});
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
