#include "bootanimation/audio.hpp"

#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <optional>
#include <utility>

#include "base/error.hpp"
#include "base/log.hpp"
#include "base/output.hpp"

namespace triptych {
namespace {

/// One run of aplay. It is spawned and not forked, as after a fork each page that the drawing
/// thread writes would fault again.
class Aplay {
 public:
  explicit Aplay(ByteView wav) {
    const UniqueFd file(::memfd_create("audio.wav", MFD_CLOEXEC));
    write_all(file.get(), wav, "audio.wav");
    ::lseek(file.get(), 0, SEEK_SET);

    posix_spawn_file_actions_t streams;
    ::posix_spawn_file_actions_init(&streams);
    ::posix_spawn_file_actions_adddup2(&streams, file.get(), STDIN_FILENO);
    posix_spawnattr_t attributes;
    ::posix_spawnattr_init(&attributes);
    sigset_t none;
    ::sigemptyset(&none);
    ::posix_spawnattr_setsigmask(&attributes, &none);
    ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    std::array<const char*, 3> words{"aplay", "-q", nullptr};
    if (::posix_spawnp(&pid_, words[0], &streams, &attributes, const_cast<char**>(words.data()),
                       environ) != 0)
      pid_ = 0;
    ::posix_spawnattr_destroy(&attributes);
    ::posix_spawn_file_actions_destroy(&streams);
  }
  Aplay(const Aplay&) = delete;
  Aplay& operator=(const Aplay&) = delete;

  ~Aplay() {
    if (pid_ != 0 && ::waitpid(pid_, nullptr, WNOHANG) == 0 && ::kill(pid_, SIGKILL) == 0)
      ::waitpid(pid_, nullptr, 0);
  }

 private:
  pid_t pid_ = 0;
};

}  // namespace

Audio::~Audio() {
  if (!thread_.joinable())
    return;
  {
    const std::lock_guard lock(mutex_);
    is_ending_ = true;
  }
  changed_.notify_one();
  thread_.join();
}

void Audio::play(std::function<Bytes()> read_wav) {
  {
    const std::lock_guard lock(mutex_);
    wanted_ = std::move(read_wav);
  }
  changed_.notify_one();
  if (!thread_.joinable())
    thread_ = std::thread(&Audio::serve, this);
}

void Audio::serve() {
  std::optional<Aplay> playing;
  while (const std::function<Bytes()> read_wav = await_sound()) {
    try {
      playing.emplace(read_wav());
    } catch (const std::exception& error) {
      warn(fmt::format("{} (the sound is skipped)", error.what()));
    }
  }
}

std::function<Bytes()> Audio::await_sound() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [this] { return wanted_ || is_ending_; });
  return is_ending_ ? nullptr : std::exchange(wanted_, nullptr);
}

}  // namespace triptych
