#include "frontends/cli/compare_report.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

namespace bezpost {

std::string native_report(std::span<const Comparison> rows) {
  if (rows.empty())
    return "--native: nothing was replaced, as the script defines no macro that has a builtin\n";
  std::string text = "--native: builtins replaced ";
  for (const Comparison& row : rows) text += (&row == rows.data() ? "" : ", ") + row.name;
  return text + '\n';
}

std::string comparison_table(std::span<const Comparison> rows) {
  std::string table;
  for (const Comparison& row : rows) {
    if (row.calls == 0) continue;
    std::array<char, 200> line{};
    std::snprintf(line.data(), line.size(), "\n%-14s %8zu %19.3g %10.3f %11.3f %8.0fx",
                  row.name.c_str(), row.calls, row.largest_difference, 1e3 * row.macro_seconds,
                  1e3 * row.native_seconds, row.macro_seconds / std::max(row.native_seconds, 1e-9));
    table += line.data();
    if (row.disagreements > 0) table += "  " + std::to_string(row.disagreements) + " disagreed";
  }
  if (table.empty()) return table;
  return "name              calls  largest difference   macro ms  builtin ms  speed-up" + table;
}

}  // namespace bezpost
