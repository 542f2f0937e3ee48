#include "log.hpp"

namespace triptych::uefi {
namespace {

constexpr std::size_t kHistorySize = 4096;
constexpr std::uint32_t kReadingTimeMs = 30'000;
constexpr EFI_GUID kLogVendor = {
    0x7d1b5c52, 0x3f0e, 0x4b8a, {0x9c, 0x41, 0x6e, 0x2a, 0xd7, 0x58, 0x13, 0xb9}};

constinit Text<kHistorySize> history;
SERIAL_IO_INTERFACE* serial_console = nullptr;

void write_serial(std::string_view text) {
  // A write that times out says how far it came.
  for (UINTN size = 1; serial_console && size != 0 && !text.empty(); text = slice(text, size)) {
    size = text.size();
    const EFI_STATUS status =
        serial_console->Write(serial_console, &size, const_cast<char*>(text.data()));
    if (EFI_ERROR(status) && status != EFI_TIMEOUT) {
      return;
    }
  }
}

void record(std::string_view text) {
  write_serial(text);
  // When it is full, the older half goes: the reason for a failure comes last.
  if (history.view().size() + text.size() > kHistorySize) {
    history = Text<kHistorySize>(slice(history.view(), kHistorySize / 2));
  }
  history << text;
}

void publish_history() {
  EFI_GUID vendor = kLogVendor;
  CHAR16 name[12];
  to_utf16("TriptychLog", name);
  RT->SetVariable(name, &vendor, EFI_VARIABLE_BOOTSERVICE_ACCESS | EFI_VARIABLE_RUNTIME_ACCESS,
                  history.view().size(), const_cast<char*>(history.c_str()));
}

void print(std::string_view text) {
  Pool<CHAR16> wide;
  if (ST->ConOut && wide.allocate(text.size() + 1)) {
    to_utf16(text, wide.get());
    ST->ConOut->OutputString(ST->ConOut, wide.get());
  }
}

// This allocates nothing, because a kernel may print after it has taken the memory map.
EFI_STATUS EFIAPI record_output(SIMPLE_TEXT_OUTPUT_INTERFACE*, CHAR16* text) {
  for (; *text; ++text) {
    Text<4> character;
    character.append_character(*text);
    record(character.view());
  }
  return EFI_SUCCESS;
}

EFI_STATUS EFIAPI query_text_mode(SIMPLE_TEXT_OUTPUT_INTERFACE*, UINTN mode, UINTN* columns,
                                  UINTN* rows) {
  *columns = 80;
  *rows = 25;
  return mode == 0 ? EFI_SUCCESS : EFI_UNSUPPORTED;
}

template <typename... Arguments>
EFI_STATUS EFIAPI do_nothing(Arguments...) {
  return EFI_SUCCESS;
}

void set_consoles(SIMPLE_TEXT_OUTPUT_INTERFACE* output, SIMPLE_TEXT_OUTPUT_INTERFACE* errors) {
  ST->ConOut = output;
  ST->StdErr = errors;
  SetCrc(&ST->Hdr);
}

}  // namespace

void open_log() {
  for (EFI_HANDLE console : Handles(TextOutProtocol)) {
    EFI_DEVICE_PATH* path = DevicePathFromHandle(console);
    EFI_HANDLE port = nullptr;
    if (path && !EFI_ERROR(BS->LocateDevicePath(&SerialIoProtocol, &path, &port))) {
      serial_console = protocol_of<SERIAL_IO_INTERFACE>(port, SerialIoProtocol);
      return;
    }
  }
}

void log_line(std::string_view line) {
  // triptych-setup knows our loader by these words, so the compiler must not cut them up.
  constexpr std::string_view kPrefix = "triptych-loader: ";
  const char* volatile const prefix = kPrefix.data();
  Text<500> text(std::string_view(prefix, kPrefix.size()));
  while (!line.empty()) {
    const char32_t code = take_character(line);
    const bool control = code < ' ' || (code >= 0x7f && code < 0xa0);
    text.append_character(control ? '?' : code);
  }
  record(text.view());
  record("\r\n");
  publish_history();
}

void log_problem(std::string_view subject, std::string_view cause, std::string_view advice) {
  Text<480> line;
  log_line((line << subject << ": " << cause << "; " << advice).view());
}

void announce(std::string_view stage) {
  // The firmware may have left its cursor in the middle of a line.
  Text<40> line;
  write_serial((line << "\r\ntriptych: " << stage << "\r\n").view());
}

void show_on_screen(std::string_view text) {
  if (ST->ConOut) {
    ST->ConOut->SetAttribute(ST->ConOut, EFI_WHITE | EFI_BACKGROUND_BLACK);
    ST->ConOut->ClearScreen(ST->ConOut);
  }
  print(text);
}

void show_log_on_screen() {
  show_on_screen(history.view());
  print("\r\nPress a key, or wait 30 seconds, to return to the firmware.\r\n");
  if (ST->ConIn) {
    ST->ConIn->Reset(ST->ConIn, FALSE);
  }
  Timer(kReadingTimeMs).wait(ST->ConIn ? ST->ConIn->WaitForKey : nullptr);
}

ConsoleDiversion::ConsoleDiversion() {
  mode_.MaxMode = 1;
  stand_in_ = {.Reset = do_nothing,
               .OutputString = record_output,
               .TestString = do_nothing,
               .QueryMode = query_text_mode,
               .SetMode = do_nothing,
               .SetAttribute = do_nothing,
               .ClearScreen = do_nothing,
               .SetCursorPosition = do_nothing,
               .EnableCursor = do_nothing,
               .Mode = &mode_};
  set_consoles(&stand_in_, &stand_in_);
}

ConsoleDiversion::~ConsoleDiversion() { set_consoles(output_, errors_); }

}  // namespace triptych::uefi
