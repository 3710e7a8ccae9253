#include "language/values/linear.hpp"

#include <algorithm>
#include <vector>

namespace bezpost {

namespace {

constexpr std::size_t usual_terms = 3;

/// The value as a form that nothing else holds.
Linear& own_form(Numbers numbers, Value& value) {
  if (value.known() || !value.object<Linear>().unique() || value.object<Linear>().independent()) {
    Value form(Value::Kind::linear, new Linear(numbers));
    form.object<Linear>().add(value, 1);
    value = std::move(form);
  }
  return value.object<Linear>();
}

}  // namespace

// Frees the forms that only this one holds in a loop, since a chain of a million equations would
// overflow the stack if each destructor called the next.
void Linear::release_terms() {
  while (!terms_.empty()) {
    const Ref<Linear> last = std::move(terms_.back().unknown);
    terms_.pop_back();
    if (!last->unique()) continue;
    for (Term& term : last->terms_) terms_.push_back(std::move(term));
    last->terms_.clear();
  }
}

void Linear::substitute_deeply() {
  struct Visit {
    Linear* form;
    std::size_t next_term;
  };
  const auto is_stale = [](const Term& term) { return term.unknown->stale(); };
  if (std::none_of(terms_.begin(), terms_.end(), is_stale)) return substitute_once();

  std::vector<Visit, RecyclingAllocator<Visit>> pending{{this, 0}};
  while (!pending.empty()) {
    auto& [form, next_term] = pending.back();
    if (next_term == form->terms_.size()) {
      form->substitute_once();
      pending.pop_back();
    } else if (Linear* inner = form->terms_[next_term++].unknown.get(); inner->stale()) {
      pending.push_back({inner, 0});
    }
  }
}

void Linear::substitute_once() {
  Terms solved;
  auto kept = terms_.begin();
  for (Term& term : terms_) {
    if (term.unknown->independent()) {
      std::swap(*kept++, term);
    } else if (term.unknown->terms_.empty()) {
      add_to_constant(term.coefficient, term.unknown->constant_);
    } else {
      solved.push_back(std::move(term));
    }
  }
  terms_.erase(kept, terms_.end());
  for (const Term& term : solved) add(*term.unknown, term.coefficient);
  finite(constant_);
}

void Linear::add(const Value& value, double factor) {
  if (value.known()) {
    add_to_constant(factor, value.number());
    finite(constant_);
  } else {
    add(value.object<Linear>(), factor);
  }
}

void Linear::add(Linear& other, double factor) {
  if (other.independent()) return add_term(other, factor);
  add_to_constant(factor, other.constant_);
  finite(constant_);
  for (const Term& term : other.terms_) add_term(*term.unknown, factor * term.coefficient);
}

void Linear::add_term(Linear& unknown, double coefficient) {
  const auto place = std::partition_point(terms_.begin(), terms_.end(), [&](const Term& term) {
    return term.unknown->serial_ > unknown.serial_;
  });
  if (place != terms_.end() && place->unknown.get() == &unknown) {
    place->coefficient = finite(numbers_.coefficient_sum(place->coefficient, coefficient));
    if (place->coefficient == 0) terms_.erase(place);
  } else if (!numbers_.is_negligible(finite(coefficient))) {
    if (place == terms_.end()) {
      terms_.reserve(usual_terms);
      terms_.push_back({Ref(&unknown), coefficient});
    } else {
      terms_.insert(place, {Ref(&unknown), coefficient});
    }
  }
}

void Linear::scale(double factor) {
  constant_ = finite(numbers_.product(constant_, factor));
  for (Term& term : terms_) term.coefficient = finite(term.coefficient * factor);
  const auto negligible = [&](const Term& term) {
    return numbers_.is_negligible(term.coefficient);
  };
  terms_.erase(std::remove_if(terms_.begin(), terms_.end(), negligible), terms_.end());
}

Ref<Linear> Linear::solve() {
  const Term& pivot = *std::max_element(terms_.begin(), terms_.end(), [](auto& a, auto& b) {
    return std::abs(a.coefficient) < std::abs(b.coefficient);
  });
  Linear& solved = *pivot.unknown;
  solved.constant_ = finite(0 - numbers_.quotient(constant_, pivot.coefficient));
  solved.serial_ = 0;
  for (const Term& term : terms_) {
    const double coefficient = -term.coefficient / pivot.coefficient;
    if (&term != &pivot && !numbers_.is_negligible(coefficient)) {
      solved.terms_.push_back({term.unknown, coefficient});
    }
  }
  return pivot.unknown;
}

void add_multiple(Numbers numbers, Value& sum, const Value& addend, double factor) {
  if (sum.known() && addend.known()) {
    sum = Value(finite(numbers.sum(sum.number(), numbers.product(factor, addend.number()))));
    return;
  }
  Linear& form = own_form(numbers, sum);
  form.add(addend, factor);
  if (form.is_constant()) sum = Value(form.constant());
}

void scale_numeric(Numbers numbers, Value& numeric, double factor) {
  if (numeric.known()) {
    numeric = Value(finite(numbers.product(numeric.number(), factor)));
    return;
  }
  Linear& form = own_form(numbers, numeric);
  form.scale(factor);
  if (form.is_constant()) numeric = Value(form.constant());
}

}  // namespace bezpost
