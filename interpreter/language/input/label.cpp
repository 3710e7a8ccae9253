#include "language/input/label.hpp"

#include <algorithm>

#include "base/scanning.hpp"
#include "base/utf8.hpp"
#include "language/input/reader.hpp"
#include "language/syntax/lexer.hpp"

namespace bezpost {

namespace {

/// Walks a text and its undecoded bytes in step. A byte that is not UTF-8 became one character.
class UndecodedCursor {
 public:
  UndecodedCursor(std::string_view text, std::string_view undecoded)
      : next_(text.data()), rest_(undecoded) {}

  /// The block of a part of the text, which lies after all earlier parts.
  TexBlock block_of(std::string_view part, bool verbatim) {
    TexBlock block{verbatim, std::string(part)};
    take_until(part.data());
    const std::string_view bytes = take_until(part.data() + part.size());
    if (bytes != part) block.undecoded = bytes;
    return block;
  }

 private:
  std::string_view take_until(const char* end) {
    const std::string_view before = rest_;
    while (next_ < end && !rest_.empty()) {
      next_ += utf8_length({next_, end});
      rest_.remove_prefix(std::max<std::size_t>(utf8_length(rest_), 1));
    }
    return before.substr(0, before.size() - rest_.size());
  }

  const char* next_;
  std::string_view rest_;
};

/// How macros/extras/textext.mp starts its labels. Those of any other string stand alone, as
/// `TEX`'s do.
constexpr std::string_view textext_comment = "%textext\n";

bool is_verbatim(const TexBlock& block) { return block.verbatim; }

}  // namespace

TexBatch find_tex_blocks(std::string_view text, std::string_view undecoded, std::size_t id) {
  TexBatch batch{id, {}, {}};
  UndecodedCursor cursor(text, undecoded);
  Lexer lexer(text);
  for (Lexeme word = lexer.next(); word.kind != Lexeme::Kind::end; word = lexer.next()) {
    const bool verbatim = word.text == "verbatimtex";
    if (word.kind != Lexeme::Kind::symbol || (!verbatim && word.text != "btex")) continue;
    const auto tex = lexer.tex_text();
    if (!tex) break;
    batch.blocks.push_back(cursor.block_of(*tex, verbatim));
    batch.offsets.push_back(tex->data() - text.data());
  }
  return batch;
}

void RunningPreamble::add(const Source& file, std::size_t offset, TexBlock block) {
  const auto is_the_same = [&](const Entry& e) { return e.file == &file && e.offset == offset; };
  if (trimmed(block.text).starts_with("\\end{document}") ||
      std::any_of(entries_.begin(), entries_.end(), is_the_same)) {
    return;
  }
  entries_.push_back({&file, offset, std::move(block)});
}

void RunningPreamble::forget(const Source& file) {
  std::erase_if(entries_, [&](const Entry& entry) { return entry.file == &file; });
}

std::vector<TexBlock> RunningPreamble::blocks() const {
  std::vector<TexBlock> blocks;
  for (const Entry& entry : entries_) {
    // A document has one class, so the file that names the latest one begins the preamble afresh.
    const bool has_class = entry.block.text.find("\\documentclass") != std::string::npos;
    if (has_class && entry.file != entries_.front().file) blocks.clear();
    blocks.push_back(entry.block);
  }
  return blocks;
}

const Token* Reader::read_tex(TexKind kind, Position position) {
  auto tex = lexer_.tex_text();
  if (!tex) {
    context_.report({position, "this TeX text has no `etex` to end it"});
    return nullptr;
  }
  const bool is_textext = file_ == nullptr && tex->starts_with(textext_comment);
  if (is_textext) tex->remove_prefix(textext_comment.size());
  const std::string_view whole = file_ != nullptr ? file_->text : string_.string();
  const std::string_view undecoded = file_ != nullptr ? file_->undecoded : std::string_view();
  const std::size_t offset = tex->data() - whole.data();
  const auto own_block = [&] {
    return UndecodedCursor(whole, undecoded).block_of(*tex, kind == TexKind::verbatim);
  };
  if (kind == TexKind::verbatim) {
    if (file_ != nullptr) context_.preamble.add(*file_, offset, own_block());
    return nullptr;
  }

  has_labels_ = true;
  if (!batch_)
    batch_ = std::make_shared<TexBatch>(find_tex_blocks(whole, undecoded, ++context_.tex_batches));
  const auto& [id, blocks, offsets] = *batch_;
  const auto found = std::lower_bound(offsets.begin(), offsets.end(), offset);
  if (!is_textext && found != offsets.end() && *found == offset) {
    return deliver(Token::Kind::label, new Label(batch_, found - offsets.begin()), position);
  }
  // This label goes alone, after the preamble so far. So does one that begins with another name for
  // `btex`, which the search has missed.
  TexBatch alone{++context_.tex_batches, {}, {}};
  if (is_textext) alone.blocks = context_.preamble.blocks();
  std::copy_if(blocks.begin(), blocks.begin() + (found - offsets.begin()),
               std::back_inserter(alone.blocks), is_verbatim);
  const std::size_t index = alone.blocks.size();
  alone.blocks.emplace_back(own_block()).from_string = is_textext;
  return deliver(Token::Kind::label, new Label(std::make_shared<TexBatch>(std::move(alone)), index),
                 position);
}

}  // namespace bezpost
