// The device's one program. The name by which it is started says which command it is.

#include <cerrno>
#include <string_view>

#include "bootanimation/command.hpp"
#include "initlogo/command.hpp"
#include "plymouth/command.hpp"
#include "splashctl/command.hpp"

int main(int argc, char** argv) {
  using namespace triptych;
  const std::string_view name = program_invocation_short_name;
  const std::vector<char*> words(argv, argv + argc);
  if (name.starts_with("initlogo"))
    return run_initlogo(words);
  if (name.starts_with("splashctl"))
    return run_splashctl(words);
  if (name.starts_with("psplash-write"))
    return run_psplash_write(words);
  if (name.starts_with("plymouth"))
    return run_plymouth(words);
  return run_bootanimation(words);
}
