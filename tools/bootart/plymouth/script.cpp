#include "bootart/plymouth/script.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "base/error.hpp"

namespace triptych::bootart::plymouth {
namespace {

constexpr std::size_t kMostSteps = 30'000'000;
constexpr std::size_t kMostValues = 1'000'000;
constexpr std::size_t kLongestText = 512;
constexpr int kDeepestEvaluation = 400;

bool is_true(const Value& value) {
  if (const std::string* text = std::get_if<std::string>(&value))
    return !text->empty();
  return object_in(value) != nullptr || number_in(value) != 0;
}

double truth(bool is_so) { return is_so ? 1 : 0; }

const Value* inherited(const Object* object, const std::string& key) {
  for (int generations = 0; object != nullptr && generations < 16; ++generations) {
    if (const auto found = object->members.find(key); found != object->members.end())
      return &found->second;
    object = object->parent;
  }
  return nullptr;
}

Value arithmetic(char operation, double left, double right) {
  switch (operation) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    default:
      return std::fmod(left, right);
  }
}

}  // namespace

double number_in(const Value& value) {
  const double* const number = std::get_if<double>(&value);
  return number != nullptr ? *number : 0;
}

std::string text_in(const Value& value) {
  if (const std::string* text = std::get_if<std::string>(&value))
    return *text;
  return std::holds_alternative<double>(value) ? fmt::format("{:g}", number_in(value)) : "";
}

Object* object_in(const Value& value) {
  Object* const* const object = std::get_if<Object*>(&value);
  return object != nullptr ? *object : nullptr;
}

Script::Script(std::string_view source, std::string name, Host host)
    : name_(std::move(name)),
      host_(std::move(host)),
      tree_(parse_script(source, name_)),
      globals_(&objects_.emplace_back()),
      scope_{globals_} {}

void Script::run() { execute(tree_); }

void Script::give_up(std::string_view cause) const {
  throw Error("{}: {}, so it is no plain loop over frames; record it as a video instead", name_,
              cause);
}

void Script::spend(std::size_t steps) {
  steps_ += steps;
  if (steps_ > kMostSteps)
    give_up(fmt::format("runs past the limit of {} steps", kMostSteps));
  if (values_ > kMostValues)
    give_up(fmt::format("makes more than the limit of {} values", kMostValues));
}

Object* Script::new_object(std::optional<std::size_t> handle) {
  ++values_;
  return &objects_.emplace_back(Object{.handle = handle});
}

std::vector<std::size_t> Script::live_handles() {
  std::vector<std::size_t> handles;
  std::set<const Object*> seen{nullptr, globals_};
  for (std::vector<const Object*> waiting{globals_}; !waiting.empty();) {
    const Object& object = *waiting.back();
    waiting.pop_back();
    spend(object.members.size());
    if (object.handle)
      handles.push_back(*object.handle);
    if (seen.insert(object.parent).second)
      waiting.push_back(object.parent);
    for (const auto& [key, value] : object.members)
      if (seen.insert(object_in(value)).second)
        waiting.push_back(object_in(value));
  }
  std::ranges::sort(handles);
  return handles;
}

Value Script::call(const Value& function, std::span<const Value> arguments, Object* self) {
  const Object* const callee = object_in(function);
  if (callee == nullptr || callee->function == nullptr)
    return {};
  const std::vector<Node>& parts = callee->function->children;
  Scope outer = std::exchange(scope_, {new_object(), self});
  for (std::size_t i = 0; i + 1 < parts.size(); ++i)
    member(*scope_.locals, parts[i].text) = i < arguments.size() ? arguments[i] : Value{};
  execute(parts.back());
  return std::exchange(scope_, std::move(outer)).result;
}

Script::Flow Script::execute(const Node& statement) {
  using enum Node::Kind;
  spend(1);
  if (++depth_ > kDeepestEvaluation)
    give_up("calls itself too deeply");
  const std::vector<Node>& parts = statement.children;
  Flow flow = Flow::kOn;
  if (statement.kind == kBlock) {
    for (auto part = parts.begin(); part != parts.end() && flow == Flow::kOn; ++part)
      flow = execute(*part);
  } else if (statement.kind == kIf) {
    flow = execute(parts[is_true(evaluate(parts[0])) ? 1 : 2]);
  } else if (statement.kind == kLoop) {
    flow = repeat(statement);
  } else if (statement.kind == kJump && statement.text == "return") {
    scope_.result = evaluate(parts[0]);
    flow = Flow::kReturn;
  } else if (statement.kind == kJump) {
    flow = statement.text == "break" ? Flow::kBreak : Flow::kContinue;
  } else if (statement.kind == kMember) {
    place(statement);  // "local.name;" declares it.
  } else {
    evaluate(statement);
  }
  --depth_;
  return flow;
}

Script::Flow Script::repeat(const Node& loop) {
  const std::vector<Node>& parts = loop.children;
  for (bool must_run = loop.text == "do"; must_run || is_true(evaluate(parts[0]));
       must_run = false) {
    const Flow flow = execute(parts[1]);
    if (flow == Flow::kBreak || flow == Flow::kReturn)
      return flow == Flow::kBreak ? Flow::kOn : flow;
    evaluate(parts[2]);
  }
  return Flow::kOn;
}

Value& Script::member(Object& object, const std::string& key) {
  const auto [found, is_new] = object.members.try_emplace(key);
  values_ += is_new ? 1 : 0;
  return found->second;
}

/// A name that is not yet in use becomes a local one.
Value& Script::variable(const std::string& name) {
  for (Object* const holder : {scope_.locals, scope_.self, globals_})
    if (holder != nullptr && holder->members.contains(name))
      return holder->members.at(name);
  return member(*scope_.locals, name);
}

Value& Script::place(const Node& node) {
  const bool is_scope = node.text == "global" || node.text == "local" || node.text == "this";
  if (node.kind == Node::Kind::kName && !is_scope)
    return variable(node.text);
  if (node.kind != Node::Kind::kMember) {
    nowhere_ = evaluate(node);
    return nowhere_;
  }
  if (++depth_ > kDeepestEvaluation)
    give_up("calls itself too deeply");
  Value& holder = place(node.children[0]);
  if (object_in(holder) == nullptr)
    holder = new_object();
  Object& object = *object_in(holder);
  --depth_;
  return member(object, text_in(evaluate(node.children[1])));
}

Value Script::evaluate(const Node& node) {
  using enum Node::Kind;
  spend(1);
  if (++depth_ > kDeepestEvaluation)
    give_up("calls itself too deeply");
  const std::vector<Node>& parts = node.children;
  Value value;
  if (node.kind == kNumber) {
    value = node.number;
  } else if (node.kind == kText) {
    value = node.text.substr(0, kLongestText);
  } else if (node.kind == kName && (node.text == "global" || node.text == "local")) {
    value = node.text == "global" ? globals_ : scope_.locals;
  } else if (node.kind == kName && node.text == "this") {
    value = scope_.self != nullptr ? Value(scope_.self) : Value();
  } else if (node.kind == kName) {
    value = variable(node.text);
  } else if (node.kind == kMember) {
    const Object* const object = object_in(evaluate(parts[0]));
    if (const Value* found = inherited(object, text_in(evaluate(parts[1]))))
      value = *found;
    else if (parts[0].text == "Math" && parts[1].text == "Pi")
      value = std::acos(-1.0);
  } else if (node.kind == kList || node.kind == kFunction) {
    Object* const object = new_object();
    object->function = node.kind == kFunction ? &node : nullptr;
    for (std::size_t i = 0; i < parts.size() && node.kind == kList; ++i)
      member(*object, std::to_string(i)) = evaluate(parts[i]);
    value = object;
  } else if (node.kind == kCall) {
    value = evaluate_call(node);
  } else if (node.kind == kPrefix || node.kind == kPostfix) {
    value = evaluate_unary(node);
  } else if (node.kind == kBinary || node.kind == kAssign) {
    value = evaluate_binary(node);
  }
  --depth_;
  return value;
}

Value Script::evaluate_call(const Node& node) {
  const Node& callee = node.children[0];
  Object* self = nullptr;
  Value function;
  std::string name = callee.text;
  if (callee.kind == Node::Kind::kMember) {
    self = object_in(evaluate(callee.children[0]));
    name = text_in(evaluate(callee.children[1]));
    if (const Value* found = inherited(self, name))
      function = *found;
  } else {
    function = evaluate(callee);
  }
  std::vector<Value> arguments;
  for (const Node& argument : std::span(node.children).subspan(1))
    arguments.push_back(evaluate(argument));

  if (object_in(function) != nullptr && object_in(function)->function != nullptr)
    return call(function, arguments, self);
  for (int generations = 0; self != nullptr && !self->handle; ++generations)
    self = generations < 16 ? self->parent : nullptr;
  if (callee.kind == Node::Kind::kMember && self == nullptr)
    name = callee.children[0].text + '.' + name;
  return host_(name, self, arguments);
}

Value Script::evaluate_unary(const Node& node) {
  if (node.text == "!")
    return truth(!is_true(evaluate(node.children[0])));
  const double sign = node.text[0] == '+' ? 1 : -1;
  if (node.text.size() == 1)
    return sign * number_in(evaluate(node.children[0]));
  Value& counter = place(node.children[0]);
  const double before = number_in(counter);
  counter = before + sign;
  return node.kind == Node::Kind::kPrefix ? before + sign : before;
}

Value Script::evaluate_binary(const Node& node) {
  const std::vector<Node>& parts = node.children;
  if (node.kind == Node::Kind::kAssign) {
    const Value value = evaluate(parts[1]);
    Value& target = place(parts[0]);
    target = node.text.empty() ? value : combine(node.text, target, value);
    return target;
  }
  Value left = evaluate(parts[0]);
  if (node.text == "&&" || node.text == "||")
    return is_true(left) == (node.text == "||") ? left : evaluate(parts[1]);
  return combine(node.text, left, evaluate(parts[1]));
}

Value Script::combine(const std::string& operation, const Value& left, const Value& right) {
  if (operation == "==" || operation == "!=")
    return truth((left == right) == (operation == "=="));
  if (operation == "|") {
    // An object with the members of both.
    if (object_in(left) == nullptr)
      return right;
    Object* const both = new_object();
    *both = *object_in(left);
    values_ += both->members.size();
    both->parent = object_in(right);
    return both;
  }
  if (operation[0] == '<' || operation[0] == '>') {
    const bool is_less = operation[0] == '<' ? left < right : right < left;
    return truth(left.index() == right.index() &&
                 (is_less || (operation.size() == 2 && left == right)));
  }
  if (std::holds_alternative<double>(left) && std::holds_alternative<double>(right))
    return arithmetic(operation[0], number_in(left), number_in(right));
  const bool has_text =
      std::holds_alternative<std::string>(left) || std::holds_alternative<std::string>(right);
  if (operation == "+" && has_text)
    return (text_in(left) + text_in(right)).substr(0, kLongestText);
  return {};
}

}  // namespace triptych::bootart::plymouth
