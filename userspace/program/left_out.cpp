// What the libraries refer to and the device has no use for. A static link takes each function
// here in place of the one of the same name (ld's --wrap), and so leaves that one's code out.

#include <freetype/freetype.h>
#include <freetype/ftmodapi.h>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>

extern "C" {

// 47 KB, to spell the type of an exception that nobody has caught.
char* __wrap___cxa_demangle(const char* /*name*/, char* /*buffer*/, std::size_t* /*length*/,
                            int* status) {
  *status = -1;
  return nullptr;
}

// 90 KB of scanf, for libjpeg's JPEGMEM variable and libdrm's list of devices.
int __wrap___isoc99_sscanf() { return EOF; }
int __wrap___isoc99_fscanf() { return EOF; }
int __wrap___isoc23_sscanf() { return EOF; }
int __wrap___isoc23_fscanf() { return EOF; }

// 30 KB, for the physical scale of a PNG.
double __wrap_strtod() { std::abort(); }

// 70 KB of libc's wide printf, translations and resolver. The locale stays C, and no name is looked
// up.
int __wrap___vfwprintf_internal() { return -1; }
const char* __wrap___dcgettext(const char* /*domain*/, const char* text) { return text; }
int __wrap___res_vinit() { return -1; }

// 300 KB of FreeType's modules: other kinds of font, and hinting. These are the ones that TrueType
// and OpenType need, by their names in <freetype/config/ftmodule.h>.
extern const FT_Module_Class tt_driver_class, cff_driver_class, sfnt_module_class,
    psaux_module_class, psnames_module_class, ft_smooth_renderer_class;

FT_Error __wrap_FT_Init_FreeType(FT_Library* library) {
  static FT_MemoryRec_ heap{
      nullptr, [](FT_Memory, long size) { return std::malloc(size); },
      [](FT_Memory, void* block) { std::free(block); },
      [](FT_Memory, long, long size, void* block) { return std::realloc(block, size); }};
  if (const FT_Error error = FT_New_Library(&heap, library))
    return error;
  for (const FT_Module_Class* const part :
       {&tt_driver_class, &cff_driver_class, &sfnt_module_class, &psaux_module_class,
        &psnames_module_class, &ft_smooth_renderer_class})
    FT_Add_Module(*library, part);
  return 0;
}

FT_Error __wrap_FT_Done_FreeType(FT_Library library) { return FT_Done_Library(library); }

// 180 KB, for WOFF2 fonts, which never reach FreeType. Zero is Brotli's failure.
int __wrap_BrotliDecoderDecompress() { return 0; }

}  // extern "C"
