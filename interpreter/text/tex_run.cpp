#include "text/tex_run.hpp"

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "base/error.hpp"
#include "system/files.hpp"
#include "system/process.hpp"

namespace bezpost {

namespace fs = std::filesystem;

namespace {

constexpr std::string_view marker = "bezpost-label ";

/// What stands on the first line after `%&`.
std::string format_asked_for(std::span<const TexBlock> blocks) {
  const std::string_view first = blocks.front().verbatim ? blocks.front().trimmed() : "";
  std::string format;
  if (first.starts_with("%&")) std::istringstream(std::string(first.substr(2))) >> format;
  return format;
}

bool is_latex_source(std::span<const TexBlock> blocks) {
  return std::any_of(blocks.begin(), blocks.end(), [](const TexBlock& block) {
    const std::size_t at = block.text.find("\\documentclass");
    return block.verbatim && at != std::string::npos &&
           block.text.find('%', block.text.rfind('\n', at) + 1) > at;
  });
}

/// A label goes into a box, behind a special that tells its number, its place and its size.
std::string document_for(std::span<const TexBlock> blocks) {
  std::string text = "\\relax\n";  // So that TeX itself obeys no `%&`.
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if (blocks[i].verbatim) {
      text.append(blocks[i].trimmed()).push_back('\n');
      continue;
    }
    const std::string name = std::string(marker) + std::to_string(i);
    text.append("\\immediate\\write-1{")
        .append(name)
        .append("}\\shipout\\hbox{\\setbox0=\\hbox{%\n");
    text.append(blocks[i].trimmed()).append("%\n}\\special{").append(name);
    text.append(" \\number\\wd0 \\space\\number\\ht0 \\space\\number\\dp0}\\box0}%\n");
    text.append("\\immediate\\write-1{").append(marker).append("done}%\n");
  }
  return text + "\\end{document}\n";
}

std::map<std::size_t, SetLabel> labels_in(std::vector<DviPage> pages) {
  constexpr double bp_per_scaled_point = bp_per_tex_point / 65536;
  std::map<std::size_t, SetLabel> labels;
  for (DviPage& page : pages) {
    for (const auto& [origin, text] : page.specials) {
      std::size_t index = 0;
      std::array<long, 3> size{};
      if (!text.starts_with(marker) || !(std::istringstream(text.substr(marker.size())) >> index >>
                                         size[0] >> size[1] >> size[2])) {
        continue;
      }
      for (DviMark& mark : page.marks) mark.at = mark.at - origin;
      const auto bp = [&](std::size_t i) {
        return static_cast<double>(size.at(i)) * bp_per_scaled_point;
      };
      labels[index] = {{bp(0), bp(1), bp(2)}, std::move(page.marks)};
      break;
    }
  }
  return labels;
}

/// TeX's first error in each label. One outside the labels is every later label's.
std::map<std::size_t, std::string> failures_in(const std::string& log,
                                               std::span<const TexBlock> blocks) {
  std::map<std::size_t, std::string> failures;
  std::size_t current = 0;
  bool inside_label = false;
  std::istringstream lines(log);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(marker)) {
      inside_label = !line.ends_with("done");
      current =
          inside_label ? std::strtoul(line.c_str() + marker.size(), nullptr, 10) : current + 1;
    } else if (line.starts_with("! ")) {
      std::string message = line.substr(2);
      // The next line shows how far TeX had read.
      if (lines.peek() != '\n' && std::getline(lines, line)) {
        message.append("\n").append(line.starts_with("l.") ? line.substr(line.find(' ') + 1)
                                                           : line);
      }
      if (inside_label) failures.emplace(current, message);
      for (std::size_t i = current; !inside_label && i < blocks.size(); ++i) {
        failures.emplace(i, "in `verbatimtex`: " + message);
      }
    }
  }
  return failures;
}

std::vector<std::string> local_files_in(const std::string& recording) {
  const std::string start = "INPUT " + resolved(".").string() + '/';
  std::vector<std::string> files;
  std::istringstream lines(recording);
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("INPUT /")) continue;
    const bool is_installed = line.find("/texmf") != std::string::npos && !line.starts_with(start);
    line.erase(0, 6);
    if (!is_installed && std::find(files.begin(), files.end(), line) == files.end())
      files.push_back(line);
  }
  return files;
}

/// TeX runs elsewhere, so the folders that were relative to ours become absolute.
std::string search_path(const char* variable) {
  std::string path = resolved(".").string() + ':';
  for (const fs::path& folder : folders_in(variable))
    path += (folder.is_absolute() ? folder : resolved(".") / folder).string() + ':';
  return path;
}

}  // namespace

std::optional<std::vector<std::string>> choose_tex(const TextOptions& options,
                                                   std::span<const TexBlock> blocks) {
  if (options.restricted || options.tex_command == "builtin") return std::nullopt;
  std::vector<std::string> command;
  std::istringstream words(options.tex_command);
  for (std::string word; words >> word;) command.push_back(word);
  const bool is_named = !command.empty();

  if (!is_named || command.front() == "tex" || command.front() == "etex") {
    constexpr std::array known{"tex", "etex", "pdftex", "latex", "pdflatex", "amstex", "eplain"};
    std::string format = format_asked_for(blocks);
    if (format == "plain") format = "tex";
    if (!format.empty() && std::find(known.begin(), known.end(), format) == known.end()) {
      throw Error("`%&" + format + "` names no TeX format that a script may choose",
                  "choose it with -tex instead");
    }
    if (!is_named)
      command.emplace_back(is_latex_source(blocks) ? "latex"
                           : find_program("etex")  ? "etex"
                                                   : "tex");
    if (!format.empty()) command.front() = format;
  }
  const auto program = find_program(command.front());
  if (!program && is_named)
    throw Error("cannot find the TeX program `" + command.front() + '`', "-tex=builtin needs none");
  if (!program) return std::nullopt;
  const std::string name = program->filename().string();
  if (name.starts_with("pdf") || name.starts_with("lua"))
    command.emplace_back("-output-format=dvi");
  command.front() = program->string();
  return command;
}

TexOutcome run_tex(const std::vector<std::string>& command, std::span<const TexBlock> blocks,
                   const TextOptions& options, DviFonts& fonts) {
  const TemporaryFolder folder;
  const auto result_file = [&](const char* name) {
    return read_file(folder.path() / name).value_or("");
  };
  AtomicFile source(folder.path() / "bezpost-labels.tex", "the labels for TeX");
  source.write(document_for(blocks));
  source.commit();

  Process process{command,
                  folder.path(),
                  {{"TEXINPUTS", ".:" + search_path("TEXINPUTS")},
                   {"TFMFONTS", search_path("TFMFONTS")},
                   {"openout_any", "p"},
                   {"max_print_line", "1000"}},
                  folder.path() / "terminal"};
  process.arguments.insert(process.arguments.end(),
                           {"-no-shell-escape", "-no-file-line-error", "-interaction=nonstopmode",
                            "-recorder", "bezpost-labels.tex"});
  run_process(process, options.keep_running);

  TexOutcome outcome;
  if (const std::string dvi = result_file("bezpost-labels.dvi"); !dvi.empty())
    outcome.labels = labels_in(read_dvi(dvi, fonts));
  outcome.failures = failures_in(result_file("bezpost-labels.log"), blocks);
  outcome.local_files = local_files_in(result_file("bezpost-labels.fls"));
  std::erase_if(outcome.local_files,
                [&](const std::string& file) { return file.starts_with(folder.path().string()); });
  std::erase_if(outcome.labels,
                [&](const auto& label) { return outcome.failures.contains(label.first); });

  const std::string cause =
      outcome.failures.empty()
          ? "it made no page of it\n" + result_file("terminal").substr(0, 500)
          : "it stopped at an earlier error: " + outcome.failures.begin()->second;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if (!outcome.labels.contains(i)) outcome.failures.emplace(i, cause);
  }
  return outcome;
}

}  // namespace bezpost
