// Unpacking a container into a folder, and packing the folder again.

#include <filesystem>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "base/output_folder.hpp"
#include "codec/deflate.hpp"
#include "codec/picture.hpp"
#include "codec/png/writer.hpp"
#include "container/container.hpp"
#include "container/manifest.hpp"
#include "pixels/transform.hpp"
#include "pixels/visibility.hpp"
#include "still/size_inference.hpp"

namespace triptych {
namespace {

namespace fs = std::filesystem;
using container::Manifest;
using container::ManifestPicture;
using container::Partition;

constexpr const char* kManifestName = "manifest.json";
constexpr const char* kOriginalName = "original.bin";

std::string picture_file_name(std::size_t index) { return fmt::format("{:03}.png", index); }

bool is_same_file(const fs::path& a, const fs::path& b) {
  std::error_code missing;
  return fs::equivalent(a, b, missing);
}

Manifest read_manifest(const fs::path& dir) {
  const std::string path = dir / kManifestName;
  return container::parse_manifest(read_file(path, container::kMaxManifestBytes), path);
}

void report(const EntryProgress& progress, std::size_t done, std::size_t total) {
  if (progress)
    progress(static_cast<int>(done), static_cast<int>(total));
}

/// The pictures of an earlier, longer container would otherwise look like this one's.
void retire_earlier_pictures(OutputFolder& folder, const std::string& dir) {
  try {
    for (const ManifestPicture& picture : read_manifest(dir).pictures) {
      if (picture.file == picture_file_name(picture.index))
        folder.retire(picture.file);
    }
  } catch (const Error&) {
    // Nothing was unpacked here before.
  }
}

void check_input_survives(const std::string& path, const fs::path& dir, std::size_t count) {
  bool is_in_the_way = is_same_file(path, dir / kManifestName);
  for (std::size_t index = 0; index < count; ++index)
    is_in_the_way = is_in_the_way || is_same_file(path, dir / picture_file_name(index));
  if (is_in_the_way)
    throw Error("{}: unpacking would overwrite it; give another folder", path);
}

void warn_of_sizes(std::string_view name, const Manifest& manifest, std::optional<Size> screen) {
  std::vector<const ManifestPicture*> unsure;
  for (const ManifestPicture& picture : manifest.pictures) {
    if (!picture.candidates.empty())
      unsure.push_back(&picture);
  }
  if (!unsure.empty())
    warn(fmt::format(
        "{}: the size of {} is a guess ({}){}; if it looks wrong, {}", name, unsure[0]->file,
        list_sizes(unsure[0]->candidates),
        unsure.size() > 1
            ? fmt::format(", as are {} more that {} marks", unsure.size() - 1, kManifestName)
            : "",
        screen ? "set its width and height in the manifest when you replace it" : "give --size"));
  if (screen && std::ranges::none_of(manifest.pictures, [&](const ManifestPicture& picture) {
        return picture.shape.size == *screen;
      }))
    warn(fmt::format("{}: no picture is {}x{}, so --size had no effect", name, screen->width,
                     screen->height));
}

void check_output_is_no_input(const std::string& out_path, const fs::path& dir,
                              const Manifest& manifest) {
  if (out_path == "-")
    return;
  if (!manifest.source.empty() && is_same_file(out_path, dir / manifest.source))
    throw Error("{}: is the file that was unpacked, and your way back; give another name",
                out_path);
  const auto is_output = [&](const std::string& file) {
    return is_same_file(out_path, dir / file);
  };
  if (is_output(kManifestName) || is_output(manifest.original) ||
      std::ranges::any_of(manifest.pictures, is_output, &ManifestPicture::file))
    throw Error("{}: is one of the files to pack; give another name", out_path);
}

void check_matches(const Manifest& manifest, const Partition& partition, const std::string& name) {
  if (manifest.container != partition.id())
    throw Error("{}: \"container\" is '{}', but the original is a '{}'; change it back", name,
                manifest.container, partition.id());
  for (const ManifestPicture& picture : manifest.pictures) {
    if (picture.index >= partition.entry_count())
      throw Error("{}: {} has the index {}, but the container has only {} entries; remove it", name,
                  picture.file, picture.index, partition.entry_count());
  }
}

bool replace_picture(Partition& partition, const ManifestPicture& entry, const std::string& path,
                     const PackOptions& options) {
  const Size size = entry.shape.size;
  const Bytes file = read_file(path);
  bool is_drawing = false;
  Image art = decode_picture(file, path, identify_any(file), [&](Size own) {
    is_drawing = true;
    return fitted(own, size, options.fit.value_or(Fit::kContain)).size();
  });
  if (!is_opaque(art.pixels())) {
    if (partition.inspect(entry.index, size).shape &&
        art == partition.decode(entry.index, entry.shape))
      return false;
    warn_if_hidden(art, options.background.value_or(0), path);
  }
  if ((options.fit || is_drawing) && art.size() != size)
    art = on_canvas(art, size, options.fit.value_or(Fit::kCenter), options.background.value_or(0));
  else if (options.background)
    art = flattened(std::move(art), *options.background);
  return partition.replace(entry.index, entry.shape, std::move(art), path);
}

}  // namespace

int unpack_container(const std::string& path, const std::string& out_dir, std::optional<Size> size,
                     const EntryProgress& progress) {
  const std::string name = input_name(path);
  const Bytes file = read_file(path);
  const std::unique_ptr<Partition> partition = container::open_partition(file, name);
  const std::size_t count = partition->entry_count();
  check_input_survives(path, out_dir, count);

  OutputFolder folder(out_dir);
  std::error_code no_way_there;
  Manifest manifest{
      .container = std::string(partition->id()),
      .original = kOriginalName,
      .original_crc32 = crc32_of(file),
      .source =
          path == "-" ? "" : fs::relative(fs::absolute(path), fs::absolute(out_dir), no_way_there)};
  std::size_t unexplained = 0;  // A device tree, which has a name, is no surprise.
  for (std::size_t index = 0; index < count; ++index) {
    report(progress, index, count);
    container::Entry entry = partition->inspect(index, size);
    unexplained += entry.shape || !entry.name.empty() ? 0 : 1;
    if (!entry.shape)
      continue;
    folder.write(picture_file_name(index), encode_png(partition->decode(index, *entry.shape)));
    manifest.pictures.push_back(
        {index, picture_file_name(index), *entry.shape, std::move(entry.candidates), entry.name});
  }
  report(progress, count, count);

  folder.write(kOriginalName, file);
  folder.write(kManifestName, bytes_of(container::manifest_text(manifest)));
  retire_earlier_pictures(folder, out_dir);
  folder.commit();
  warn_of_sizes(name, manifest, size);
  if (unexplained > 0)
    warn(fmt::format("{}: {} of its {} entries make no picture; packing keeps them as they are",
                     name, unexplained, count));
  for (const std::string& checksum : partition->wrong_checksums())
    warn(fmt::format("{}: {} does not hold, so the file may be damaged", name, checksum));
  return static_cast<int>(manifest.pictures.size());
}

int pack_container(const std::string& dir, const std::string& out_path, const PackOptions& options,
                   const EntryProgress& progress) {
  const fs::path folder = dir;
  if (std::error_code unreadable; !fs::exists(folder / kManifestName, unreadable) && !unreadable)
    throw Error("{}: has no {}; give a folder that 'bootart unpack' made", dir, kManifestName);
  const Manifest manifest = read_manifest(folder);
  check_output_is_no_input(out_path, folder, manifest);

  const std::string original_path = folder / manifest.original;
  const Bytes original = read_file(original_path);
  if (crc32_of(original) != manifest.original_crc32)
    throw Error("{}: is not the file that was unpacked; unpack the container again", original_path);
  const std::unique_ptr<Partition> partition = container::open_partition(original, original_path);
  check_matches(manifest, *partition, folder / kManifestName);

  OutputFile output(out_path);
  int changed = 0;
  std::size_t done = 0;
  for (const ManifestPicture& picture : manifest.pictures) {
    report(progress, done++, manifest.pictures.size());
    const std::string path = folder / picture.file;
    changed += replace_picture(*partition, picture, path, options) ? 1 : 0;
  }
  report(progress, done, done);

  container::Rebuilt rebuilt = changed > 0 ? partition->rebuild() : container::Rebuilt{original};
  if (rebuilt.file.size() > original.size())
    rebuilt.warnings.push_back(fmt::format(
        "at {} bytes it is {} larger than the original; check that it fits the partition",
        rebuilt.file.size(), rebuilt.file.size() - original.size()));
  output.write(rebuilt.file);
  output.commit();
  for (const std::string& warning : rebuilt.warnings)
    warn(output.name() + ": " + warning);
  return changed;
}

}  // namespace triptych
