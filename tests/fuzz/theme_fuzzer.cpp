// libraries: plymouth_themes

// A Plymouth theme's NAME.plymouth if the input starts with '[', and else its script.

#include <cstdlib>

#include "base/error.hpp"
#include "bootart/plymouth/theme.hpp"
#include "fuzz/fuzz.hpp"

namespace triptych::fuzz {

std::vector<Bytes> seeds() {
  std::vector<Bytes> files;
  for (const std::string_view text :
       {"[Plymouth Theme]\nModuleName=two-step\n[two-step]\nVerticalAlignment=.7\n"
        "BackgroundStartColor=0x102030\nWatermarkHorizontalAlignment=1e9\n[boot-up]\n"
        "UseEndAnimation=false\n",
        "for (i = 0; i < 3; i++) a[i] = Image(\"p\" + i + \".png\"); s = Sprite(); n = 0;\n"
        "fun f() { s.SetImage(a[Math.Int(n++ / 2) % 3]); } Plymouth.SetRefreshFunction(f);",
        "T = fun(x) { local.t = global.T | [1, 2]; t.s = Sprite(x.Scale(4, 4).Crop(1, 1, 2, 2));\n"
        "return t; }; T.Go = fun() { do { this.s.SetX(-1); if (!k) break; else continue; } while\n"
        "(k >= 1 && k != 2); }; /* a */ u = T(Image(\"p\")); u.Go(); # b\n"
        "Window.SetBackgroundTopColor(1, 0.5, Math.Pi); s = Sprite(Image.Text(\"x\").Rotate(1));"})
    files.emplace_back(text.begin(), text.end());
  return files;
}

}  // namespace triptych::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace triptych;
  using namespace bootart::plymouth;
  const ByteView file(data, size);
  const Pictures pictures{
      {"animation-1.png", "throbber-1.png", "throbber-2.png"}, [](const std::string& name) {
        const int side = static_cast<int>(name.size());
        return side > 0 && side < 20 ? std::optional(Size{side, 7}) : std::nullopt;
      }};
  try {
    const Show show = text_of(file).starts_with('[')
                          ? two_step_show(Settings(file), pictures, {64, 48}, "x")
                          : script_show(file, pictures, {64, 48}, "x");
    if (show.loop.empty() || show.ticks_a_second < 1)
      std::abort();
  } catch (const Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
