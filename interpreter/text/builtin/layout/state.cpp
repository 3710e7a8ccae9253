#include "text/builtin/layout/state.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace bezpost::builtin {

void Job::warn(const std::string& message) {
  if (std::find(warnings.begin(), warnings.end(), message) == warnings.end())
    warnings.push_back(message);
}

void Job::step() {
  constexpr long most_steps = 200'000;
  if (++steps > most_steps) throw Error("the label is too long");
}

Nesting::Nesting(Job& job) : job_(job) {
  constexpr int deepest = 100;
  if (job.depth == deepest) throw Error("the label is nested too deeply");
  ++job.depth;
}

double TexState::quad() const {
  // In Computer Modern, it is as wide as two digits.
  return font.is_latin_modern() ? 2 * face().glyph(face().id_for('0')).advance * font.size
                                : font.size;
}

double TexState::x_height() const { return face().glyph(face().id_for('x')).height * font.size; }

}  // namespace bezpost::builtin
