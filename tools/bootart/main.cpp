#include "base/command.hpp"
#include "bootart/commands.hpp"

int main(int argc, char** argv) {
  return triptych::run_program("bootart", "Makes, shows and checks boot logos and animations", argc,
                               argv, triptych::bootart::define_commands);
}
