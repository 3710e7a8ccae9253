#include "frontends/cli/command_line.hpp"

#include <algorithm>
#include <cstdlib>

#include "base/error.hpp"
#include "base/scanning.hpp"
#include "base/system/cache.hpp"
#include "base/system/files.hpp"
#include "frontends/cli/flags.hpp"
#include "language/syntax/lexer.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

/// As in mpost: `&macros`, then a file or a backslash, then commands. mpost joins its arguments
/// into one line, so one argument may hold several of these.
void take_words(CommandLine& line, std::vector<std::string_view> words) {
  const auto drop_if_used_up = [&] {
    skip(words.front());
    if (words.front().empty()) words.erase(words.begin());
  };
  if (!words.empty() && words.front().starts_with('&')) {
    line.set_preload(take_until(words.front(), " \t\\").substr(1));
    drop_if_used_up();
  }
  if (!words.empty() && !words.front().starts_with('\\')) {
    std::string_view rest = words.front();
    const std::string_view first = take_until(rest, " \t;");
    const bool is_whole = names_a_file(words.front()) || !names_a_file(first);
    line.file = is_whole ? words.front() : first;
    words.front() = is_whole ? "" : rest;
    drop_if_used_up();
    if (!words.empty() && words.front().ends_with(".mp") &&
        words.front().find(' ') == std::string_view::npos) {
      const Warning complaint{"only one file can be run at a time",
                              "what follows the file is taken as commands"};
      if (!line.settings.as_mpost) throw Error(complaint.message, complaint.hint);
      line.warnings.push_back(complaint);
    }
  }
  if (!words.empty() && !line.commands.empty()) line.commands += ";\n";
  for (const std::string_view word : words) line.commands.append(word).push_back(' ');
}

/// After the script, or else the first file that the commands input.
void name_job(CommandLine& line) {
  std::string_view file = line.file == "-" ? std::string_view() : line.file;
  Lexer lexer(line.file.empty() && !line.load_geometry ? std::string_view(line.commands) : "");
  for (Lexeme word = lexer.next(); word.kind != Lexeme::Kind::end && file.empty();
       word = lexer.next()) {
    if (word.kind == Lexeme::Kind::symbol && word.text == "input") file = lexer.file_name();
  }
  const std::string stem = fs::path(file).stem().string();
  line.settings.job_name = stem.empty() ? "mpout" : stem;
  line.job_folder = fs::path(file).parent_path();
}

void read_environment(CommandLine& line) {
  if (const char* tex = std::getenv("TEX")) line.tex_command = tex;
  const char* epoch = std::getenv("SOURCE_DATE_EPOCH");
  if (epoch == nullptr || *epoch == '\0') return;
  const auto seconds = parse_number(epoch);
  if (!seconds || *seconds < 0 || *seconds > 1e11) {
    throw Error("SOURCE_DATE_EPOCH is not a number of seconds");
  }
  line.rendering.creation_time = static_cast<std::time_t>(*seconds);
}

/// TeX lets any document run `r-mpost`, so its arguments are trusted no more than a script is.
void confine_to_working_folder(CommandLine& line) {
  line.restricted = line.is_run_by_documents = true;
  stop_remembering();
  const bool stays_here = is_plainly_beneath(resolved(line.output_folder / "figure"), ".");
  if (!stays_here || !line.writable_folders.empty()) {
    throw Error("r-mpost writes only beneath the working folder");
  }
  if (line.watch) throw Error("r-mpost does not take `--watch`");
}

}  // namespace

bool names_a_file(std::string_view name) {
  std::error_code ignored;
  return fs::exists(name, ignored) || fs::exists(std::string(name) + ".mp", ignored);
}

void CommandLine::set_preload(std::string_view name) {
  if (name.ends_with(".mem")) name.remove_suffix(4);
  const bool is_plain = name == "plain" || name == "mpost";
  preload = is_plain ? "" : name;
  settings.load_plain = settings.load_plain && is_plain;
}

void parse_command_line(std::span<const std::string_view> arguments, CommandLine& line) {
  const fs::path called = arguments.empty() ? "" : fs::path(arguments.front()).filename();
  if (!arguments.empty()) arguments = arguments.subspan(1);
  // Known first, since it changes how other flags are taken. `--mpost` itself says so again.
  line.settings.as_mpost =
      called == "mpost" || called == "r-mpost" ||
      std::any_of(arguments.begin(), std::ranges::find(arguments, "--"),
                  [](std::string_view word) { return word == "--mpost" || word == "-mpost"; });
  // mpost goes on however many errors there are.
  if (line.settings.as_mpost) line.settings.limits.errors = std::numeric_limits<int>::max();
  line.settings.job_name.clear();
  read_environment(line);

  std::vector<std::string_view> words;
  while (!arguments.empty()) {
    if (arguments.front() == "--") {
      words.insert(words.end(), arguments.begin() + 1, arguments.end());
      break;
    }
    if (arguments.front().starts_with('-') && arguments.front().size() > 1) {
      apply_flag(line, arguments);
    } else {
      words.push_back(arguments.front());
      arguments = arguments.subspan(1);
    }
  }
  take_words(line, std::move(words));

  Settings& settings = line.settings;
  settings.numbers = Numbers(line.number_system.value_or(
      settings.as_mpost ? NumberSystem::scaled : NumberSystem::natural));
  line.rendering.most_bytes = settings.limits.memory_bytes;
  line.rendering.as_mpost = settings.as_mpost;
  if (settings.job_name.empty()) name_job(line);
  if (called == "r-mpost") confine_to_working_folder(line);
  line.rendering.keeps_markup = settings.as_mpost && !line.restricted;
  if (line.watch && (line.file.empty() || line.file == "-")) throw Error("`--watch` needs a file");
  if (line.one_document) {
    if (settings.format.value_or(Format::pdf) != Format::pdf)
      throw Error("`--pages` writes only PDF");
    settings.format = Format::pdf;
  }
}

void take_first_line(CommandLine& line, std::string_view text) {
  skip(text);
  if (!text.empty()) take_words(line, {text});
}

}  // namespace bezpost
