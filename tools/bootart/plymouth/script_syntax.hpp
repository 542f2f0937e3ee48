#pragma once

// The language of Plymouth's script themes, as a tree.

#include <string>
#include <string_view>
#include <vector>

namespace triptych::bootart::plymouth {

inline constexpr std::size_t kMaxScriptBytes = std::size_t{1} << 20;

struct Node {
  enum class Kind {
    kNumber,
    kText,
    kName,
    kMember,    ///< object, key
    kCall,      ///< function, arguments...
    kList,      ///< items...
    kFunction,  ///< parameters..., body
    kPrefix,    ///< `text` is the operator; operand
    kPostfix,   ///< likewise
    kBinary,    ///< likewise; left, right
    kAssign,    ///< `text` is the operator before the =, if any; target, value
    kBlock,     ///< statements...
    kIf,        ///< condition, then, else
    kLoop,      ///< condition, body, step. `text` is "do" if the body comes first.
    kJump,      ///< `text` is return, break or continue; value
  };

  Kind kind = Kind::kBlock;
  std::string text;
  std::vector<Node> children;
  double number = 0;
};

/// Throws Error, with the line, if it is no script.
Node parse_script(std::string_view source, std::string_view name);

}  // namespace triptych::bootart::plymouth
