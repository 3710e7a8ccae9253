#include "language/metrics/metrics_draft.hpp"

#include <string>

#include "base/error.hpp"

namespace bezpost {

void MetricsDraft::set_role(CharCode code, CharacterMetrics::Role role, std::size_t link) {
  constexpr std::array states{"", "labelled in a `ligtable`", "in a `charlist`", "`extensible`"};
  CharacterMetrics& character = characters[code];
  if (character.role != CharacterMetrics::Role::plain) {
    throw Error("character " + std::to_string(code) + " is already " +
                    states.at(static_cast<std::size_t>(character.role)),
                "a character can have one ligature program, one larger size or one recipe");
  }
  character.role = role;
  character.link = link;
}

void MetricsDraft::skip_to(CharCode label) { unfinished_skips.emplace(label, steps.size() - 1); }

void MetricsDraft::place_label(CharCode label) {
  while (const auto skip = unfinished_skips.extract(label)) {
    const std::size_t distance = steps.size() - skip.mapped() - 1;
    if (distance >= LigatureStep::stop) {
      throw Error("the label `" + std::to_string(label) + "::` is " + std::to_string(distance) +
                  " steps after its `skipto`, but a font can skip only 127");
    }
    steps[skip.mapped()].skip = static_cast<std::uint8_t>(distance);
  }
}

}  // namespace bezpost
