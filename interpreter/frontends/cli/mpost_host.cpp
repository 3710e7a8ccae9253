#include "frontends/cli/mpost_host.hpp"

#include <unistd.h>

#include "base/scanning.hpp"
#include "frontends/cli/diagnostic_text.hpp"

namespace bezpost {

namespace {

enum MpostStatus : int { spotless = 0, no_script = 1, errors = 2, fatal_error = 3 };

}  // namespace

MpostHost::MpostHost(const CommandLine& line, Terminal& terminal)
    : DiskHost(line, terminal), interaction_(line.interaction) {
  MpostHost::print("This is MetaPost, version 2.02 (bezpost " BEZPOST_VERSION ")");
  log_ += "**" + (line.file.empty() ? line.commands : line.file) + '\n';
}

void MpostHost::print(std::string_view line) {
  log_.append(line).push_back('\n');
  if (interaction_ != Interaction::batch) terminal_.print(line);
}

// Programs read traces, so their lines are broken where mpost breaks them.
void MpostHost::trace(std::string_view text, bool is_online) {
  constexpr std::size_t usual_length = 79;
  if (line_length_ == 0) {
    const auto length = parse_number<std::size_t>(tex_variable("max_print_line"));
    line_length_ = std::max<std::size_t>(length.value_or(usual_length), 1);
  }
  has_traced_offline_ = has_traced_offline_ || !is_online;
  const std::string lines = std::string(text) + '\n';
  for (std::string_view rest = lines; !rest.empty();) {
    const std::string_view line = take_line(rest);
    std::size_t start = 0;
    do {
      const std::string_view piece = line.substr(start, line_length_);
      if (is_online) {
        print(piece);
      } else {
        log_.append(piece).push_back('\n');
      }
    } while ((start += line_length_) < line.size());
  }
}

void MpostHost::begin_script(const std::string& name) {
  script_ = name;
  print('(' + transcript_name(name));
}

void MpostHost::present(const Diagnostic& diagnostic) {
  if (diagnostic.severity == Diagnostic::Severity::error) {
    would_have_asked_ = would_have_asked_ || interaction_ == Interaction::error_stop;
  }
  // A reader of the log takes the innermost open parenthesis for the file of an error.
  const std::string& file = diagnostic.location.file;
  const bool is_elsewhere = !file.empty() && file != script_;
  if (is_elsewhere) print('(' + transcript_name(file));
  print(transcript_text(diagnostic, line_.file_line_errors));
  if (is_elsewhere) print(")");
}

std::vector<Warning> MpostHost::ship(const ShippedFigure& figure) {
  std::vector<Warning> warnings = DiskHost::ship(figure);
  const std::filesystem::path path = line_.output_folder / figure.file_name;
  if (has_written(path)) figure_files_.emplace(figure.number, path.string());
  log_ += '[' + std::to_string(figure.number) + "]\n";
  return warnings;
}

void MpostHost::store_font_metrics(const std::string& name, const std::string& bytes) {
  DiskHost::store_font_metrics(name, bytes);
  metrics_file_ = (line_.output_folder / name).string();
}

// What a script writes goes to the output folder too, and can be read back by its bare name.
void MpostHost::store(const std::string& name, const std::string& text) {
  DiskHost::store(line_.output_folder / name, text);
  if (!line_.output_folder.empty()) files_in_memory[name] = text;
}

void MpostHost::conclude() {
  if (!std::exchange(script_, {}).empty()) print(")");
  if (has_traced_offline_ && interaction_ != Interaction::batch)
    terminal_.print("(see the transcript file for additional information)");
  if (line_.one_document && has_written(job_file(".pdf"))) figure_files_ = {{0, job_file(".pdf")}};
  if (!metrics_file_.empty()) print("Font metrics written on " + metrics_file_ + '.');
  if (const std::size_t count = figure_files_.size(); count == 1) {
    print("1 output file written: " + figure_files_.begin()->second);
  } else if (count > 1) {
    print(std::to_string(count) + " output files written: " + figure_files_.begin()->second +
          " .. " + figure_files_.rbegin()->second);
  }
  const std::string name = job_file(".log");
  try {
    write_file(name, [&](const ByteSink& sink) { sink(log_); });
    if (interaction_ != Interaction::batch) terminal_.print("Transcript written on " + name + '.');
  } catch (const Error& error) {
    interaction_ = Interaction::nonstop;  // There is no log to say it in.
    report(error.diagnostic());
  }
}

int MpostHost::exit_status(bool met_fatal_error) const {
  if (!saw_error()) return spotless;
  if (script_is_missing) return no_script;
  // With nobody to answer its question, mpost gives up.
  return met_fatal_error || (would_have_asked_ && isatty(STDIN_FILENO) == 0) ? fatal_error : errors;
}

}  // namespace bezpost
