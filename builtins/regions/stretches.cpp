// A path that retraces itself n times gives n² contacts for each of its arcs, but they line up into
// a few long runs. So contacts are joined as they are found, and only finished runs are stored.
#include "regions/stretches.hpp"

#include "curves/box_tree.hpp"
#include "regions/contacts.hpp"

namespace bezpost::geometry {
namespace {

std::pair<double, double> times_at(const Hit& hit) { return {hit.a.time, hit.b.time}; }

/// Contacts that follow each other exactly. Of their ends, only the outermost and the outermost
/// anchored ones are kept, since no other can be reported.
class Chain {
 public:
  explicit Chain(const Stretch& first) : hits_{first.from, first.to} {}

  const Hit& end() const { return hits_.back(); }

  bool is_continued_by(const Stretch& next) const {
    return times_at(end()) == times_at(next.from) &&
           (hits_.front().b.time < end().b.time) == (next.from.b.time < next.to.b.time);
  }

  void extend(const Hit& hit) {
    if (!end().anchored() || (hit.anchored() && hits_.end()[-2].anchored())) {
      hits_.pop_back();
    }
    hits_.push_back(hit);
    is_run_ = true;
  }

  void store_in(std::vector<Stretch>& all) const {
    for (std::size_t i = 1; i < hits_.size(); ++i) {
      push_checked(all, {hits_[i - 1], hits_[i], is_run_});
    }
  }

 private:
  std::vector<Hit> hits_;
  bool is_run_ = false;
};

class Chains {
 public:
  /// Takes the contacts of the next arc of the first path.
  void add(const std::vector<Stretch>& contacts) {
    std::vector<std::pair<double, double>> ends;
    std::vector<Chain> grown;
    std::vector<bool> is_taken(open_.size());
    for (const Stretch& contact : contacts) {
      if (times_at(contact.from) == times_at(contact.to)) {
        continue;
      }
      ends.insert(ends.end(), {times_at(contact.from), times_at(contact.to)});
      const auto i = static_cast<std::size_t>(
          std::ranges::lower_bound(open_, times_at(contact.from), {}, end_of) - open_.begin());
      if (i < open_.size() && !is_taken[i] && open_[i].is_continued_by(contact)) {
        is_taken[i] = true;
        grown.emplace_back(open_[i]).extend(contact.to);
      } else {
        grown.emplace_back(contact);
      }
    }
    std::ranges::sort(ends);
    for (const Stretch& contact : contacts) {
      if (!std::ranges::binary_search(ends, times_at(contact.from))) {
        push_checked(finished_, contact);
      }
    }
    for (std::size_t i = 0; i < open_.size(); ++i) {
      if (!is_taken[i]) {
        open_[i].store_in(finished_);
      }
    }
    open_ = std::move(grown);
    std::ranges::sort(open_, {}, end_of);
  }

  std::vector<Stretch> finish() && {
    add({});
    return std::move(finished_);
  }

 private:
  static std::pair<double, double> end_of(const Chain& chain) { return times_at(chain.end()); }

  std::vector<Chain> open_;  ///< Those that the last arc added to, in the order of their ends.
  std::vector<Stretch> finished_;
};

Stretch in_order(const Hit& one, const Hit& other) {
  return one.a.station <= other.a.station ? Stretch{one, other} : Stretch{other, one};
}

}  // namespace

std::vector<Stretch> shared_stretches(const Track& a, const Track& b, double tolerance) {
  const bool self = &a == &b;
  const BoxTree tree(b.arcs.size(), [&](std::size_t j) { return end_box(b.arcs[j].curve); });
  Chains chains;
  std::vector<Stretch> found;
  for (std::size_t i = 0; i < a.arcs.size(); ++i) {
    const Cubic& arc = a.arcs[i].curve;
    found.clear();
    tree.search(grown(end_box(arc), tolerance), [&](std::size_t j) {
      if (self && j <= i) {
        return;
      }
      for (const auto [first, last] : contacts(arc, b.arcs[j].curve, tolerance)) {
        push_checked(found, in_order({a.stop(i, first.first), b.stop(j, first.second)},
                                     {a.stop(i, last.first), b.stop(j, last.second)}));
      }
    });
    chains.add(found);
  }
  std::vector<Stretch> all = std::move(chains).finish();
  // A meeting at the start of a cycle has contacts in both orders, so all are given in both.
  for (std::size_t i = 0, count = self ? all.size() : 0; i < count; ++i) {
    const auto [from, to, is_run] = all[i];
    push_checked(all, in_order({from.b, from.a}, {to.b, to.a}));
    all.back().is_run = is_run;
  }
  return all;
}

}  // namespace bezpost::geometry
