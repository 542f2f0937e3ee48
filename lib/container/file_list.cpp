#include "container/file_list.hpp"

#include <algorithm>
#include <numeric>

#include "base/error.hpp"
#include "container/stored_bmp.hpp"
#include "pixels/transform.hpp"

namespace triptych::container {

ByteView FileList::table(std::uint64_t start, std::uint64_t count, std::size_t row_size) {
  if (count > kMaxEntries)
    throw Error("{}: {} entries are past the limit of {}", name_, count, kMaxEntries);
  if (count == 0)
    fail("its table lists nothing");
  if (start + count * row_size > file_.size())
    fail("it is cut short");
  table_end_ = start + count * row_size;
  return file_.first(table_end_).subspan(start);
}

void FileList::add_file(ByteView name, std::uint64_t offset, std::uint64_t size) {
  if (size == 0)
    offset = std::min<std::uint64_t>(offset, file_.size());
  if (offset + size > file_.size())
    fail(fmt::format("it is cut short, before the end of entry {}", files_.size()));
  const File added{std::string(text_of(name).substr(0, text_of(name).find('\0'))),
                   static_cast<std::size_t>(offset), static_cast<std::size_t>(size)};
  // Two names may stand for one file.
  const auto collides = [&added](const File& other) {
    return std::max(other.offset, added.offset) < std::min(other.end(), added.end()) &&
           (other.offset != added.offset || other.size != added.size);
  };
  if (size > 0 && (offset < table_end_ || std::ranges::any_of(files_, collides)))
    fail(fmt::format("entry {} has an impossible offset", files_.size()));
  files_.push_back(added);
}

void FileList::fail(std::string_view cause) const {
  throw Error("{}: damaged {} ({}); copy it again", name_, kind_, cause);
}

std::optional<Shape> FileList::shape_of(ByteView stored, std::string_view name) const {
  return stored_bmp_shape(stored, name);
}

Image FileList::picture_in(ByteView stored, std::string_view name) const {
  return decode_stored_bmp(stored, name);
}

Bytes FileList::stored_like(ByteView older, const Image& picture, std::string_view name) const {
  return encode_stored_bmp(picture, older, name);
}

Entry FileList::inspect(std::size_t index, std::optional<Size> /*screen*/) {
  return {.shape = shape_of(stored(index), entry_name(name_, index)), .name = files_[index].name};
}

Image FileList::decode(std::size_t index, const Shape& /*shape*/) {
  return picture_in(stored(index), entry_name(name_, index));
}

bool FileList::replace(std::size_t index, const Shape& shape, Image picture,
                       std::string_view name) {
  const std::optional<Shape> older = shape_of(stored(index), entry_name(name_, index));
  if (!older || older->format != shape.format)
    throw Error("{}: the manifest says '{}', but the bootloader expects {}; change it back", name,
                shape.format, older ? "'" + older->format + "'" : "no picture there");
  const Image shown = decode(index, shape);
  if (is_opaque(shown.pixels()))
    picture = flattened(std::move(picture), 0);
  if (picture == shown)
    return false;
  Bytes bytes = stored_like(stored(index), picture, name);
  if (picture_in(bytes, name) == shown)
    return false;

  if (const std::string format = shape_of(bytes, name).value_or(*older).format;
      format != older->format)
    warnings_.push_back(fmt::format(
        "{} is stored as '{}' in place of '{}'; with at most 256 colours it would keep a palette",
        name, format, older->format));
  if (picture.width() > older->size.width || picture.height() > older->size.height)
    warnings_.push_back(larger_picture_warning(name, picture.size(), older->size));
  replaced_[index] = std::move(bytes);
  return true;
}

std::vector<FileList::File> FileList::new_places() const {
  std::vector<std::size_t> order(files_.size());
  std::iota(order.begin(), order.end(), 0);
  // Of the names for one file, those that keep it come first.
  std::ranges::stable_sort(order, {}, [this](std::size_t index) {
    return std::pair(files_[index].offset, replaced_.contains(index));
  });

  std::vector<File> places = files_;
  std::map<std::size_t, std::size_t> moved_to;
  std::size_t end = table_end_;
  for (const std::size_t index : order) {
    File& place = places[index];
    place.is_changed = replaced_.contains(index);
    if (place.is_changed)
      place.size = replaced_.at(index).size();
    if (place.size == 0)
      continue;
    std::size_t offset = end;
    if (spacing_.alignment != 0)
      offset = place.offset >= end ? place.offset : rounded_up(end, spacing_.alignment);
    place.offset = place.is_changed ? offset : moved_to.emplace(place.offset, offset).first->second;
    end = std::max(end, place.end());
    if (end > UINT32_MAX)
      throw Error("{}: the new pictures take more than the format's 4 GiB", name_);
  }
  return places;
}

/// Leaves in `result` what is neither a listed file nor in the way of one, at its old offset.
void FileList::keep_the_rest(Rebuilt& result, const std::vector<File>& places) const {
  const auto end_of = [this](const std::vector<File>& list) {
    std::size_t end = table_end_;
    for (const File& file : list)
      end = std::max(end, file.size > 0 ? file.end() : 0);
    return end;
  };
  Bytes& bytes = result.file;
  bytes.assign(file_.begin(), file_.end());
  for (const File& file : files_)
    std::fill_n(bytes.data() + file.offset, file.size, spacing_.filler);

  const ByteView trailer = file_.subspan(end_of(files_));
  if (trailer.empty())
    bytes.resize(end_of(places), spacing_.filler);
  const std::size_t unit = std::max<std::size_t>(spacing_.alignment, 1);
  const bool ends_aligned = file_.size() % unit == 0;
  bytes.resize(std::max(bytes.size(), rounded_up(end_of(places), ends_aligned ? unit : 1)),
               spacing_.filler);

  const auto covers_data = [&bytes](const File& place) {
    return !std::ranges::all_of(contents(bytes, place), is_filler);
  };
  if (std::ranges::any_of(places, covers_data))
    result.warnings.emplace_back(
        "the new pictures cover data that its table does not list; the device may need that");
  else if (!std::ranges::all_of(trailer, is_filler))
    result.warnings.emplace_back(
        "data follows its entries; if that is a signature, it no longer holds, and a locked device "
        "may refuse it");
}

Rebuilt FileList::rebuild() const {
  Rebuilt result{.warnings = warnings_};
  const std::vector<File> places = new_places();
  keep_the_rest(result, places);
  for (std::size_t index = 0; index < places.size(); ++index) {
    const ByteView bytes = places[index].is_changed ? replaced_.at(index) : stored(index);
    if (!bytes.empty())
      std::ranges::copy(bytes, &result.file[places[index].offset]);
  }
  write_table(result, places);
  return result;
}

}  // namespace triptych::container
