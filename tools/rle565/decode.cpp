#include "rle565/decode.hpp"

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "codec/bmp_writer.hpp"
#include "codec/png/writer.hpp"
#include "container/any_format.hpp"
#include "rle565/info.hpp"
#include "rle565/paths.hpp"
#include "still/still_logo.hpp"

namespace triptych::rle565 {

void decode(const DecodeOptions& options) {
  check_output(options.input, options.output);
  const std::string name = input_name(options.input);
  Bytes file = read_file(options.input);
  const Format& format = identify_any(file);
  const StillLogo logo(std::move(file), name, {.size = options.size, .format = &format});
  const bool is_rle = logo.kind() == LogoKind::kRle565;
  if (!logo.candidates().empty())
    throw Error("{}: holds {} of an unsure size: {}; give --size WxH", name, describe(logo.kind()),
                size_doubts(logo));
  const Size size = logo.size();
  if (options.size && size != *options.size)
    throw Error("{}: is not 565RLE but {} of {}x{}; leave out --size", name, describe(logo.kind()),
                size.width, size.height);

  const bool wants_bmp = options.output.ends_with(".bmp") || options.output.ends_with(".BMP");
  write_file(options.output, wants_bmp ? encode_bmp(logo.to_image()) : encode_png(logo.to_image()));
  if (!is_rle)
    warn(fmt::format("{}: is not 565RLE but {}, {}x{}; decoded as such", name,
                     describe(logo.kind()), size.width, size.height));
}

}  // namespace triptych::rle565
