// The host under `--mpost`. It speaks as mpost does, on standard output and in JOB.log, because
// editors and build tools read those lines, and it ends with mpost's exit statuses.
#pragma once

#include <map>

#include "frontends/cli/disk_host.hpp"

namespace bezpost {

class MpostHost final : public DiskHost {
 public:
  MpostHost(const CommandLine& line, Terminal& terminal);

  void print(std::string_view line) override;
  void trace(std::string_view text, bool is_online) override;
  std::vector<Warning> ship(const ShippedFigure& figure) override;
  void store_font_metrics(const std::string& name, const std::string& bytes) override;
  void set_interaction(Interaction mode) override { interaction_ = mode; }

  void begin_script(const std::string& name) override;
  int exit_status(bool met_fatal_error) const override;
  bool reads_on_after_script() const override { return interaction_ >= Interaction::scroll; }

 private:
  void present(const Diagnostic& diagnostic) override;
  void conclude() override;
  void store(const std::string& name, const std::string& text) override;

  Interaction interaction_;
  std::string log_;
  std::string script_;        ///< The file that the transcript has opened with `(`.
  std::string metrics_file_;  ///< If one was written.
  std::multimap<int, std::string> figure_files_;  ///< By number.
  std::size_t line_length_ = 0;                   ///< Of traces, once it is known.
  bool has_traced_offline_ = false;
  bool would_have_asked_ = false;  ///< mpost would have waited after an error.
};

}  // namespace bezpost
