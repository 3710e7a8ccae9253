#include "bezpost/geometry/supervisor.hpp"

#include <utility>

namespace bezpost::geometry {
namespace {

thread_local const Supervisor* newest_supervisor = nullptr;

}  // namespace

Supervisor::Supervisor(std::function<void(std::size_t)> check)
    : check_(std::move(check)), outer_(std::exchange(newest_supervisor, this)) {}

Supervisor::~Supervisor() { newest_supervisor = outer_; }

void Supervisor::checkpoint(std::size_t bytes) {
  if (newest_supervisor != nullptr) {
    newest_supervisor->check_(bytes);
  }
}

}  // namespace bezpost::geometry
