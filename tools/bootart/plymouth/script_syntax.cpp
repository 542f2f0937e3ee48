#include "bootart/plymouth/script_syntax.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdlib>

#include "base/error.hpp"

namespace triptych::bootart::plymouth {
namespace {

using Kind = Node::Kind;

template <typename... Children>
Node node(Kind kind, std::string text, Children... children) {
  Node made{kind, std::move(text)};
  (made.children.push_back(std::move(children)), ...);
  return made;
}

class ScriptParser {
 public:
  ScriptParser(std::string_view source, std::string_view name)
      : source_(source), rest_(source), name_(name) {
    advance();
  }

  Node script() {
    Node block;
    while (!token_.empty())
      block.children.push_back(statement());
    return block;
  }

 private:
  /// Bounds the depth of the tree, and so of every recursion over it.
  class Deeper {
   public:
    explicit Deeper(ScriptParser& parser) : parser_(&parser), before_(parser.depth_) { again(); }
    Deeper(const Deeper&) = delete;
    Deeper& operator=(const Deeper&) = delete;
    ~Deeper() { parser_->depth_ = before_; }

    void again() {
      constexpr int kDeepest = 200;
      if (++parser_->depth_ > kDeepest)
        parser_->fail("it is nested too deeply");
    }

   private:
    ScriptParser* parser_;
    int before_;
  };

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error("{}: line {}: {}; mend the script", name_,
                1 + std::count(source_.data(), token_.data(), '\n'), cause);
  }

  static bool is_in_word(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
  }
  static bool is_digit(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
  }

  void skip_past(std::string_view end) {
    const std::size_t at = rest_.find(end);
    rest_.remove_prefix(at == std::string_view::npos ? rest_.size() : at + end.size());
  }

  void advance() {
    while (true) {
      rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
      if (rest_.starts_with('#') || rest_.starts_with("//"))
        skip_past("\n");
      else if (rest_.starts_with("/*"))
        skip_past("*/");
      else
        break;
    }
    token_ = rest_.substr(0, token_length());
    rest_.remove_prefix(token_.size());
  }

  std::size_t token_length() const {
    constexpr auto kPairs = std::to_array<std::string_view>(
        {"==", "!=", "<=", ">=", "&&", "||", "++", "--", "+=", "-=", "*=", "/=", "%=", "|="});
    if (is_digit(rest_, 0))
      return rest_.find_first_not_of("0123456789.");
    if (!rest_.empty() && is_in_word(rest_[0]))
      return std::ranges::find_if_not(rest_, is_in_word) - rest_.begin();
    if (!rest_.starts_with('"'))
      return std::ranges::count(kPairs, rest_.substr(0, 2)) > 0 ? 2 : 1;
    std::size_t end = 1;
    while (end < rest_.size() && rest_[end] != '"')
      end += rest_[end] == '\\' ? 2 : 1;
    return end + 1;
  }

  std::string take() {
    std::string taken(token_);
    advance();
    return taken;
  }

  bool accept(std::string_view token) {
    if (token_ != token)
      return false;
    advance();
    return true;
  }

  void expect(std::string_view token) {
    if (!accept(token))
      fail(fmt::format("'{}' is missing", token));
  }

  Node word(Kind kind) {
    if (token_.empty() || !is_in_word(token_[0]))
      fail(token_.empty() ? "it ends too soon"
                          : fmt::format("'{}' is out of place", token_.substr(0, 20)));
    return node(kind, take());
  }

  Node condition() {
    expect("(");
    Node inside = expression();
    expect(")");
    return inside;
  }

  /// An expression that may be left out, and the token after it.
  Node up_to(std::string_view end) {
    Node found = token_ == end ? Node{} : expression();
    expect(end);
    return found;
  }

  Node statement() {
    const Deeper deeper(*this);
    if (accept("{")) {
      Node block;
      while (!accept("}"))
        block.children.push_back(statement());
      return block;
    }
    if (accept("if")) {
      Node choice = node(Kind::kIf, "", condition());
      choice.children.push_back(statement());
      choice.children.push_back(accept("else") ? statement() : Node{});
      return choice;
    }
    if (token_ == "while" || token_ == "do" || token_ == "for")
      return loop(take());
    if (accept("fun")) {
      Node name = word(Kind::kName);
      return node(Kind::kAssign, "", std::move(name), function());
    }
    if (token_ == "return" || token_ == "break" || token_ == "continue") {
      std::string jump = take();
      return node(Kind::kJump, std::move(jump), up_to(";"));
    }
    return up_to(";");
  }

  Node loop(const std::string& keyword) {
    if (keyword == "while") {
      Node test = condition();
      return node(Kind::kLoop, keyword, std::move(test), statement(), Node{});
    }
    if (keyword == "do") {
      Node body = statement();
      expect("while");
      return node(Kind::kLoop, keyword, condition(), std::move(body), Node{});
    }
    expect("(");
    Node first = up_to(";");
    Node test = up_to(";");
    Node step = up_to(")");
    return node(Kind::kBlock, "", std::move(first),
                node(Kind::kLoop, keyword, std::move(test), statement(), std::move(step)));
  }

  Node function() {
    Node made{Kind::kFunction};
    expect("(");
    for (; !accept(")"); accept(","))
      made.children.push_back(word(Kind::kName));
    made.children.push_back(statement());
    return made;
  }

  Node expression() {
    const Deeper deeper(*this);
    Node target = binary(1);
    if (!token_.ends_with('=') || token_.size() > 2 || binding_of(token_) != 0)
      return target;
    std::string operation = take();
    operation.pop_back();
    return node(Kind::kAssign, std::move(operation), std::move(target), expression());
  }

  static int binding_of(std::string_view token) {
    constexpr auto kLevels = std::to_array<std::string_view>(
        {" || ", " && ", " == != ", " < <= > >= ", " + - ", " * / % ", " | "});
    const std::string spaced = fmt::format(" {} ", token);
    for (std::size_t level = 0; level < kLevels.size(); ++level)
      if (kLevels[level].find(spaced) != std::string_view::npos)
        return static_cast<int>(level) + 1;
    return 0;
  }

  Node binary(int weakest) {
    Deeper deeper(*this);
    Node left = unary();
    for (int binding = 0; (binding = binding_of(token_)) >= weakest; deeper.again()) {
      std::string operation = take();
      left = node(Kind::kBinary, std::move(operation), std::move(left), binary(binding + 1));
    }
    return left;
  }

  Node unary() {
    Deeper deeper(*this);
    if (token_ == "!" || token_ == "-" || token_ == "+" || token_ == "++" || token_ == "--") {
      std::string operation = take();
      return node(Kind::kPrefix, std::move(operation), unary());
    }
    for (Node value = primary();; deeper.again()) {
      if (accept(".")) {
        value = node(Kind::kMember, "", std::move(value), word(Kind::kText));
      } else if (accept("[")) {
        value = node(Kind::kMember, "", std::move(value), up_to("]"));
      } else if (accept("(")) {
        value = with_items(node(Kind::kCall, "", std::move(value)), ")");
      } else if (token_ == "++" || token_ == "--") {
        value = node(Kind::kPostfix, take(), std::move(value));
      } else {
        return value;
      }
    }
  }

  Node with_items(Node list, std::string_view end) {
    for (; !accept(end); accept(","))
      list.children.push_back(expression());
    return list;
  }

  Node primary() {
    if (is_digit(token_, 0))
      return {.kind = Kind::kNumber, .number = std::strtod(take().c_str(), nullptr)};
    if (token_.starts_with('"')) {
      const std::string quoted = take();
      return node(Kind::kText, quoted.substr(1, quoted.size() - 2));
    }
    if (token_ == "(")
      return condition();
    if (accept("["))
      return with_items({Kind::kList}, "]");
    return accept("fun") ? function() : word(Kind::kName);
  }

  std::string_view source_;
  std::string_view rest_;
  std::string_view name_;
  std::string_view token_;
  int depth_ = 0;
};

}  // namespace

Node parse_script(std::string_view source, std::string_view name) {
  return ScriptParser(source, name).script();
}

}  // namespace triptych::bootart::plymouth
