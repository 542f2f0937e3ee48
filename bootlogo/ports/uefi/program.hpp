#pragma once

#include "file.hpp"

namespace triptych::uefi {

/// A kernel or another loader. The firmware loads it, and so Secure Boot checks it.
class Program : Pinned {
 public:
  /// `advice` goes in the log if it cannot be loaded.
  Program(EFI_HANDLE loader, EFI_HANDLE volume, const Path& path, std::string_view advice);
  ~Program();

  EFI_STATUS status() const { return status_; }
  bool is_loaded() const { return !EFI_ERROR(status_); }
  /// Returns when the program does.
  EFI_STATUS start(const CommandLine& arguments = {});

 private:
  EFI_HANDLE image_ = nullptr;
  EFI_STATUS status_ = EFI_OUT_OF_RESOURCES;
};

}  // namespace triptych::uefi
