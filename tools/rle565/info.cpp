#include "rle565/info.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/input.hpp"
#include "base/log.hpp"
#include "container/any_format.hpp"
#include "still/size_inference.hpp"

namespace triptych::rle565 {
namespace {

struct RunCounts {
  std::size_t runs = 0;
  std::size_t colors = 0;
};

RunCounts count_runs(ByteView records) {
  RunCounts counts;
  std::vector<bool> is_used(0x10000);
  for (std::size_t at = 0; at + 4 <= records.size(); at += 4) {
    if (read_u16(records, at) == 0)
      continue;
    ++counts.runs;
    is_used[read_u16(records, at + 2)] = true;
  }
  counts.colors = std::count(is_used.begin(), is_used.end(), true);
  return counts;
}

std::string_view format_id(LogoKind kind) {
  switch (kind) {
    case LogoKind::kBmp:
      return "bmp";
    case LogoKind::kRle565:
      return "565rle";
    case LogoKind::kRaw565:
      return "raw16";
    case LogoKind::kRaw32:
      return "raw32";
    case LogoKind::kPng:
      return "png";
    case LogoKind::kJpeg:
      return "jpeg";
    case LogoKind::kSplash:
      return "qualcomm-splash";
  }
  return "";
}

std::string as_json(const std::string& name, std::size_t bytes, const StillLogo& logo) {
  using Json = nlohmann::ordered_json;
  const bool is_sure = logo.candidates().empty();
  Json facts;
  facts["file"] = name;
  facts["format"] = format_id(logo.kind());
  facts["bytes"] = bytes;
  facts["pixels"] = logo.size().area();
  facts["width"] = is_sure ? Json(logo.size().width) : Json();
  facts["height"] = is_sure ? Json(logo.size().height) : Json();
  facts["size_inferred"] = logo.is_size_inferred();
  facts["candidates"] = Json::array();
  for (const Size size : logo.candidates())
    facts["candidates"].push_back({{"width", size.width}, {"height", size.height}});
  if (logo.kind() == LogoKind::kRle565) {
    const RunCounts counts = count_runs(logo.data());
    facts["runs"] = counts.runs;
    facts["colors"] = counts.colors;
  }
  return facts.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string size_in_words(const StillLogo& logo) {
  if (!logo.candidates().empty())
    return fmt::format("unsure: {}; give --size WxH", size_doubts(logo));
  return fmt::format("{}x{}{}", logo.size().width, logo.size().height,
                     logo.is_size_inferred() ? " (inferred from the pixels)" : "");
}

std::string as_text(const std::string& name, std::size_t bytes, const StillLogo& logo) {
  const bool is_rle = logo.kind() == LogoKind::kRle565;
  std::string text =
      fmt::format("file:    {}\nformat:  {}{}\nsize:    {}\npixels:  {}\nbytes:   {}\n",
                  printable(name), describe(logo.kind()), is_rle ? "" : ", not 565RLE",
                  size_in_words(logo), logo.size().area(), bytes);
  if (is_rle) {
    const RunCounts counts = count_runs(logo.data());
    text += fmt::format("runs:    {}\ncolours: {}\n", counts.runs, counts.colors);
  }
  return text;
}

}  // namespace

std::string size_doubts(const StillLogo& logo) {
  return fmt::format("it may be {}{}", logo.is_shapeless() ? "cut short, or else " : "",
                     list_sizes(logo.candidates()));
}

std::string info(const InfoOptions& options) {
  const std::string name = input_name(options.input);
  Bytes file = read_file(options.input);
  const std::size_t bytes = file.size();
  const Format& format = identify_any(file);
  const StillLogo logo(std::move(file), name, {.size = options.size, .format = &format});
  return (options.json ? as_json : as_text)(name, bytes, logo);
}

}  // namespace triptych::rle565
