#include "frontends/search/tex_installation.hpp"

#include <unistd.h>

#include <algorithm>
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
    case TexFileKind::metapost:
    case TexFileKind::own_metapost: return kpse_mp_format;
    case TexFileKind::metafont: return kpse_mf_format;
    case TexFileKind::tfm: return kpse_tfm_format;
    case TexFileKind::virtual_font: return kpse_vf_format;
    case TexFileKind::font_map: return kpse_fontmap_format;
    case TexFileKind::encoding: return kpse_enc_format;
    case TexFileKind::type1: break;
  }
  return kpse_type1_format;
}

/// Takes over a string that kpathsea has allocated.
std::string owned(char* text) {
  const std::unique_ptr<char, void (*)(void*)> holder(text, std::free);
  return text != nullptr ? text : "";
}

std::string path_outside(const std::string& trees, const std::string& search_path) {
  std::string rest;
  std::size_t start = 0;
  for (const PathElement& element : elements_of(search_path)) {
    const auto holds_it = [&](const PathElement& tree) {
      return (element.folder + '/').starts_with(tree.folder + '/');
    };
    if (std::ranges::none_of(elements_of(trees), holds_it))
      rest.append(rest.empty() ? "" : ":").append(search_path, start, element.end - start);
    start = element.end + 1;
  }
  return rest;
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
    std::string text;  ///< For a file its path, or nothing if there is none.
    Footprint searches = {};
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
      const std::string question(in.text());
      answers_[question] = in.text();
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

  bool has_tex() const { return !kpsewhich_.empty(); }

  Answer find(const std::string& name, TexFileKind kind) {
    const std::string question = "file " + std::to_string(static_cast<int>(kind)) + ' ' + name;
    const auto ask = [&] { return search(name, kind); };
    Answer answer = answer_to(question, ask);
    // An `ls-R` list may name a file that is gone.
    if (answer.text.empty() || access(answer.text.c_str(), R_OK) == 0) return answer;
    answers_.erase(question);
    return answer_to(question, ask);
  }

  std::string expanded(const std::string& text) {
    const auto ask = [&] { return Answer{owned(kpathsea_brace_expand(library_, text.c_str()))}; };
    return answer_to("expansion " + text, ask).text;
  }

  std::string variable(const std::string& name) {
    const auto ask = [&] { return Answer{owned(kpathsea_var_value(library_, name.c_str()))}; };
    return answer_to("variable " + name, ask).text;
  }

  void save() {
    if (!std::exchange(has_news_, false)) return;
    Footprint searches;
    for (const auto& [question, answer] : answers_) searches.add(unpack(answer).searches);
    evidence_ = Evidence::gather(configuration_, start_, searches);
    if (!evidence_) return;
    RecordWriter out;
    evidence_->write(out);
    configuration_.write(out);
    out.number(answers_.size());
    for (const auto& [question, answer] : answers_) out.text(question).text(answer);
    remember(key_, out.bytes());
  }

 private:
  template <class Ask>
  Answer answer_to(const std::string& question, Ask ask) {
    if (const auto known = answers_.find(question); known != answers_.end())
      return unpack(known->second);
    if (library_ == nullptr) start_kpathsea();
    Answer answer = ask();
    RecordWriter packed;
    answer.searches.write(packed.text(answer.text));
    answers_[question] = packed.bytes();
    has_news_ = true;
    return answer;
  }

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
    // It asks where its program lies. Without TeX, any that exists will do.
    kpathsea_set_program_name(library_, has_tex() ? kpsewhich_.c_str() : "/bin/sh",
                              program_name_.c_str());
    if (!has_tex()) {
      library_->doing_cnf_init = 1;  // So it never looks for a `texmf.cnf`.
      library_->format_info[kpse_mp_format].client_path = ".";
      return;
    }
    kpathsea_cnf_get(library_, "TEXMF");  // It reads its configuration and its lists here.
    configuration_.add_file(kpsewhich_);
    configuration_.names_by_search_path[search_path(kpse_cnf_format)].insert("texmf.cnf");
    for (const PathElement& tree : elements_of(search_path(kpse_db_format)))
      configuration_.names_by_search_path[tree.folder].insert({"ls-R", "aliases"});
  }

  Answer search(const std::string& name, TexFileKind kind) {
    const kpse_file_format_type format = format_of(kind);
    std::string path = search_path(format);
    if (kind == TexFileKind::own_metapost)
      path = path_outside(expanded("$TEXMFDIST:$TEXMFMAIN:$TEXMFDEBIAN"), path);
    const bool takes_aliases = format == kpse_tfm_format && !confined_;
    if (takes_aliases)
      configuration_.names_by_search_path[search_path(kpse_fontmap_format)].insert("texfonts.map");
    // Only the first adds extensions. Without `must_exist`, neither runs a script to make the file.
    const bool is_font = format != kpse_mp_format && format != kpse_mf_format;
    Answer answer{owned(is_font && (takes_aliases || format != kpse_tfm_format)
                            ? kpathsea_find_file(library_, name.c_str(), format, 0)
                            : kpathsea_path_search(library_, path.c_str(), name.c_str(), 0))};

    const auto searched = path_as_far_as(answer.text, path);
    if (confined_ && !searched) answer.text.clear();
    std::set<std::string>& names = answer.searches.names_by_search_path[searched.value_or(path)];
    names.insert(name);
    for (const char** suffix = library_->format_info[format].suffix;
         is_font && suffix != nullptr && *suffix != nullptr; ++suffix) {
      if (!name.ends_with(*suffix)) names.insert(name + *suffix);
    }
    if (takes_aliases && !answer.text.empty())
      names.insert(answer.text.substr(answer.text.rfind('/') + 1));
    return answer;
  }

  const std::string key_, kpsewhich_, program_name_;
  const bool confined_;
  const Moment start_ = file_clock();
  std::optional<Evidence> evidence_;
  Footprint configuration_;
  /// Each is unpacked only if a run asks for it.
  std::map<std::string, std::string> answers_;
  bool has_news_ = false;
  kpathsea library_ = nullptr;
};

bool TexInstallation::looks_here_first() {
  const std::lock_guard lock(finder_mutex);
  return std::ranges::none_of(lasting_environment(), [](const std::string& variable) {
    return variable.starts_with("MPINPUTS") || variable.starts_with("MFINPUTS") ||
           variable.starts_with("TEXMFCNF") || variable.starts_with("TEXMFDOTDIR");
  });
}

TexInstallation::Finder& TexInstallation::finder() {
  if (finder_) return *finder_;
  const std::string kpsewhich = find_program("kpsewhich").value_or("");
  RecordWriter key;
  key.text("answers of kpathsea").text(circumstances()).text(kpsewhich).text(program_name_);
  key.number(confined_ ? 1 : 0);
  // kpathsea never gives its memory back, so one serves the process for as long as it can.
  static std::shared_ptr<Finder> latest;
  if (!latest || !latest->serves(key.bytes()))
    latest = std::make_shared<Finder>(key.bytes(), kpsewhich, program_name_, confined_);
  return *(finder_ = latest);
}

std::optional<std::string> TexInstallation::find(const std::string& name, TexFileKind kind,
                                                 Footprint& footprint) {
  // kpathsea would expand these in a font's name, and so reach outside the installation.
  const bool is_script = format_of(kind) == kpse_mp_format;
  if (!is_script && name.find_first_of("$~{") != std::string::npos) return std::nullopt;
  if (name.find('\0') != std::string::npos) return std::nullopt;

  const std::lock_guard lock(finder_mutex);
  if (!is_script && !finder().has_tex()) return std::nullopt;
  Finder::Answer answer = finder().find(name, kind);
  footprint.add(answer.searches);
  if (answer.text.empty()) return std::nullopt;
  return std::move(answer.text);
}

std::string TexInstallation::expanded(const std::string& name) {
  if (confined_ || (!name.starts_with('~') && name.find('$') == std::string::npos)) return name;
  const std::lock_guard lock(finder_mutex);
  return finder().expanded(name);
}

std::string TexInstallation::variable(const std::string& name) {
  const std::lock_guard lock(finder_mutex);
  return finder().variable(name);
}

void TexInstallation::end_run() {
  const std::lock_guard lock(finder_mutex);
  if (finder_) std::exchange(finder_, nullptr)->save();
}

}  // namespace bezpost
