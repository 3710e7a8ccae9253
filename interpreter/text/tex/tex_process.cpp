#include "text/tex/tex_process.hpp"

#include <fcntl.h>

#include <array>

#include "base/error.hpp"
#include "base/scanning.hpp"
#include "text/tex/tex_log.hpp"

namespace bezpost {

namespace {

constexpr std::string_view trace_prefix = "kdebug:";

/// What follows the first `start`, up to the last `end`; empty if either is lacking.
std::string_view between(std::string_view line, std::string_view start, std::string_view end) {
  const std::size_t first = line.find(start);
  if (first == std::string_view::npos) return {};
  line.remove_prefix(first + start.size());
  const std::size_t last = line.rfind(end);
  return last == std::string_view::npos ? std::string_view() : line.substr(0, last);
}

/// The trace parts names with spaces, which a name may hold too. If one does, each run of words
/// counts as a name.
void add_names(std::string_view list, bool has_spaces, std::set<std::string>& names) {
  for (std::size_t first = 0; first < list.size();
       first = std::min(list.find(' ', first), list.size()) + 1) {
    std::size_t end = first;
    do {
      end = list.find(' ', end + 1);
      names.emplace(list.substr(first, end - first));
    } while (has_spaces && end != std::string_view::npos);
  }
}

/// Reads lines such as these, and returns false at one that it does not understand:
///   kpse_find_file: searching for a of type tex (from texmf.cnf)
///   start generic search(files=[a.tex a], must_exist=0, find_all=0, path=.:/usr/share/texmf//)
///   returning from generic search([a.tex a]) => ./a.tex
bool add_searches(std::string_view trace, Footprint& footprint) {
  bool has_spaces = false;
  bool finds_one = false;
  while (!trace.empty()) {
    std::string_view line = take_line(trace);
    const std::size_t start = line.find(trace_prefix);
    if (start == std::string_view::npos) continue;
    line.remove_prefix(start + trace_prefix.size());
    if (line.starts_with("kpse_find_file:")) {
      // A variable or a home folder in the name may bring a space with it.
      has_spaces = between(line, "searching for ", " of type ").find_first_of(" $~") !=
                   std::string_view::npos;
    } else if (line.starts_with("start ")) {
      const std::string_view names = between(line, "=", ", must_exist=");
      const std::string_view path = between(line, ", path=", ")");
      if (names.empty() || path.empty()) return false;
      std::set<std::string>& sought = footprint.names_by_search_path[std::string(path)];
      if (line.find("(files=[") == std::string_view::npos) {
        sought.emplace(names);
      } else {
        add_names(between(names, "[", "]"), has_spaces, sought);
      }
      finds_one = line.find(", find_all=0") != std::string_view::npos;
    } else if (const std::size_t arrow = line.find(") => "); line.starts_with("returning from ") &&
                                                             finds_one &&
                                                             arrow != std::string_view::npos) {
      // TeX may look at the size or the date of a file that it never opens.
      if (arrow + 5 < line.size()) footprint.add_file(line.substr(arrow + 5));
    }
  }
  return !footprint.names_by_search_path.empty();
}

/// Returns false if the recording is not of a TeX in our working folder.
bool add_inputs(std::string_view recording, Footprint& footprint) {
  const bool is_here = take_line(recording) == "PWD " + resolved(".").string();
  while (!recording.empty()) {
    const std::string_view line = take_line(recording);
    if (line.starts_with("INPUT ")) footprint.add_file(line.substr(line.find(' ') + 1));
  }
  return is_here;
}

}  // namespace

const std::string& TexProcess::GrowingFile::update(const ReadLimits& limits) {
  if (!file_) file_ = Descriptor(open(path_.c_str(), O_RDONLY | O_CLOEXEC));
  std::array<char, 1 << 15> block;
  for (ssize_t size = 0; file_ && (size = read(file_.number(), block.data(), block.size())) > 0;) {
    if (bytes_.size() + size > limits.bytes)
      throw Error("TeX has written more than the memory limit allows", "raise --max-memory");
    bytes_.append(block.data(), size);
  }
  return bytes_;
}

TexProcess::TexProcess(TexCommand command, std::string_view document, const ReadLimits& limits)
    : limits_(limits),
      program_(command.front()),
      dvi_(folder_.path() / "bezpost-labels.dvi"),
      log_(folder_.path() / "bezpost-labels.log"),
      recording_(folder_.path() / "bezpost-labels.fls"),
      trace_(folder_.path() / "bezpost-trace") {
  const std::filesystem::path source_path = folder_.path() / "bezpost-labels.tex";
  AtomicFile source(source_path, "the labels for TeX");
  source.write(document);
  source.commit();

  command.insert(
      command.end(),
      {"-no-shell-escape", "-no-file-line-error", "-interaction=nonstopmode", "-recorder",
       "-output-directory=" + folder_.path().string(), source_path.string()});
  start_ = next_tick_of_file_clock();
  process_.emplace(Process::Setup{std::move(command),
                                  {{"KPATHSEA_DEBUG", "32"},  // The bit for searches.
                                   {"MISSFONT_LOG", "0"},
                                   {"dvi_buf_size", "800"},  // See TexSession.
                                   {"max_print_line", "10000"},
                                   {"openout_any", "p"}},
                                  folder_.path() / "bezpost-trace",
                                  limits.keep_running});
}

std::string TexProcess::complaints() {
  std::string text;
  for (std::string_view rest = trace_.update(limits_); !rest.empty();) {
    const std::string_view line = take_line(rest);
    if (!line.empty() && line.find(trace_prefix) == std::string_view::npos)
      text.append(line).push_back('\n');
  }
  return text;
}

const TexProcess::Reading& TexProcess::reading() {
  const std::string& trace = trace_.update(limits_);
  const std::string& recording = recording_.update(limits_);
  const std::size_t size = trace.size() + recording.size();
  if (std::exchange(bytes_behind_reading_, size) == size) return reading_;

  Footprint footprint;
  const bool knows_searches = add_searches(trace, footprint);
  const bool knows_inputs = add_inputs(recording, footprint);
  footprint.add_file(program_);
  const auto is_ours = [&](const std::string& path) {
    return path.starts_with(folder_.path().native()) || path.starts_with("/dev/stdin");
  };
  std::erase_if(footprint.files, is_ours);
  for (auto& [path, names] : footprint.names_by_search_path) std::erase_if(names, is_ours);
  auto evidence =
      knows_searches && knows_inputs ? Evidence::gather(footprint, start_) : std::nullopt;
  return reading_ = {std::move(footprint), std::move(evidence)};
}

void TexProcess::remove_folder() {
  for (GrowingFile* file : {&dvi_, &recording_, &trace_}) file->update(limits_);
  folder_.remove();
}

}  // namespace bezpost
