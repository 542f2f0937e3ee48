#include "container/manifest.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "base/limits.hpp"
#include "still/size_inference.hpp"

namespace triptych::container {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::uint64_t kManifestVersion = 1;

/// Windows saves "Unicode" as UTF-16. JSON starts with ASCII, so a zero byte gives that away.
std::optional<std::u16string> as_utf16(ByteView file) {
  if (file.size() < 2)
    return std::nullopt;
  const std::uint16_t first = read_u16(file, 0);
  const bool is_big_endian = first == 0xfffe || file[0] == 0;
  if (!is_big_endian && first != 0xfeff && file[1] != 0)
    return std::nullopt;
  std::u16string text;
  for (std::size_t at = 0; at + 2 <= file.size(); at += 2)
    text.push_back(is_big_endian ? file[at] << 8 | file[at + 1] : read_u16(file, at));
  return text;
}

Json parse_json(ByteView file, std::string_view name) {
  std::vector<std::set<std::string>> open_objects;
  const auto check = [&](int depth, Json::parse_event_t event, Json& value) {
    constexpr int kDeepest = 16;
    constexpr std::size_t kMostKeys = 100;
    if (depth > kDeepest || (!open_objects.empty() && open_objects.back().size() > kMostKeys))
      throw Error("{}: is JSON, but nothing like a manifest; unpack the container again", name);
    if (event == Json::parse_event_t::object_start)
      open_objects.emplace_back();
    else if (event == Json::parse_event_t::object_end)
      open_objects.pop_back();
    else if (event == Json::parse_event_t::key &&
             !open_objects.back().insert(value.get<std::string>()).second)
      throw Error("{}: \"{}\" is given twice; remove one", name, value.get<std::string>());
    return true;
  };
  try {
    if (const std::optional<std::u16string> wide = as_utf16(file))
      return Json::parse(*wide, check, true, true);
    return Json::parse(text_of(file), check, true, true);
  } catch (const Json::exception& error) {
    constexpr std::size_t kLongestCause = 200;
    const std::string_view cause = error.what();
    throw Error("{}: not JSON ({}); mend it, or unpack the container again", name,
                cause.substr(cause.find(' ') + 1, kLongestCause));
  }
}

/// The members of one JSON object, with errors that say where it is.
class Fields {
 public:
  Fields(const Json& object, std::string place) : object_(&object), place_(std::move(place)) {}

  std::uint64_t number(const char* key, std::uint64_t highest) const {
    const Json& value = member(key);
    const double number = value.is_number() ? value.get<double>() : -1;
    if (number < 0 || number > static_cast<double>(highest) || number != std::floor(number))
      fail(key, fmt::format("must be a whole number from 0 to {}, without quotes", highest));
    return static_cast<std::uint64_t>(number);
  }

  std::string text(const char* key) const {
    if (!member(key).is_string())
      fail(key, "must be a text in quotes");
    return member(key).get<std::string>();
  }

  std::string plain_name(const char* key) const {
    std::string name = text(key);
    if (name.empty() || name == "." || name == ".." ||
        name.find_first_of(std::string_view("/\0", 2)) != std::string::npos)
      fail(key, "must be the plain name of a file in the manifest's folder");
    return name;
  }

  const Json& list(const char* key) const {
    if (!member(key).is_array())
      fail(key, "must be a list");
    return member(key);
  }

 private:
  [[noreturn]] void fail(const char* key, std::string_view cause) const {
    throw Error("{}: \"{}\" {}; mend it, or unpack the container again", place_, key, cause);
  }

  const Json& member(const char* key) const {
    if (!object_->is_object() || !object_->contains(key))
      fail(key, "is missing");
    return (*object_)[key];
  }

  const Json* object_;
  std::string place_;
};

ManifestPicture parse_picture(const Json& object, const std::string& place) {
  const Fields fields(object, place);
  const auto side = [&](const char* key) {
    return static_cast<std::int64_t>(fields.number(key, BOOTLOGO_MAX_SIDE));
  };
  return {
      .index = static_cast<std::size_t>(fields.number("index", kMaxEntries - 1)),
      .file = fields.plain_name("file"),
      .shape = {checked_picture_size(side("width"), side("height"), place), fields.text("format")}};
}

}  // namespace

std::string manifest_text(const Manifest& manifest) {
  Json pictures = Json::array();
  for (const ManifestPicture& picture : manifest.pictures) {
    Json& object = pictures.emplace_back();
    object["index"] = picture.index;
    object["file"] = picture.file;
    if (!picture.name.empty())
      object["name"] = picture.name;
    object["width"] = picture.shape.size.width;
    object["height"] = picture.shape.size.height;
    object["format"] = picture.shape.format;
    for (const Size& size : picture.candidates)
      object["candidates"].push_back(list_sizes({&size, 1}));
  }
  Json root;
  root["version"] = kManifestVersion;
  root["container"] = manifest.container;
  root["original"] = manifest.original;
  root["original_crc32"] = manifest.original_crc32;
  root["source"] = manifest.source;
  root["pictures"] = std::move(pictures);
  return root.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

Manifest parse_manifest(ByteView file, std::string_view name) {
  const Json root = parse_json(file, name);
  const Fields fields(root, std::string(name));
  if (const std::uint64_t version = fields.number("version", UINT32_MAX);
      version != kManifestVersion)
    throw Error("{}: is of version {}, and this program reads version {}; use the one that made it",
                name, version, kManifestVersion);

  Manifest manifest{
      .container = fields.text("container"),
      .original = fields.plain_name("original"),
      .original_crc32 = static_cast<std::uint32_t>(fields.number("original_crc32", UINT32_MAX)),
      .source = fields.text("source")};
  std::set<std::size_t> indices;
  for (const Json& object : fields.list("pictures")) {
    manifest.pictures.push_back(
        parse_picture(object, fmt::format("{}: pictures[{}]", name, manifest.pictures.size())));
    if (!indices.insert(manifest.pictures.back().index).second)
      throw Error("{}: two pictures have the index {}; remove one", name,
                  manifest.pictures.back().index);
  }
  return manifest;
}

}  // namespace triptych::container
