#include "output/pdf_objects.hpp"

#include <algorithm>

#include "base/scanning.hpp"

namespace bezpost {

namespace {

void expect(bool holds) {
  if (!holds) {
    throw Error("this version of Cairo writes a kind of PDF that bezpost does not know",
                "please report that, and write another format meanwhile");
  }
}

std::string_view after(std::string_view text, std::string_view word) {
  const std::size_t at = text.find(word);
  expect(at != std::string_view::npos);
  return text.substr(at + word.size());
}

std::size_t take_number(std::string_view& text) {
  const auto number = parse_number<std::size_t>(take_word(text));
  expect(number.has_value());
  return *number;
}

std::size_t number_after_word(std::string_view text, std::string_view word) {
  text = after(text, word);
  return take_number(text);
}

}  // namespace

PdfObjects::PdfObjects(std::string_view file) {
  const std::size_t last_lines = file.rfind("startxref");
  expect(last_lines != std::string_view::npos);
  const std::size_t table_at = number_after_word(file.substr(last_lines), "startxref");
  expect(table_at < last_lines && file.substr(table_at).starts_with("xref\n0 "));
  std::string_view table = after(file.substr(table_at, last_lines - table_at), "xref\n0 ");

  // A row of the table is an offset, a generation, and `n` for an object that is in use.
  objects_.resize(take_number(table), {"null\n", {}});
  std::vector<std::pair<std::size_t, Number>> starts;
  for (Number number = 0; number < objects_.size(); ++number) {
    const std::size_t offset = take_number(table);
    take_number(table);
    if (table.starts_with(" n") && offset > 0) starts.emplace_back(offset, number);
    table = after(table, "\n");
  }
  std::sort(starts.begin(), starts.end());
  expect(!starts.empty() && starts.back().first < table_at);

  header_ = file.substr(0, starts.front().first);
  for (std::size_t i = 0; i < starts.size(); ++i) {
    const auto [start, number] = starts[i];
    const std::size_t end = i + 1 < starts.size() ? starts[i + 1].first : table_at;
    const std::string_view text = after(file.substr(start, end - start), "obj\n");
    objects_[number] = {{}, text.substr(0, text.rfind("endobj"))};
  }
  trailer_entries_ = after(table, "/Size");
  take_number(trailer_entries_);
}

PdfObjects::Number PdfObjects::catalog() const {
  return number_after_word(trailer_entries_, "/Root");
}

PdfObjects::Number PdfObjects::reference(Number dictionary, std::string_view key) const {
  return number_after_word(objects_.at(dictionary).old_rest, key);
}

std::vector<PdfObjects::Number> PdfObjects::references(Number dictionary,
                                                       std::string_view key) const {
  std::string_view array = after(after(objects_.at(dictionary).old_rest, key), "[");
  array = array.substr(0, array.find(']'));
  std::vector<Number> numbers;
  for (; array.find('R') != std::string_view::npos; array = after(array, "R")) {
    numbers.push_back(take_number(array));
  }
  return numbers;
}

void PdfObjects::add_entries(Number object, const std::string& entries) {
  objects_.at(object) = {"<< " + entries, after(objects_.at(object).old_rest, "<<")};
}

void PdfObjects::replace(Number object, std::string text) {
  objects_.at(object) = {std::move(text) + '\n', {}};
}

PdfObjects::Number PdfObjects::add(std::string text) {
  objects_.push_back({std::move(text) + '\n', {}});
  return objects_.size() - 1;
}

void PdfObjects::write(const ByteSink& sink) const {
  constexpr std::size_t enough_to_send = 1 << 16;
  const std::string size = std::to_string(objects_.size());
  std::string table = "xref\n0 " + size + "\n0000000000 65535 f \n";
  std::string text(header_);
  std::size_t sent = 0;
  for (Number number = 1; number < objects_.size(); ++number) {
    const std::string offset = std::to_string(sent + text.size());
    table.append(10 - offset.size(), '0').append(offset).append(" 00000 n \n");
    text.append(std::to_string(number)).append(" 0 obj\n").append(objects_[number].new_start);
    text.append(objects_[number].old_rest).append("endobj\n");
    if (text.size() < enough_to_send) continue;
    sink(text);
    sent += text.size();
    text.clear();
  }
  sink(text + table + "trailer\n<< /Size " + size + std::string(trailer_entries_) + "startxref\n" +
       std::to_string(sent + text.size()) + "\n%%EOF\n");
}

}  // namespace bezpost
