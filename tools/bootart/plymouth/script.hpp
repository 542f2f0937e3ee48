#pragma once

// Runs a theme's script. It can reach nothing but the functions that its host gives it, and its
// steps, memory and depth are bounded.

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "bootart/plymouth/script_syntax.hpp"

namespace triptych::bootart::plymouth {

struct Object;
using Value = std::variant<std::monostate, double, std::string, Object*>;

struct Object {
  std::map<std::string, Value> members;
  const Node* function = nullptr;
  /// Where the script does not define a member, it is looked for here.
  Object* parent = nullptr;
  /// The host's number for what this stands for, such as a picture.
  std::optional<std::size_t> handle;
};

/// 0 for anything but a number.
double number_in(const Value& value);
std::string text_in(const Value& value);
/// Null for anything but an object.
Object* object_in(const Value& value);

class Script {
 public:
  /// Serves each call of a function that the script does not define. For `a.b(c)`, `name` is "a.b"
  /// if `a` is no object of the host's, and else "b" with `self` set.
  using Host =
      std::function<Value(const std::string& name, const Object* self, std::span<const Value>)>;

  Script(std::string_view source, std::string name, Host host);

  void run();
  /// Does nothing if it is no function.
  Value call(const Value& function, std::span<const Value> arguments = {}, Object* self = nullptr);

  Object* new_object(std::optional<std::size_t> handle = {});
  /// Of the host's objects that a variable still leads to, in rising order.
  std::vector<std::size_t> live_handles();
  /// Counts work against the limit.
  void spend(std::size_t steps);

 private:
  enum class Flow { kOn, kBreak, kContinue, kReturn };
  struct Scope {
    Object* locals = nullptr;
    Object* self = nullptr;
    Value result;
  };

  Flow execute(const Node& statement);
  Flow repeat(const Node& loop);
  Value evaluate(const Node& node);
  Value evaluate_call(const Node& node);
  Value evaluate_unary(const Node& node);
  Value evaluate_binary(const Node& node);
  Value combine(const std::string& operation, const Value& left, const Value& right);
  Value& variable(const std::string& name);
  Value& place(const Node& node);
  Value& member(Object& object, const std::string& key);
  [[noreturn]] void give_up(std::string_view cause) const;

  std::string name_;
  Host host_;
  Node tree_;
  std::deque<Object> objects_;
  Object* globals_;
  Scope scope_;
  /// Where an assignment to something that is no variable goes.
  Value nowhere_;
  std::size_t steps_ = 0;
  std::size_t values_ = 0;
  int depth_ = 0;
};

}  // namespace triptych::bootart::plymouth
