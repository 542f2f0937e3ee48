#include "splash.hpp"

#include "file.hpp"
#include "log.hpp"

namespace triptych::uefi {
namespace {

/// As in the kernel, which usually shows the same file.
constexpr std::size_t kMaxLogoSize = 64 << 20;

}  // namespace

// A frame in RAM is off screen already, so one buffer is enough and nothing is copied back.
const bootlogo_board Splash::kBoard = {
    .read = [](void* self, std::uint32_t logo, bootlogo_area* file) {
      return static_cast<Splash*>(self)->read(logo, *file);
    }};

Splash::Splash(EFI_HANDLE volume, const Settings& settings)
    : volume_(volume),
      settings_(settings),
      count_(open_displays(displays_, kMaxDisplays, settings.resolution)) {
  for (std::size_t i = 0; i < count_; ++i) {
    sequences_[i].board = &kBoard;
    sequences_[i].context = this;
    sequences_[i].screen = displays_[i].frame();
    sequences_[i].placement = settings.placement;
  }
}

void Splash::show_first_logo() {
  if (count_ == 0) {
    log_line("the firmware offers no display; booting without a logo");
    return;
  }
  if (ST->ConOut) {
    ST->ConOut->EnableCursor(ST->ConOut, FALSE);
  }
  const bootlogo_plan plan = bootlogo_mode_plan(settings_.mode);
  int error = 0;
  for (std::size_t i = 0; i < count_; ++i) {
    const int result = bootlogo_sequence_start(&sequences_[i], &plan);
    error = error ? error : result;
    if (plan.first_logo != BOOTLOGO_LOGO_FIRST && (result || !has_mode_logo_)) {
      bootlogo_sequence_text(&sequences_[i], bootlogo_mode_name(settings_.mode));
    }
    // With no logo of ours, the firmware's is better than an empty screen.
    if (result == 0 || settings_.mode != BOOTLOGO_MODE_NORMAL) {
      present(i);
    }
  }
  if (error != BOOTLOGO_ERR_NO_LOGO || !settings_.logo.view().empty()) {
    report(error, has_mode_logo_ ? plan.first_logo : std::uint32_t{BOOTLOGO_LOGO_FIRST});
  }
}

bool Splash::show_second_logo() {
  int error = 0;
  for (std::size_t i = 0; i < count_; ++i) {
    const int result = bootlogo_sequence_next(&sequences_[i]);
    error = error ? error : result;
    if (result == 0) {
      present(i);
    }
  }
  const std::string_view path = settings_.logo2.view();
  const bool asked_for =
      settings_.mode == BOOTLOGO_MODE_NORMAL && !path.empty() && path != Settings().logo2.view();
  if (error != BOOTLOGO_ERR_NO_LOGO || asked_for) {
    report(error, BOOTLOGO_LOGO_SECOND);
  }
  return count_ != 0 && error == 0;
}

void Splash::present(std::size_t display) {
  displays_[display].present();
  picture_ = &displays_[0].frame();
}

Path Splash::path_of(std::uint32_t logo) const {
  if (logo == BOOTLOGO_LOGO_FIRST || logo == BOOTLOGO_LOGO_SECOND) {
    return logo == BOOTLOGO_LOGO_FIRST ? settings_.logo : settings_.logo2;
  }
  return Path(bootlogo_mode_name(settings_.mode)) << ".bmp";
}

int Splash::read(std::uint32_t logo, bootlogo_area& file) {
  const File source(volume_, path_of(logo));
  if (source.status() == EFI_NOT_FOUND) {
    return BOOTLOGO_ERR_NO_LOGO;
  }
  has_mode_logo_ |= logo > BOOTLOGO_LOGO_SECOND;
  const EFI_STATUS status = source.load(file_, kMaxLogoSize);
  if (EFI_ERROR(status)) {
    read_status_ = status;
    return status == EFI_BAD_BUFFER_SIZE ? BOOTLOGO_ERR_STAGING : BOOTLOGO_ERR_READ;
  }
  file = {file_.get(), source.size()};
  return 0;
}

void Splash::report(int error, std::uint32_t logo) const {
  const Path path = path_of(logo);
  if (error == BOOTLOGO_ERR_NO_LOGO) {
    log_problem(path.view(), "no such file", "copy it to the loader's volume");
  } else if (error == BOOTLOGO_ERR_STAGING) {
    log_problem(path.view(), "over the limit of 64 MiB", "use a smaller picture");
  } else if (error == BOOTLOGO_ERR_READ) {
    log_problem(path.view(), status_text(read_status_).view(), "check the loader's volume");
  } else if (error) {
    log_problem(path.view(), bootlogo_strerror(error), "run bootart check on it");
  }
}

}  // namespace triptych::uefi
