#include "text/tex/tex_runner.hpp"

#include <algorithm>

#include "base/scanning.hpp"
#include "base/system/cache.hpp"

namespace bezpost {

namespace {

std::string whole_document(std::span<const TexBlock> blocks, bool watched) {
  // Plain TeX stops at the `\end`.
  return document_opening(blocks, watched) + document_body(blocks) + "\\end{document}\n";
}

std::string key_of(const TexCommand& command, std::string_view document) {
  RecordWriter key;
  key.text("labels").text(circumstances()).text(document);
  for (const std::string& word : command) key.text(word);
  return key.bytes();
}

bool is_label(const TexBlock& block) { return !block.verbatim; }

/// Lua can read anything, and tells nobody.
bool is_of_luatex(std::string_view log) {
  return take_line(log).find("Lua") != std::string_view::npos;
}

}  // namespace

std::optional<TexRunner::Files> TexRunner::recall_files(const std::string& key) const {
  const auto record = recall(key);
  if (!record) return std::nullopt;
  RecordReader in(*record);
  if (!Evidence::read(in).holds()) return std::nullopt;
  options_.on_reading(Footprint::read(in));
  return Files{std::string(in.text()), std::string(in.text())};
}

void TexRunner::remember_files(const std::string& key, const Files& files,
                               const TexProcess::Reading& reading) const {
  if (!reading.evidence) return;
  RecordWriter out;
  reading.evidence->write(out);
  reading.footprint.write(out);
  remember(key, out.text(files.dvi).text(files.log).bytes());
}

std::optional<TexRunner::Files> TexRunner::from_session(const TexCommand& command,
                                                        std::span<const TexBlock> blocks,
                                                        const std::string& key) {
  if (std::count_if(blocks.begin(), blocks.end(), is_label) != 1) return std::nullopt;
  // What follows a label cannot change it.
  blocks = {blocks.begin(), std::find_if(blocks.begin(), blocks.end(), is_label) + 1};
  const std::string setting = key_of(command, document_body(blocks.first(blocks.size() - 1)));
  // A session pays only if more labels follow, so the first of a setting gets none.
  if (std::exchange(last_setting_, setting) != setting) {
    session_.reset();
    return std::nullopt;
  }
  if (settings_unfit_for_sessions_.contains(setting)) return std::nullopt;

  // An error ends the session too, since nobody knows how far TeX has read.
  auto session = std::move(session_);
  if (!session) session = std::make_unique<TexSession>(command, blocks, options_.limits);
  auto dvi = session->set(blocks, fonts_);
  if (!dvi) {
    if (session->labels_set() < 2) settings_unfit_for_sessions_.insert(setting);
    return std::nullopt;
  }
  Files files{std::move(*dvi), ""};
  options_.on_reading(session->reading().footprint);
  remember_files(key, files, session->reading());
  session_ = std::move(session);
  return files;
}

TexRunner::Files TexRunner::from_own_run(const TexCommand& command,
                                         std::span<const TexBlock> blocks,
                                         const std::string& key) const {
  // A document that has once set off the alarm is spared the run that would set it off again.
  const std::string alarm_key = key + "reads the clock";
  for (bool watched = !recall(alarm_key);; watched = false) {
    TexProcess tex(command, whole_document(blocks, watched), options_.limits);
    const Process::Ending ending = tex.process().finish();
    const std::string complaints = tex.complaints();
    Files files{tex.dvi(), tex.log(), complaints + tex.process().output()};
    if (watched && files.log.find(clock_alarm) != std::string::npos) {
      remember(alarm_key, "");
      continue;
    }
    options_.on_reading(tex.reading().footprint);
    // A complaint tells of a cause that may pass, such as a full disk or a font that was not made.
    const bool is_repeatable = ending == Process::Ending::succeeded ||
                               (ending == Process::Ending::failed && complaints.empty());
    if (watched && is_repeatable && !files.dvi.empty() && !is_of_luatex(files.log))
      remember_files(key, files, tex.reading());
    return files;
  }
}

TexOutcome TexRunner::run(const TexCommand& command, std::span<const TexBlock> blocks) {
  const std::string key = key_of(command, whole_document(blocks, false));
  auto files = recall_files(key);
  if (!files) files = from_session(command, blocks, key);
  if (!files) files = from_own_run(command, blocks, key);

  TexOutcome outcome{{}, TexLog(files->log, blocks.size())};
  // LaTeX counts its pages, which no session would allow, and Lua leaves no trace.
  if (outcome.log.is_latex || is_of_luatex(files->log)) last_setting_.clear();
  if (!files->dvi.empty()) outcome.labels = labels_in(read_dvi(files->dvi, fonts_));
  auto& errors = outcome.log.errors;
  std::erase_if(outcome.labels, [&](const auto& label) { return errors.contains(label.first); });

  constexpr std::size_t most_quoted = 500;
  const TexError cause =
      errors.empty()
          ? TexError{"it made no page of it\n" + files->terminal.substr(0, most_quoted), ""}
          : TexError{"it stopped at an earlier error: " + errors.begin()->second.message,
                     errors.begin()->second.context};
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if (is_label(blocks[i]) && !outcome.labels.contains(i)) errors.emplace(i, cause);
  }
  return outcome;
}

}  // namespace bezpost
