#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace triptych {

/// Something odd in a bootanimation.zip, which we play all the same.
struct Quirk {
  enum class Kind {
    kDeflatedEntry,     ///< one for each compressed frame, trim.txt, audio.wav or font
    kExtraFolder,       ///< `entry` is the folder that holds everything
    kJunkFile,          ///< .DS_Store, Thumbs.db, __MACOSX and the like: one for each
    kNoFinalNewline,    ///< the last line means something, and Android drops it
    kByteOrderMark,     ///< in UTF-8
    kUtf16,             ///< with or without a mark
    kLeadingSpace,      ///< one for each line
    kSkippedLine,       ///< neither blank, a comment, nor anything that we know
    kBadField,          ///< a field that was left at its default, or read as something else
    kEmptyPart,         ///< a part whose folder is missing or holds no frame
    kBadTrim,           ///< from this line of trim.txt on, frames are untrimmed
    kMissingSystem,     ///< $SYSTEM names a zip that is missing or unusable
    kForeignSeparator,  ///< lines that end in CR alone, or paths written with '\', "./" or "x/"
    kVendorHeader,      ///< OPPO's "g WIDTH HEIGHT X Y FPS"
  };

  Kind kind;
  std::string entry;        ///< the name in the zip
  int line = 0;             ///< from 1, or 0 where it is not about a line
  std::string message;      ///< what was found, in a few words, without the name or the line
  std::string_view remedy;  ///< where it differs among quirks of one kind
};

using Quirks = std::vector<Quirk>;

}  // namespace triptych
