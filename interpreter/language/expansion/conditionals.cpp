#include "language/expansion/conditionals.hpp"

#include <limits>

#include "language/expansion/expander.hpp"

namespace bezpost {

inline bool Conditionals::test() {
  expander_.advance();
  const bool truth =
      expander_.read_known(Precedence::expression, Value::Kind::boolean, "a condition").truth();
  expander_.require(Command::colon, "`:`");
  return truth;
}

void Conditionals::begin() {
  const Position start = expander_.input.position();
  const std::size_t mine = open_.size();
  open_.emplace_back().start = start;

  // Conditionals that open inside the condition may close only after its colon.
  const auto skip_to_my_next_branch = [&] {
    while (true) {
      const Branch branch = skip_branch(start);
      if (open_.size() <= mine + 1) return branch;
      if (branch == Branch::fi) open_.pop_back();
    }
  };
  const auto enter = [&](Stage stage) {
    if (mine < open_.size()) open_[mine].stage = stage;
  };

  bool testing = true;
  try {
    while (!test()) {
      testing = false;
      const Branch branch = skip_to_my_next_branch();
      if (branch == Branch::fi) return close_down_to(mine);
      testing = true;
      if (branch == Branch::otherwise) {
        expander_.advance();
        expander_.require(Command::colon, "`:`");
        return enter(Stage::last_branch);
      }
    }
    enter(Stage::branch);
  } catch (const Error& error) {
    recover(error, mine, testing);
  }
}

// After an error in a condition nobody knows which branch was meant, so all are skipped.
void Conditionals::recover(const Error& error, std::size_t mine, bool testing) {
  expander_.runtime.reporter.caught(error);
  if (testing && expander_.at(Command::fi_or_else)) expander_.input.back_up();
  if (testing && mine < open_.size()) {
    close_down_to(mine + 1);
    skip_rest();
  }
  close_down_to(mine);
}

void Conditionals::end_branch() {
  const auto branch = expander_.input.meaning().code_as<Branch>();
  const bool usual =
      !open_.empty() && (open_.back().stage == Stage::branch ||
                         (open_.back().stage == Stage::last_branch && branch == Branch::fi));
  if (!usual && !allow_unusual_end()) return;
  if (branch == Branch::fi) return open_.pop_back();
  skip_rest();
}

bool Conditionals::allow_unusual_end() {
  const Position position = expander_.input.position();
  if (open_.empty() && left_open_ > 0) {
    --left_open_;
    open_.push_back({position, Stage::branch});
    return true;
  }
  if (!open_.empty() && open_.back().stage == Stage::condition) expander_.throw_expected("`:`");
  expander_.runtime.reporter.error(
      {position, expander_.describe_token() + " has no `if` to belong to"});
  return false;
}

void Conditionals::abandon() {
  if (open_.empty()) return;
  if (expander_.input.meaning().code_as<Branch>() == Branch::fi) return open_.pop_back();
  skip_rest();
}

bool Conditionals::closes_later() {
  try {
    while (skip_branch(innermost()) != Branch::fi) continue;
    return true;
  } catch (const Error&) {
    return false;
  }
}

void Conditionals::skip_rest() {
  const Position start = open_.back().start;
  open_.pop_back();
  try {
    while (skip_branch(start) != Branch::fi) continue;
  } catch (const Error& error) {
    expander_.runtime.reporter.caught(error);
  }
}

void Conditionals::close_down_to(std::size_t depth) {
  if (depth < open_.size()) open_.erase(open_.begin() + depth, open_.end());
}

void Conditionals::leave_down_to(std::size_t depth) {
  if (depth < open_.size()) left_open_ += open_.size() - depth;
  close_down_to(depth);
}

// The first token of a skipped branch remembers how far away the branch ends. That holds for as
// long as SymbolTable::branch_epoch does, unless a text argument in between could bring an `if` or
// a `fi` of its own.
inline Branch Conditionals::skip_branch(Position start) {
  InputStack& input = expander_.input;
  const auto rest = input.rest();
  if (rest.empty() || rest.front().skip_epoch != expander_.runtime.symbols.branch_epoch()) {
    return search_branch_end(start);
  }
  input.skip(rest.front().skip_distance);
  input.next();
  return input.meaning().code_as<Branch>();
}

Branch Conditionals::search_branch_end(Position start) {
  InputStack& input = expander_.input;
  std::size_t nesting = 0;
  const auto ends_branch = [&](const Meaning& meaning) {
    if (meaning.command == Command::if_test) ++nesting;
    if (meaning.command != Command::fi_or_else) return false;
    if (nesting == 0) return true;
    if (meaning.code_as<Branch>() == Branch::fi) --nesting;
    return false;
  };

  const auto rest = input.rest();
  std::size_t distance = 0;
  for (; distance < rest.size() && rest[distance].kind != Token::Kind::text_parameter; ++distance) {
    if (rest[distance].kind != Token::Kind::symbol) continue;
    const Meaning& meaning = rest[distance].as.symbol->meaning;
    if (meaning.outer) break;
    if (!ends_branch(meaning)) continue;
    const std::uint64_t epoch = expander_.runtime.symbols.branch_epoch();
    if (epoch <= std::numeric_limits<std::uint8_t>::max() &&
        distance <= std::numeric_limits<std::uint16_t>::max()) {
      rest.front().skip_epoch = static_cast<std::uint8_t>(epoch);
      rest.front().skip_distance = static_cast<std::uint16_t>(distance);
    }
    break;
  }
  input.skip(distance);

  do {
    expander_.next_inside(start, "`fi`");
  } while (!input.at_symbol() || !ends_branch(input.meaning()));
  return input.meaning().code_as<Branch>();
}

}  // namespace bezpost
