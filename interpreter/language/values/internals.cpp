#include "language/values/internals.hpp"

namespace bezpost {

namespace {

struct BuiltIn {
  const char* name;
  double number = 0;
  const char* string = nullptr;
};

constexpr BuiltIn built_in[] = {
    // In the order of Internal.
    {"tracingtitles"},
    {"tracingequations"},
    {"tracingchoices"},
    {"tracingmacros"},
    {"tracingonline"},
    {"year"},
    {"month"},
    {"day"},
    {"time"},
    {"hour"},
    {"minute"},
    {"charcode"},
    {"prologues"},
    {"linejoin"},
    {"linecap"},
    {"miterlimit"},
    {"truecorners"},
    {"defaultcolormodel", 5},
    {"hppp", 1},
    {"vppp", 1},
    {"jobname", 0, ""},
    {"outputtemplate", 0, "%j-%c.%o"},
    {"outputfilename", 0, ""},
    {"outputformat", 0, "pdf"},
    {"numbersystem", 0, ""},
    {"outputformatoptions", 0, ""},
    {"numberprecision"},
    {"charext"},
    {"charwd"},
    {"charht"},
    {"chardp"},
    {"charic"},
    {"designsize"},
    {"fontmaking"},
    {"boundarychar", -1},
    // Kept for scripts to set and read.
    {"mpprocset"},
    {"tracingcapsules"},
    {"tracingspecs"},
    {"tracingcommands"},
    {"tracingrestores"},
    {"tracingoutput"},
    {"tracingstats"},
    {"tracinglostchars"},
    {"pausing"},
    {"showstopping"},
    {"warningcheck"},
    {"restoreclipcolor", 1},
    {"troffmode"},
    {"texscriptmode", 1},
};

}  // namespace

Internals::Internals() {
  for (const auto& [name, number, string] : built_in) {
    add(name, string != nullptr ? Value(std::string(string)) : Value(number));
  }
  initial_ = values_;
}

std::uint32_t Internals::add(std::string name, Value initial) {
  names_.push_back(std::move(name));
  values_.push_back(std::move(initial));
  return size() - 1;
}

std::optional<std::uint32_t> Internals::find(std::string_view name) const {
  for (std::uint32_t index = size(); index-- > 0;) {
    if (names_[index] == name) return index;
  }
  return std::nullopt;
}

bool Internals::is_untouched(Internal which) const {
  const auto index = static_cast<std::size_t>(which);
  return &values_[index].string() == &initial_[index].string();
}

}  // namespace bezpost
