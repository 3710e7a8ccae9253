#include "bezpost/geometry/path.hpp"
