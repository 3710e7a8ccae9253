#include "language/values/variable.hpp"

#include <algorithm>

namespace bezpost {

namespace {

constexpr std::size_t longest_searched_list = 12;
constexpr std::size_t least_dense_size = 8;

}  // namespace

Variable& Variable::suffixed_named(Name name) {
  Variable* variable = &make_root(*name.front().symbol);
  const Variable* pattern = variable;
  for (const NamePart& part : name.subspan(1)) {
    if (pattern != nullptr) pattern = pattern->pattern_below(part);
    Variable* found = variable->existing(part);
    variable = found != nullptr ? found : &variable->child(part, pattern);
  }
  return *variable;
}

bool Variable::calls_macro(Name name) {
  const Variable* pattern = root_of(*name.front().symbol);
  for (std::size_t i = 1; pattern != nullptr && !pattern->macro; ++i) {
    pattern = i < name.size() ? pattern->pattern_below(name[i]) : nullptr;
  }
  return pattern != nullptr;
}

Variable* Variable::declare(Name pattern, Type type, bool whole) {
  Variable& root = make_root(*pattern.front().symbol);
  Variable* variable = &root;
  for (const NamePart& part : pattern.subspan(1)) {
    if (variable->macro) return nullptr;
    variable = &variable->child(part, nullptr);
  }
  root.reset_matching(pattern.subspan(1), type, whole);
  variable->declared = true;
  return variable;
}

void Variable::reset_matching(Name rest, Type new_type, bool whole) {
  if (rest.empty()) {
    value.clear();
    type = new_type;
    macro = {};
    if (whole) children_.reset();
    return;
  }
  if (Variable* next = pattern_below(rest.front())) {
    next->reset_matching(rest.subspan(1), new_type, whole);
  }
  if (!children_ || !rest.front().is_collective()) return;
  for (const Ref<Variable>& element : children_->dense) {
    if (element) element->reset_matching(rest.subspan(1), new_type, whole);
  }
  if (!children_->sparse) return;
  for (const auto& [subscript, element] : *children_->sparse) {
    element->reset_matching(rest.subspan(1), new_type, whole);
  }
}

Variable* Variable::suffixed(const Symbol* symbol) const {
  if (const auto& index = children_->suffix_index) {
    const auto found = index->find(symbol);
    return found == index->end() ? nullptr : found->second;
  }
  for (const auto& [suffix, variable] : children_->suffixed) {
    if (suffix == symbol) return variable.get();
  }
  return nullptr;
}

Variable& Variable::child(const NamePart& part, const Variable* pattern) {
  if (!children_) children_ = std::make_unique<Children>();
  const auto create = [&] {
    auto variable = make<Variable>();
    if (pattern != nullptr) variable->type = pattern->type;
    return variable;
  };

  if (part.symbol == nullptr) {
    auto& slot = part.is_collective() ? children_->collective : subscript_slot(part.subscript);
    if (!slot) slot = create();
    return *slot;
  }
  if (Variable* found = suffixed(part.symbol)) return *found;
  auto& list = children_->suffixed;
  auto& index = children_->suffix_index;
  list.emplace_back(part.symbol, create());
  if (list.size() > longest_searched_list) {
    if (!index) index = std::make_unique<std::unordered_map<const Symbol*, Variable*>>();
    for (std::size_t i = index->size(); i < list.size(); ++i) {
      index->emplace(list[i].first, list[i].second.get());
    }
  }
  return *list.back().second;
}

Ref<Variable>& Variable::subscript_slot(double subscript) {
  auto& dense = children_->dense;
  auto& sparse = children_->sparse;
  // A large array doubles only when it is in use to its end, so that subscripts such as
  // 1, 2, 4, 8... cannot make it huge.
  const bool crowded = dense.size() < 1024 || dense.back() || dense[dense.size() - 2];
  const std::size_t reach = std::max(crowded ? 2 * dense.size() : dense.size(), least_dense_size);
  if (subscript >= 0 && subscript < static_cast<double>(reach)) {
    const auto index = static_cast<std::size_t>(subscript);
    if (static_cast<double>(index) == subscript) {
      if (index >= dense.size()) dense.resize(reach);
      if (!dense[index] && sparse) {
        if (auto moved = sparse->extract(subscript)) dense[index] = std::move(moved.mapped());
      }
      return dense[index];
    }
  }
  if (!sparse) sparse = std::make_unique<std::unordered_map<double, Ref<Variable>>>();
  return (*sparse)[subscript];
}

std::map<double, Variable*> Variable::subscripted() const {
  std::map<double, Variable*> all;
  for (std::size_t i = 0; i < children_->dense.size(); ++i) {
    if (children_->dense[i]) all.emplace(i, children_->dense[i].get());
  }
  if (!children_->sparse) return all;
  for (const auto& [subscript, variable] : *children_->sparse)
    all.emplace(subscript, variable.get());
  return all;
}

void Variable::visit(std::vector<NamePart>& name, const Visitor& visitor) {
  visitor(name, *this);
  if (!children_) return;
  const auto descend = [&](NamePart part, Variable& variable) {
    name.push_back(part);
    variable.visit(name, visitor);
    name.pop_back();
  };
  if (children_->collective) descend(NamePart::collective(), *children_->collective);
  for (const auto& [suffix, variable] : children_->suffixed) descend({suffix}, *variable);
  for (const auto& [subscript, variable] : subscripted()) descend({nullptr, subscript}, *variable);
}

}  // namespace bezpost
