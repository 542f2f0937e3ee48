#include "bgrt.hpp"

#include "log.hpp"

namespace triptych::uefi {
namespace {

constinit EFI_GUID acpi_20_table = {
    0x8868e871, 0xe4f1, 0x11d3, {0xbc, 0x22, 0x00, 0x80, 0xc7, 0x3c, 0x88, 0x81}};

#pragma pack(push, 1)
struct RootPointer {
  char first_version[20];
  UINT32 length;
  UINT64 xsdt;
  UINT8 checksum;
};

struct TableHeader {
  char signature[4];
  UINT32 length;
  UINT8 revision;
  UINT8 checksum;
  char maker[26];
};

struct Entry {
  UINT64 address;
};

struct Bgrt {
  TableHeader header;
  UINT16 version = 1;
  UINT8 is_displayed = 1;
  UINT8 image_type = 0;
  UINT64 image;
  UINT32 x, y;
};

struct BmpHeader {
  char magic[2] = {'B', 'M'};
  UINT32 file_size;
  UINT32 reserved = 0;
  UINT32 pixels_offset = 54;
  UINT32 info_size = 40;
  UINT32 width, height;
  UINT16 planes = 1;
  UINT16 bits = 24;
  UINT32 rest[6] = {};
};
#pragma pack(pop)

/// Memory that is never freed, since Linux reads it.
template <typename T>
T* allocate(EFI_MEMORY_TYPE type, std::size_t size) {
  void* memory = nullptr;
  if (EFI_ERROR(BS->AllocatePool(type, size, &memory))) {
    return nullptr;
  }
  return static_cast<T*>(__builtin_memset(memory, 0, size));
}

void set_checksum(const void* table, std::size_t size, UINT8& checksum) {
  UINT8 sum = 0;
  for (std::size_t i = 0; i < size; ++i) {
    sum += static_cast<const UINT8*>(table)[i];
  }
  checksum -= sum;
}

const UINT32* row_of(const bootlogo_surface& frame, UINT32 y) {
  return static_cast<const UINT32*>(frame.base) + std::size_t{y} * frame.width;
}

struct Area {
  UINT32 left, top, right, bottom;
};

/// Whoever draws a BGRT makes the rest of the screen black.
Area lit_area(const bootlogo_surface& frame) {
  Area area{frame.width, frame.height, 0, 0};
  for (UINT32 y = 0; y < frame.height; ++y) {
    for (UINT32 x = 0; x < frame.width; ++x) {
      if (row_of(frame, y)[x] & 0xffffff) {
        area = {x < area.left ? x : area.left, y < area.top ? y : area.top,
                x < area.right ? area.right : x + 1, y + 1};
      }
    }
  }
  return area.bottom ? area : Area{0, 0, 1, 1};
}

/// 24 bits and uncompressed, the only kind that efifb draws.
BmpHeader* make_bmp(const bootlogo_surface& frame, const Area& area) {
  const UINT32 width = area.right - area.left, height = area.bottom - area.top;
  const UINT32 stride = (3 * width + 3) & ~3U;
  const UINT32 size = sizeof(BmpHeader) + stride * height;
  auto* const bmp = allocate<BmpHeader>(EfiBootServicesData, size);
  if (!bmp) {
    return nullptr;
  }
  *bmp = {.file_size = size, .width = width, .height = height};
  for (UINT32 y = 0; y < height; ++y) {
    const UINT32* const from = row_of(frame, area.bottom - 1 - y) + area.left;
    UINT8* to = reinterpret_cast<UINT8*>(bmp + 1) + std::size_t{y} * stride;
    for (UINT32 x = 0; x < width; ++x) {
      for (const int shift : {0, 8, 16}) {
        *to++ = from[x] >> shift;
      }
    }
  }
  return bmp;
}

/// The firmware may have no BGRT, so the list of tables is made anew, with room for one.
bool install(RootPointer& root, const Bgrt& contents) {
  const auto* const old_list = reinterpret_cast<const TableHeader*>(root.xsdt);
  auto* const list = allocate<TableHeader>(EfiACPIReclaimMemory, old_list->length + sizeof(Entry));
  auto* const bgrt = allocate<Bgrt>(EfiACPIReclaimMemory, sizeof(Bgrt));
  if (!list || !bgrt) {
    return false;
  }
  *bgrt = contents;
  __builtin_memcpy(bgrt->header.maker, old_list->maker, sizeof old_list->maker);
  set_checksum(bgrt, sizeof(Bgrt), bgrt->header.checksum);

  const auto* const old_entries = reinterpret_cast<const Entry*>(old_list + 1);
  auto* const entries = reinterpret_cast<Entry*>(list + 1);
  std::size_t count = 0;
  for (std::size_t i = 0; i < (old_list->length - sizeof(TableHeader)) / sizeof(Entry); ++i) {
    const auto* const table = reinterpret_cast<const TableHeader*>(old_entries[i].address);
    if (table && std::string_view(table->signature, 4) != "BGRT") {
      entries[count++] = old_entries[i];
    }
  }
  entries[count++] = {reinterpret_cast<UINTN>(bgrt)};
  *list = *old_list;
  list->length = sizeof(TableHeader) + count * sizeof(Entry);
  set_checksum(list, list->length, list->checksum);

  root.xsdt = reinterpret_cast<UINTN>(list);
  set_checksum(&root, root.length, root.checksum);
  return true;
}

}  // namespace

void publish_bgrt(const bootlogo_surface& frame) {
  void* found = nullptr;
  // A board that has only a device tree has no place for it.
  if (EFI_ERROR(LibGetSystemConfigurationTable(&acpi_20_table, &found)) ||
      !static_cast<RootPointer*>(found)->xsdt) {
    return;
  }
  const Area area = lit_area(frame);
  const Bgrt bgrt{.header = {{'B', 'G', 'R', 'T'}, sizeof(Bgrt), 1},
                  .image = reinterpret_cast<UINTN>(make_bmp(frame, area)),
                  .x = area.left,
                  .y = area.top};
  if (!bgrt.image || !install(*static_cast<RootPointer*>(found), bgrt)) {
    log_problem("the BGRT", "out of memory", "a later stage may show the firmware's logo again");
  }
}

}  // namespace triptych::uefi
