#include "frontends/cli/flags.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "base/scanning.hpp"

namespace bezpost {

namespace {

using Word = std::string_view;

double at_least(double least, Word text) {
  const auto number = parse_number(text);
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

void warn_of_ignored(CommandLine& line, Word flag, Word value) {
  line.warnings.push_back(
      {'`' + std::string(flag) + "` has no value `" + std::string(value) + "`, and is ignored"});
}

void set_number_system(CommandLine& line, Word name) {
  // To ignore one of mpost's other systems would give other results.
  if (line.settings.as_mpost && !is_one_of(name, {"double", "scaled", "binary", "decimal"}))
    return warn_of_ignored(line, "-numbersystem", name);
  if (name != "double" && name != "scaled") {
    throw Error("can only be `scaled` or `double`, not `" + std::string(name) + '`',
                "without the flag, numbers have about 16 digits and behave as they are written");
  }
  line.number_system = name == "double" ? NumberSystem::doubles : NumberSystem::scaled;
}

void set_interaction(CommandLine& line, Word name) {
  constexpr std::array modes{"batchmode", "nonstopmode", "scrollmode", "errorstopmode"};
  const auto* const found = std::find(modes.begin(), modes.end(), name);
  if (found == modes.end() && line.settings.as_mpost)
    return warn_of_ignored(line, "-interaction", name);
  if (found == modes.end())
    throw Error("takes batchmode, nonstopmode, scrollmode or errorstopmode");
  line.interaction = static_cast<Interaction>(found - modes.begin());
}

void add_assignment(CommandLine& line, Word setting) {
  const std::size_t equals = setting.find('=');
  if (equals == Word::npos || equals == 0) throw Error("needs NAME=VALUE");
  const std::string value(setting.substr(equals + 1));
  // The shell has often eaten the quotes of a string.
  const bool as_is = value.starts_with('"') || parse_number(value);
  line.assignments.push_back(
      {std::string(setting.substr(0, equals)), as_is ? value : '"' + value + '"'});
}

void add_commands(CommandLine& line, Word code) {
  line.commands += line.commands.empty() ? "" : ";\n";
  line.commands += code;
  line.load_geometry = true;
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

constexpr Flag own_flags[] = {
    {"-e", "CODE", "run CODE, with the geometry builtins loaded", add_commands},
    {"-f", "FORMAT", "write pdf, svg, png or eps, whatever the script says", set_format},
    {"-o", "FOLDER", "put the figures in FOLDER", [](C c, Word v) { c.output_folder = v; }},
    {"--pages", "", "put all figures in one PDF", [](C c, Word) { c.one_document = true; }},
    {"--dpi", "N", "the resolution of a PNG", [](C c, Word v) { c.rendering.dpi = positive(v); }},
    {"--watch", "", "run again when anything that was read changes",
     [](C c, Word) { c.watch = true; }},
    {"--mpost", "", "take every default from mpost: numbers, names, EPS, a log",
     [](C c, Word) { c.settings.as_mpost = true; }},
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
    {"-h", "", "", [](C c, Word) { c.action = CommandLine::Action::help; }},
};

/// As in mpost, these may be abbreviated.
constexpr Flag mpost_flags[] = {
    {"-s", "NAME=VALUE", "set an internal quantity", add_assignment},
    {"-tex", "PROGRAM", "the TeX for labels, or `builtin`", [](C c, Word v) { c.tex_command = v; }},
    {"-jobname", "NAME", "what the output files are named after",
     [](C c, Word v) { c.settings.job_name = v; }},
    {"-numbersystem", "NAME", "compute as mpost does: scaled or double", set_number_system},
    {"-ini", "", "start with the primitives alone",
     [](C c, Word) { c.settings.load_plain = false; }},
    {"-mem", "NAME", "start with the macros of NAME in place of plain",
     [](C c, Word v) { c.set_preload(v); }},
    {"-progname", "NAME", "the same if NAME is there, and the search paths of NAME",
     [](C c, Word v) { c.program_name = v; }},
    {"-halt-on-error", "", "stop at the first error",
     [](C c, Word) { c.settings.limits.errors = 1; }},
    {"-recorder", "", "list the files read and written in JOB.fls",
     [](C c, Word) { c.recorder = true; }},
    {"-restricted", "", "never run TeX, and confine reading",
     [](C c, Word) { c.restricted = true; }},
    {"-interaction", "MODE", "with --mpost, batchmode prints nothing", set_interaction},
    {"-file-line-error", "",
     "with --mpost, begin errors with FILE:LINE:", [](C c, Word) { c.file_line_errors = true; }},
    {"--help", "", "print this text", [](C c, Word) { c.action = CommandLine::Action::help; }},
    {"--version", "", "print the version",
     [](C c, Word) { c.action = CommandLine::Action::version; }},

    {"-output-directory", "FOLDER", "", [](C c, Word v) { c.output_folder = v; }},
    {"-file-line-error-style", "", "", [](C c, Word) { c.file_line_errors = true; }},
    {"-no-file-line-error", "", "", [](C c, Word) { c.file_line_errors = false; }},
    {"-no-file-line-error-style", "", "", [](C c, Word) { c.file_line_errors = false; }},
    {"-parse-first-line", "", "", [](C c, Word) { c.parse_first_line = true; }},
    {"-no-parse-first-line", "", "", [](C c, Word) { c.parse_first_line = false; }},
    {"-debug", "", "", ignore},
    {"-output-format", "NAME", "", ignore},
    {"-8bit", "", "", ignore},
    {"-translate-file", "NAME", "", ignore},
    {"-no-kpathsea", "", "", ignore},
    {"-kpathsea-debug", "N", "", ignore},
    {"-troff", "", "", refuse_troff},
    {"-T", "", "", refuse_troff},
};

Word without_dashes(Word flag) { return flag.substr(flag.starts_with("--") ? 2 : 1); }

const Flag* flag_named(Word name) {
  for (const auto table : {std::span<const Flag>(own_flags), std::span<const Flag>(mpost_flags)}) {
    for (const Flag& flag : table) {
      if (without_dashes(flag.name) == name) return &flag;
    }
  }
  return nullptr;
}

const Flag* flag_abbreviated(Word start, bool as_mpost) {
  const Flag* found = nullptr;
  for (const Flag& flag : mpost_flags) {
    if (start.empty() || !without_dashes(flag.name).starts_with(start)) continue;
    // A later flag that only lengthens an earlier one's name is another spelling of it.
    if (found != nullptr && !flag.name.starts_with(found->name)) {
      throw Error("`-" + std::string(start) + "` could be `" + std::string(found->name) + "` or `" +
                  std::string(flag.name) + '`');
    }
    if (found == nullptr) found = &flag;
  }
  if (as_mpost || found == nullptr || found->apply != ignore) return found;
  // Whoever shortens a flag wants something done, and must not get one that does nothing.
  for (const Flag& flag : own_flags) {
    if (without_dashes(flag.name).starts_with(start))
      throw Error("unknown flag `-" + std::string(start) + '`',
                  "did you mean `" + std::string(flag.name) + "`?");
  }
  return start.size() > 1 ? found : nullptr;
}

}  // namespace

void apply_flag(CommandLine& line, std::span<const std::string_view>& rest) {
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
  if (flag == nullptr) flag = flag_abbreviated(body.substr(0, equals), line.settings.as_mpost);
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

std::string help_text() {
  constexpr std::size_t help_column = 26;
  std::string text =
      "Usage: bezpost [FLAG]... [FILE[.mp] | -] [COMMANDS]\n"
      "Runs a MetaPost script, and writes its figures as FILE-1.pdf, FILE-2.pdf...\n"
      "With no file, it reads standard input, or gives a prompt on a terminal.\n"
      "Flags take one dash or two.\n\n";
  const auto describe = [&](const Flag& flag) {
    if (flag.help.empty()) return;
    std::string usage = "  " + std::string(flag.name);
    if (!flag.value.empty()) usage += (flag.name.size() == 2 ? ' ' : '=') + std::string(flag.value);
    usage.resize(std::max(usage.size() + 1, help_column), ' ');
    text.append(usage).append(flag.help).push_back('\n');
  };
  std::ranges::for_each(own_flags, describe);
  text += "\nmpost's flags, which may be abbreviated:\n";
  std::ranges::for_each(mpost_flags, describe);
  return text + "\nExit status: 0 without errors, 1 after errors, 2 for a wrong command line.\n";
}

}  // namespace bezpost
