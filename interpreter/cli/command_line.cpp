#include "cli/command_line.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "base/error.hpp"

namespace bezpost {

namespace {

using Word = std::string_view;

std::optional<double> number_in(Word text) {
  double number = 0;
  const auto [end, fault] = std::from_chars(text.begin(), text.end(), number);
  if (fault != std::errc{} || end != text.end() || !std::isfinite(number)) return std::nullopt;
  return number;
}

double at_least(double least, Word text) {
  const auto number = number_in(text);
  if (!number || *number < least || *number > 1e15) {
    throw Error("needs a " + std::string(least > 0 ? "positive " : "") + "number, not `" +
                std::string(text) + '`');
  }
  return *number;
}

double positive(Word text) { return at_least(1e-300, text); }
std::size_t count(Word text) { return static_cast<std::size_t>(at_least(1, text)); }

void set_format(CommandLine& line, Word name) {
  line.settings.format = format_named(name);
  if (!line.settings.format)
    throw Error("takes pdf, svg, png or eps, not `" + std::string(name) + '`');
}

void set_policy(CommandLine& line, MacroPolicy policy) {
  const MacroPolicy old = std::exchange(line.settings.macro_policy, policy);
  if (old != MacroPolicy::as_written && old != policy)
    throw Error("conflicts: choose --native or --compare");
}

void set_number_system(CommandLine& line, Word name) {
  if (name != "double") {
    throw Error("can only be `double`, not `" + std::string(name) + '`',
                "bezpost always computes in doubles; without the flag it prints five decimals, as "
                "`scaled` does");
  }
  line.settings.all_digits = true;
  line.settings.u_turn = geometry::UTurn::by_sign_of_zero;
}

void check_interaction(CommandLine& /*line*/, Word mode) {
  if (mode != "batchmode" && mode != "nonstopmode" && mode != "scrollmode" &&
      mode != "errorstopmode") {
    throw Error("takes batchmode, nonstopmode, scrollmode or errorstopmode");
  }
}

void add_assignment(CommandLine& line, Word setting) {
  const std::size_t equals = setting.find('=');
  if (equals == Word::npos || equals == 0) throw Error("needs NAME=VALUE");
  const std::string value(setting.substr(equals + 1));
  // The shell has often eaten the quotes of a string.
  const bool as_is = value.starts_with('"') || number_in(value);
  line.assignments += "interim " + std::string(setting.substr(0, equals)) +
                      " := " + (as_is ? value : '"' + value + '"') + ";\n";
}

void add_commands(CommandLine& line, Word code) {
  line.commands += line.commands.empty() ? "" : ";\n";
  line.commands += code;
  line.load_geometry = true;
}

void set_preload(CommandLine& line, Word name) {
  if (name == "plain" || name == "mpost") return;
  line.settings.load_plain = false;
  line.preload = name;
}

void refuse_troff(CommandLine& /*line*/, Word /*value*/) {
  throw Error("is not supported: labels are set by TeX or the built-in typesetter, never troff");
}

void ignore(CommandLine& /*line*/, Word /*value*/) {}

struct Flag {
  Word name;
  Word value;  ///< Empty for a flag without one.
  Word help;   ///< Empty for one that is accepted but not listed.
  void (*apply)(CommandLine&, Word);
};

using C = CommandLine&;

constexpr Flag flags[] = {
    {"-e", "CODE", "run CODE, with the geometry builtins loaded", add_commands},
    {"-f", "FORMAT", "write pdf, svg, png or eps, whatever the script says", set_format},
    {"-o", "FOLDER", "put the figures in FOLDER", [](C c, Word v) { c.output_folder = v; }},
    {"--pages", "", "put all figures in one PDF", [](C c, Word) { c.one_document = true; }},
    {"--dpi", "N", "the resolution of a PNG", [](C c, Word v) { c.rendering.dpi = positive(v); }},
    {"--watch", "", "run again when anything that was read changes",
     [](C c, Word) { c.watch = true; }},
    {"--quiet", "", "do not name the files written", [](C c, Word) { c.quiet = true; }},
    {"--native", "", "run builtins for the script's Area, windingangle, inside...",
     [](C c, Word) { set_policy(c, MacroPolicy::native); }},
    {"--compare", "", "run both, and report differences and times",
     [](C c, Word) { set_policy(c, MacroPolicy::compare); }},
    {"--tolerance", "X", "the difference that --compare allows (1e-6)",
     [](C c, Word v) { c.settings.tolerance = at_least(0, v); }},

    {"--time-limit", "SECONDS", "stop a run that takes longer",
     [](C c, Word v) { c.settings.limits.seconds = positive(v); }},
    {"--max-depth", "N", "levels of macros and expressions (100000)",
     [](C c, Word v) { c.settings.limits.depth = count(v); }},
    {"--max-input-depth", "N", "files inside one another (200)",
     [](C c, Word v) { c.settings.limits.input_depth = count(v); }},
    {"--max-memory", "MB", "memory (1024)",
     [](C c, Word v) {
       c.settings.limits.memory_bytes = std::min<std::size_t>(count(v), 1U << 30) << 20;
     }},
    {"--max-pixels", "N", "pixels in a bitmap (268435456)",
     [](C c, Word v) { c.settings.limits.pixels = c.rendering.most_pixels = count(v); }},
    {"--max-errors", "N", "errors before the run stops (100)",
     [](C c, Word v) {
       c.settings.limits.errors = static_cast<int>(std::min<std::size_t>(count(v), 1U << 30));
     }},
    {"--allow-write", "FOLDER", "let the script write beneath FOLDER too",
     [](C c, Word v) { c.writable_folders.emplace_back(v); }},

    {"-s", "NAME=VALUE", "set an internal quantity", add_assignment},
    {"-tex", "PROGRAM", "the TeX for labels, or `builtin`", [](C c, Word v) { c.tex_command = v; }},
    {"-jobname", "NAME", "what the output files are named after",
     [](C c, Word v) { c.settings.job_name = v; }},
    {"-numbersystem", "double", "print 17 digits, not five decimals", set_number_system},
    {"-ini", "", "start with the primitives alone",
     [](C c, Word) { c.settings.load_plain = false; }},
    {"-mem", "NAME", "start with the macros of NAME in place of plain", set_preload},
    {"-halt-on-error", "", "stop at the first error",
     [](C c, Word) { c.settings.limits.errors = 1; }},
    {"-recorder", "", "list the files read and written in JOB.fls",
     [](C c, Word) { c.recorder = true; }},
    {"-restricted", "", "never run TeX, and confine reading",
     [](C c, Word) { c.restricted = true; }},
    {"-interaction", "MODE", "accepted; no run waits for the keyboard", check_interaction},
    {"-file-line-error", "", "accepted; errors always have this form", ignore},
    {"--help", "", "print this text", [](C c, Word) { c.action = CommandLine::Action::help; }},
    {"--version", "", "print the version",
     [](C c, Word) { c.action = CommandLine::Action::version; }},

    {"-h", "", "", [](C c, Word) { c.action = CommandLine::Action::help; }},
    {"-output-directory", "FOLDER", "", [](C c, Word v) { c.output_folder = v; }},
    {"-no-file-line-error", "", "", ignore},
    {"-parse-first-line", "", "", ignore},
    {"-no-parse-first-line", "", "", ignore},
    {"-debug", "", "", ignore},
    {"-8bit", "", "", ignore},
    {"-progname", "NAME", "", ignore},
    {"-translate-file", "NAME", "", ignore},
    {"-no-kpathsea", "", "", ignore},
    {"-kpathsea-debug", "N", "", ignore},
    {"-troff", "", "", refuse_troff},
    {"-T", "", "", refuse_troff},
};

Word without_dashes(Word flag) { return flag.substr(flag.starts_with("--") ? 2 : 1); }

const Flag* flag_named(Word name) {
  const auto* found = std::find_if(std::begin(flags), std::end(flags), [&](const Flag& flag) {
    return without_dashes(flag.name) == name;
  });
  return found == std::end(flags) ? nullptr : found;
}

/// Takes the flag at the front of `rest`, and its value.
void apply_flag(CommandLine& line, std::span<const Word>& rest) {
  const Word written = rest.front();
  rest = rest.subspan(1);
  const Word body = without_dashes(written);
  const std::size_t equals = body.find('=');
  const Flag* flag = flag_named(body.substr(0, equals));
  std::optional<Word> value;
  if (equals != Word::npos) value = body.substr(equals + 1);
  if (flag == nullptr && written.starts_with("-s") && value) {
    flag = flag_named("s");
    value = written.substr(2);
  }
  if (flag == nullptr)
    throw Error("unknown flag `" + std::string(written) + '`', "--help lists them");

  try {
    if (flag->value.empty() && value) throw Error("takes no value");
    if (!flag->value.empty() && !value) {
      if (rest.empty()) throw Error("needs a value: " + std::string(flag->value));
      value = rest.front();
      rest = rest.subspan(1);
    }
    flag->apply(line, value.value_or(""));
  } catch (const Error& error) {
    throw Error('`' + std::string(flag->name) + "` " + error.what(), error.hint());
  }
}

/// As in mpost: `&macros`, then a file or a backslash, then commands.
void take_words(CommandLine& line, std::span<const Word> words) {
  if (!words.empty() && words.front().starts_with('&')) {
    set_preload(line, words.front().substr(1));
    words = words.subspan(1);
  }
  if (!words.empty() && !words.front().starts_with('\\')) {
    line.file = words.front();
    words = words.subspan(1);
    if (!words.empty() && words.front().ends_with(".mp") && words.front().find(' ') == Word::npos) {
      throw Error("only one file can be run at a time",
                  "what follows the file is taken as commands");
    }
  }
  if (!words.empty() && !line.commands.empty()) line.commands += ";\n";
  for (const Word word : words) line.commands.append(word).push_back(' ');
}

std::string default_job_name(const CommandLine& line) {
  Word file = line.file == "-" ? Word() : line.file;
  if (const std::size_t input = line.commands.find("input ");
      line.file.empty() && !line.load_geometry && input != Word::npos) {
    file = Word(line.commands).substr(input + 6);
    file = file.substr(0, file.find_first_of("; "));
  }
  const std::string stem = std::filesystem::path(file).stem().string();
  return stem.empty() ? "mpout" : stem;
}

void read_environment(CommandLine& line) {
  if (const char* tex = std::getenv("TEX")) line.tex_command = tex;
  const char* epoch = std::getenv("SOURCE_DATE_EPOCH");
  if (epoch == nullptr || *epoch == '\0') return;
  const auto seconds = number_in(epoch);
  if (!seconds || *seconds < 0 || *seconds > 1e11)
    throw Error("SOURCE_DATE_EPOCH is not a number of seconds");
  line.rendering.creation_time = static_cast<std::time_t>(*seconds);
}

}  // namespace

CommandLine parse_command_line(std::span<const std::string_view> arguments) {
  CommandLine line;
  line.settings.job_name.clear();
  read_environment(line);

  std::vector<Word> words;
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
  take_words(line, words);

  if (line.settings.job_name.empty()) line.settings.job_name = default_job_name(line);
  if (line.watch && (line.file.empty() || line.file == "-")) throw Error("`--watch` needs a file");
  if (line.one_document) {
    if (line.settings.format.value_or(Format::pdf) != Format::pdf)
      throw Error("`--pages` writes only PDF");
    line.settings.format = Format::pdf;
  }
  return line;
}

std::string help_text() {
  constexpr std::size_t help_column = 26;
  std::string text =
      "Usage: bezpost [FLAG]... [FILE[.mp] | -] [COMMANDS]\n"
      "Runs a MetaPost script, and writes its figures as FILE-1.pdf, FILE-2.pdf...\n"
      "With no file, it reads standard input, or gives a prompt on a terminal.\n"
      "Flags take one dash or two.\n\n";
  for (const Flag& flag : flags) {
    if (flag.help.empty()) continue;
    std::string usage = "  " + std::string(flag.name);
    if (!flag.value.empty()) usage += (flag.name.size() == 2 ? ' ' : '=') + std::string(flag.value);
    usage.resize(std::max(usage.size() + 1, help_column), ' ');
    text.append(usage).append(flag.help).push_back('\n');
  }
  return text + "\nExit status: 0 without errors, 1 after errors, 2 for a wrong command line.\n";
}

}  // namespace bezpost
