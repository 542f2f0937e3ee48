#pragma once

#include <map>
#include <string>
#include <vector>

#include "container/partition.hpp"

namespace triptych::container {

/// A partition that is a table and the files that it lists. The pictures among them are BMPs, plain
/// or gzipped, unless a vendor says otherwise. A vendor reads the table, and writes it again.
///
/// A file keeps its offset while those before it leave room, and else moves up as little as it can.
class FileList : public Partition {
 public:
  std::size_t entry_count() const final { return files_.size(); }
  Entry inspect(std::size_t index, std::optional<Size> screen) final;
  Image decode(std::size_t index, const Shape& shape) final;
  bool replace(std::size_t index, const Shape& shape, Image picture, std::string_view name) final;
  Rebuilt rebuild() const final;

 protected:
  struct File {
    std::string name;
    std::size_t offset = 0;
    std::size_t size = 0;
    bool is_changed = false;

    std::size_t end() const { return offset + size; }
  };

  struct Spacing {
    /// Files start at multiples of this. 0 is for a table with no offsets, and so with no gaps.
    std::size_t alignment = 0;
    std::uint8_t filler = 0;
  };

  /// `kind` is for errors, as in "damaged Rockchip resource.img".
  FileList(ByteView file, std::string_view name, std::string_view kind, Spacing spacing)
      : file_(file), name_(name), kind_(kind), spacing_(spacing) {}

  /// Checks that a table of `count` rows lies in the file, and gives it.
  ByteView table(std::uint64_t start, std::uint64_t count, std::size_t row_size);
  /// `name` is a field that zeros may pad.
  void add_file(ByteView name, std::uint64_t offset, std::uint64_t size);
  [[noreturn]] void fail(std::string_view cause) const;

  ByteView original() const { return file_; }
  const std::vector<File>& files() const { return files_; }
  static ByteView contents(ByteView partition, const File& file) {
    return partition.subspan(file.offset, file.size);
  }

  /// Brings the table and the checksums in `result` up to date with `files`, which are in place.
  virtual void write_table(Rebuilt& result, const std::vector<File>& files) const = 0;

  /// Nothing if the file is no picture.
  virtual std::optional<Shape> shape_of(ByteView stored, std::string_view name) const;
  virtual Image picture_in(ByteView stored, std::string_view name) const;
  /// `picture` in the form of `older`.
  virtual Bytes stored_like(ByteView older, const Image& picture, std::string_view name) const;

 private:
  ByteView stored(std::size_t index) const { return contents(file_, files_[index]); }
  std::vector<File> new_places() const;
  void keep_the_rest(Rebuilt& result, const std::vector<File>& places) const;

  ByteView file_;
  std::string name_;
  std::string_view kind_;
  Spacing spacing_;
  std::size_t table_end_ = 0;
  std::vector<File> files_;
  std::map<std::size_t, Bytes> replaced_;
  std::vector<std::string> warnings_;
};

}  // namespace triptych::container
