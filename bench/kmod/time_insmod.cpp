// usage, in the guest: time_insmod MODULE ARGUMENTS [MODULE ARGUMENTS]...
// Loads the modules, and prints the milliseconds until fblogo has its logo up.
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>

int main(int argc, char** argv) {
  const auto start = std::chrono::steady_clock::now();
  for (int word = 1; word + 1 < argc; word += 2) {
    if (syscall(SYS_finit_module, open(argv[word], O_RDONLY), argv[word + 1], 0) != 0) {
      std::perror(argv[word]);
      return 1;
    }
  }
  // This returns once all drawing is done.
  char state = 0;
  if (read(open("/sys/kernel/fblogo/state", O_RDONLY), &state, 1) != 1)
    return 1;
  const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  std::printf("%f\n", time.count());
  return 0;
}
