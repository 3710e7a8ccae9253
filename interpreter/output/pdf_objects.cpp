#include "output/pdf_objects.hpp"

#include <algorithm>

#include "base/scanning.hpp"
#include "output/flate.hpp"

namespace bezpost {

namespace {

constexpr std::string_view stream_start = "\nstream\n", stream_end = "\nendstream";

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
  objects_.resize(take_number(table), {"null"});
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
    std::string_view text = after(file.substr(start, end - start), "obj\n");
    text = text.substr(0, text.rfind("\nendobj"));
    const std::size_t opening =
        text.ends_with(stream_end) ? text.find(stream_start) : std::string_view::npos;
    objects_[number] = {std::string(text.substr(0, opening))};
    if (opening == std::string_view::npos) continue;
    text.remove_suffix(stream_end.size());
    objects_[number].data = text.substr(std::min(opening + stream_start.size(), text.size()));
  }
  trailer_entries_ = after(table, "/Size");
  take_number(trailer_entries_);
}

PdfObjects::Number PdfObjects::catalog() const {
  return number_after_word(trailer_entries_, "/Root");
}

PdfObjects::Number PdfObjects::reference(Number dictionary, std::string_view key) const {
  return number_after_word(objects_.at(dictionary).dictionary, key);
}

std::vector<PdfObjects::Number> PdfObjects::references(Number dictionary,
                                                       std::string_view key) const {
  std::string_view array = after(after(objects_.at(dictionary).dictionary, key), "[");
  array = array.substr(0, array.find(']'));
  std::vector<Number> numbers;
  for (; array.find('R') != std::string_view::npos; array = after(array, "R")) {
    numbers.push_back(take_number(array));
  }
  return numbers;
}

bool PdfObjects::has(Number object, std::string_view text) const {
  return objects_.at(object).dictionary.find(text) != std::string::npos;
}

std::string_view PdfObjects::value(Number object, std::string_view key,
                                   std::string_view ends) const {
  std::string_view rest = after(objects_.at(object).dictionary, key);
  return take_until(rest, ends);
}

void PdfObjects::rewrite(Number stream,
                         const std::function<std::string(std::string_view)>& change) {
  expect(objects_.at(stream).data.has_value());
  std::string bytes = deflated(change(inflated(*objects_[stream].data)));
  replace(reference(stream, "/Length"), std::to_string(bytes.size()));
  objects_.at(stream).data = new_data_.emplace_back(std::move(bytes));
}

void PdfObjects::edit(Number object, std::string_view old, std::string_view with) {
  std::string& text = objects_.at(object).dictionary;
  if (const std::size_t at = text.find(old); at != std::string::npos)
    text.replace(at, old.size(), with);
}

void PdfObjects::add_entries(Number object, const std::string& entries) {
  edit(object, "<<", "<< " + entries);
}

void PdfObjects::replace(Number object, std::string text) {
  objects_.at(object) = {std::move(text)};
}

PdfObjects::Number PdfObjects::add(std::string text) {
  objects_.push_back({std::move(text)});
  return objects_.size() - 1;
}

PdfObjects::Number PdfObjects::add_stream(const std::string& entries, std::string bytes) {
  const Number stream = add("<< " + entries + "/Length " + std::to_string(bytes.size()) + " >>");
  objects_[stream].data = new_data_.emplace_back(std::move(bytes));
  return stream;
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
    const auto& [dictionary, data] = objects_[number];
    text.append(std::to_string(number)).append(" 0 obj\n").append(dictionary);
    if (data) text.append(stream_start).append(*data).append(stream_end);
    text.append("\nendobj\n");
    if (text.size() < enough_to_send) continue;
    sink(text);
    sent += text.size();
    text.clear();
  }
  sink(text + table + "trailer\n<< /Size " + size + std::string(trailer_entries_) + "startxref\n" +
       std::to_string(sent + text.size()) + "\n%%EOF\n");
}

}  // namespace bezpost
