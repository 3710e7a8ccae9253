#include "frontends/search/tex_installation.hpp"

#include <unistd.h>

#include <cstdlib>
#include <mutex>

#include "base/system/evidence.hpp"
#include "base/system/process.hpp"

extern "C" {
#include <kpathsea/kpathsea.h>
}

namespace bezpost {

namespace {

/// Guards every Finder, since interpreters share them and kpathsea changes the environment.
std::mutex finder_mutex;

kpse_file_format_type format_of(TexFileKind kind) {
  switch (kind) {
    case TexFileKind::metapost: return kpse_mp_format;
    case TexFileKind::metafont: return kpse_mf_format;
    case TexFileKind::tfm: return kpse_tfm_format;
    case TexFileKind::virtual_font: return kpse_vf_format;
    case TexFileKind::font_map: return kpse_fontmap_format;
    case TexFileKind::encoding: return kpse_enc_format;
    case TexFileKind::type1: break;
  }
  return kpse_type1_format;
}

/// A search stops at the element that has the file. Nothing if the file is beneath none of them.
std::optional<std::string> path_as_far_as(const std::string& file, const std::string& search_path) {
  std::optional<std::string> part;
  for (const PathElement& element : elements_of(search_path)) {
    if (file.starts_with(element.folder + '/')) part = search_path.substr(0, element.end);
  }
  return part;
}

}  // namespace

/// The answers that hold under one key, and the kpathsea that adds to them. That keeps what it has
/// once read, so it is of no more use when the evidence fails.
class TexInstallation::Finder {
 public:
  struct Answer {
    std::string file;  ///< Empty if there is none.
    Footprint searches;
  };

  Finder(std::string key, std::string kpsewhich, std::string program_name, bool confined)
      : key_(std::move(key)),
        kpsewhich_(std::move(kpsewhich)),
        program_name_(std::move(program_name)),
        confined_(confined) {
    const auto record = recall(key_);
    if (!record) return;
    RecordReader in(*record);
    if (Evidence evidence = Evidence::read(in); evidence.holds()) evidence_ = std::move(evidence);
    if (!evidence_) return;
    configuration_ = Footprint::read(in);
    for (auto count = in.number(); count > 0; --count) {
      const auto kind = static_cast<TexFileKind>(in.number());
      const std::string name(in.text());
      answers_[{kind, name}] = in.text();
    }
  }
  Finder(const Finder&) = delete;
  ~Finder() {
    if (library_ != nullptr) kpathsea_finish(library_);
  }

  /// Answers that are not yet saved have no evidence.
  bool serves(const std::string& key) const {
    return key == key_ && !has_news_ && evidence_ && evidence_->holds();
  }

  Answer find(const std::string& name, TexFileKind kind) {
    if (const auto known = answers_.find({kind, name}); known != answers_.end()) {
      Answer answer = unpack(known->second);
      // An `ls-R` list may name a file that is gone.
      if (answer.file.empty() || access(answer.file.c_str(), R_OK) == 0) return answer;
    }
    Answer answer = ask_kpathsea(name, format_of(kind));
    RecordWriter packed;
    answer.searches.write(packed.text(answer.file));
    answers_[{kind, name}] = packed.bytes();
    has_news_ = true;
    return answer;
  }

  void save() {
    if (!std::exchange(has_news_, false)) return;
    Footprint whole = configuration_;
    for (const auto& [question, answer] : answers_) whole.add(unpack(answer).searches);
    evidence_ = Evidence::gather(whole, start_);
    if (!evidence_) return;
    RecordWriter out;
    evidence_->write(out);
    configuration_.write(out);
    out.number(answers_.size());
    for (const auto& [question, answer] : answers_)
      out.number(static_cast<unsigned>(question.first)).text(question.second).text(answer);
    remember(key_, out.bytes());
  }

 private:
  static Answer unpack(std::string_view packed) {
    RecordReader in(packed);
    return {std::string(in.text()), Footprint::read(in)};
  }

  std::string search_path(kpse_file_format_type format) {
    const char* known = library_->format_info[format].path;
    return known != nullptr ? known : kpathsea_init_format(library_, format);
  }

  void start_kpathsea() {
    library_ = kpathsea_new();
    kpathsea_set_program_name(library_, kpsewhich_.c_str(), program_name_.c_str());
    kpathsea_cnf_get(library_, "TEXMF");  // It reads its configuration and its lists here.
    configuration_.add_file(kpsewhich_);
    configuration_.names_by_search_path[search_path(kpse_cnf_format)].insert("texmf.cnf");
    for (const PathElement& tree : elements_of(search_path(kpse_db_format)))
      configuration_.names_by_search_path[tree.folder].insert({"ls-R", "aliases"});
  }

  Answer ask_kpathsea(const std::string& name, kpse_file_format_type format) {
    if (library_ == nullptr) start_kpathsea();
    const std::string path = search_path(format);
    const bool has_aliases = format == kpse_tfm_format;
    // Without `must_exist` it never runs a script to make the file.
    const std::unique_ptr<char, void (*)(void*)> found(
        has_aliases && confined_ ? kpathsea_path_search(library_, path.c_str(), name.c_str(), 0)
                                 : kpathsea_find_file(library_, name.c_str(), format, 0),
        std::free);
    if (has_aliases && !confined_)
      configuration_.names_by_search_path[search_path(kpse_fontmap_format)].insert("texfonts.map");

    Answer answer{found ? found.get() : "", {}};
    const auto searched = path_as_far_as(answer.file, path);
    if (confined_ && !searched) answer.file.clear();
    std::set<std::string>& names = answer.searches.names_by_search_path[searched.value_or(path)];
    names.insert(name);
    for (const char** suffix = library_->format_info[format].suffix;
         suffix != nullptr && *suffix != nullptr; ++suffix) {
      if (!name.ends_with(*suffix)) names.insert(name + *suffix);
    }
    if (has_aliases && found) names.insert(answer.file.substr(answer.file.rfind('/') + 1));
    return answer;
  }

  const std::string key_, kpsewhich_, program_name_;
  const bool confined_;
  const Moment start_ = file_clock();
  std::optional<Evidence> evidence_;
  Footprint configuration_;
  /// Each is unpacked only if a run asks for it.
  std::map<std::pair<TexFileKind, std::string>, std::string> answers_;
  bool has_news_ = false;
  kpathsea library_ = nullptr;
};

std::optional<std::string> TexInstallation::find(const std::string& name, TexFileKind kind,
                                                 Footprint& footprint) {
  // kpathsea would expand these to reach outside the installation.
  if (name.find_first_of(std::string_view("$~{\0", 4)) != std::string::npos) return std::nullopt;

  const std::lock_guard lock(finder_mutex);
  if (!finder_) {
    const auto kpsewhich = find_program("kpsewhich");
    if (!kpsewhich) return std::nullopt;
    RecordWriter key;
    key.text("kpathsea").text(circumstances()).text(kpsewhich->native()).text(program_name_);
    key.number(confined_ ? 1 : 0);
    // kpathsea never gives its memory back, so one serves the process for as long as it can.
    static std::shared_ptr<Finder> latest;
    if (!latest || !latest->serves(key.bytes()))
      latest = std::make_shared<Finder>(key.bytes(), *kpsewhich, program_name_, confined_);
    finder_ = latest;
  }
  Finder::Answer answer = finder_->find(name, kind);
  footprint.add(answer.searches);
  if (answer.file.empty()) return std::nullopt;
  return std::move(answer.file);
}

void TexInstallation::end_run() {
  const std::lock_guard lock(finder_mutex);
  if (finder_) std::exchange(finder_, nullptr)->save();
}

}  // namespace bezpost
