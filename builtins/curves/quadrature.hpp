// Gauss's rule of five points on [0, 1]. It integrates polynomials up to degree nine exactly.
#pragma once

#include <array>

namespace bezpost::geometry {

struct GaussNode {
  double time, weight;
};

inline constexpr std::array<GaussNode, 5> gauss_rule{
    {{0.5, 0.28444444444444444444},
     {0.5 - 0.26923465505284154552, 0.23931433524968323402},
     {0.5 + 0.26923465505284154552, 0.23931433524968323402},
     {0.5 - 0.45308992296933199640, 0.11846344252809454376},
     {0.5 + 0.45308992296933199640, 0.11846344252809454376}}};

}  // namespace bezpost::geometry
