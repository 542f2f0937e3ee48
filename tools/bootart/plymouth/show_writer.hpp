#pragma once

#include "bootart/plymouth/import.hpp"
#include "bootart/plymouth/theme.hpp"

namespace triptych::bootart::plymouth {

/// Draws a show, which is laid out for `screen`, from the pictures in `folder`.
Bytes zip_of_show(const Show& show, const std::string& folder, Size screen,
                  const ThemeOptions& options, const std::string& name);

}  // namespace triptych::bootart::plymouth
