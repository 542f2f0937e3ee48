#include "rle565/filter_program.hpp"

#include <algorithm>
#include <vector>

namespace triptych::rle565 {

int run_filter(const std::string& name, const std::string& summary, int argc, char** argv,
               const std::function<void(Command&)>& define) {
  std::string long_form = "--rle";
  std::vector<char*> words(argv, argv + argc);
  std::ranges::replace_if(
      words, [](std::string_view word) { return word == "-rle"; }, long_form.data());
  return run_program(name, summary, argc, words.data(), define);
}

}  // namespace triptych::rle565
