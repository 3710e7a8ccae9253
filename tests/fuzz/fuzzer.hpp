// Each fuzzer defines `consume`. It may throw Error; anything else is a finding.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/error.hpp"

void consume(std::string_view bytes);

/// Thrown for an input that ran without a fault, but is too slow to be worth mutating.
struct NotWorthKeeping {};

// NOLINTNEXTLINE(misc-definitions-in-headers): each fuzzer is one translation unit.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    consume({reinterpret_cast<const char*>(data), size});
  } catch (const bezpost::Error&) {
    return 0;
  } catch (const NotWorthKeeping&) {
    return -1;
  }
  return 0;
}
