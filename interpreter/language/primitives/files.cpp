// Reading and writing data, a line at a time.
#include "language/evaluation/evaluator.hpp"
#include "language/primitives/tables.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

/// Plain's `EOF`.
constexpr std::string_view end_of_file{"\0", 1};

bool read_from(Runtime& runtime, Value& name) {
  if (!name.is(Kind::string)) return false;
  auto& open = runtime.ledger.files_being_read;
  auto file = open.find(name.string());
  if (file == open.end()) {
    auto text = runtime.host.read_data(name.string(), runtime.current_file());
    if (!text) return yield(name, std::string(end_of_file));
    file = open.emplace(name.string(), Ledger::DataFile{std::move(*text)}).first;
  }
  auto& [text, read] = file->second;
  if (read >= text.size()) {
    open.erase(file);
    return yield(name, std::string(end_of_file));
  }
  const std::size_t line_end = std::min(text.find('\n', read), text.size());
  const std::size_t start = std::exchange(read, line_end + 1);
  return yield(name, text.substr(start, line_end - start));
}

bool close_from(Runtime& runtime, Value& name) {
  if (!name.is(Kind::string)) return false;
  runtime.ledger.files_being_read.erase(name.string());
  name.clear();
  return true;
}

bool read_string(Runtime& runtime, Value& result) {
  auto line = runtime.host.read_terminal_line();
  if (!line) runtime.watchdog.inspect();  // A limit may be why none came.
  if (!line) runtime.reporter.abort("`readstring` has no line to read");
  return yield(result, std::move(*line));
}

void write(Evaluator& evaluator) {
  Expander& tokens = evaluator.tokens;
  const Position position = tokens.input.position();
  const Value line =
      tokens.read_next_known(Precedence::expression, Kind::string, "what is written");
  tokens.require(Command::to, "`to`");
  const Value name = tokens.read_next_known(Precedence::expression, Kind::string, "a file's name");
  try {
    if (line.string() == end_of_file) return evaluator.runtime.host.close_written(name.string());
    evaluator.runtime.host.write_line(name.string(), line.string());
  } catch (const Error& error) {
    rethrow_at(position, error);
  }
}

constexpr Primitive file_table[] = {
    row::unary("readfrom", read_from),
    row::unary("closefrom", close_from),
    row::nullary("readstring", read_string),
    row::statement("write", write),
};

}  // namespace

PrimitiveTable file_primitives() { return file_table; }

}  // namespace bezpost
