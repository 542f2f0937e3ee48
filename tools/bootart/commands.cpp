#include "bootart/commands.hpp"

#include <climits>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "base/parse.hpp"
#include "base/progress.hpp"
#include "bootart/animate/animate.hpp"
#include "bootart/check/check.hpp"
#include "bootart/kit.hpp"
#include "bootart/preview.hpp"
#include "bootart/text.hpp"
#include "container/container.hpp"

namespace triptych::bootart {
namespace {

constexpr const char* kRotateHelp =
    "Turn the files clockwise by 90, 180 or 270, for a turned panel";
constexpr const char* kSizeHelp = "The size of a logo that does not store it (inferred)";
constexpr int kMostTicks = 1'000'000;

std::uint32_t parse_pixel_format(const std::string& name) {
  const std::uint32_t format = bootlogo_format_from_name(name.c_str());
  if (format == 0)
    throw UsageError("'{}' is not a pixel format; use a name such as r5g6b5 or x8r8g8b8", name);
  return format;
}

/// Says what was written, unless standard output carries the file itself.
void announce(const std::string& output, std::string_view summary) {
  if (output != "-" && !is_same_file(output, "/dev/stdout"))
    fmt::print("{}: {}\n", printable(output), summary);
}

void define_build(Command command) {
  auto& kit = command.values<KitOptions>();
  command
      .argument("PICTURE",
                "PNG, SVG, JPEG, WebP, TIFF, GIF, a video, a zip or more; - for standard input",
                kit.picture)
      .option("-o,--output", "KIT", "The folder to write", kit.folder, Presence::kRequired)
      .option("--size", "WxH", "The screen, upright", kit.layout.screen, parse_size,
              Presence::kRequired)
      .option("--background", "COLOR", "Behind and around it, such as 1a2b3c or white (black)",
              kit.background, parse_color)
      .option("--logo-size", "N%|WxH", "The box at the centre that the logo is fitted in",
              kit.layout.logo_size, parse_logo_size)
      .option("--logo-at", "X,Y", "The logo's top left corner, in place of the centre",
              kit.layout.corner, parse_corner)
      .option("--fit", "HOW", "center, shrink, contain, cover or stretch (what suits the picture)",
              kit.layout.fit, parse_fit)
      .option("--motion", "HOW", "shine (the default), spinner, pulse or none", kit.motion,
              parse_motion)
      .option("--rotate", "DEG", kRotateHelp, kit.rotation, parse_rotation)
      .option("--bmp-depth", "BITS", "8, 16, 24 or 32 (uncompressed BMPs, for a vendor's loader)",
              kit.bmp_form, parse_bmp_depth)
      .option("--dither", "HOW", "none (the default), ordered or floyd-steinberg", kit.dither,
              parse_dither)
      .flag("--true-color", "Keep 24 bits in the BMPs and the animation; the RLE has 16",
            kit.true_color)
      .flag("--small-bmp", "Take black margins off the BMPs, and use a palette if lossless",
            kit.small_bmp)
      .option("--loader", "PICTURE", "Art for the loader's logo", kit.loader)
      .option("--logo2", "PICTURE", "Art for a second logo in the loader", kit.second_logo)
      .option("--kernel", "PICTURE", "Art for the kernel, which else keeps the loader's",
              kit.kernel)
      .option("--init", "PICTURE", "Art for init's logo", kit.init)
      .option("--animation", "FILE",
              "A picture to move, a movie or folder to loop, a zip or a Plymouth theme",
              kit.animation)
      .flag("--no-preview", "Do not write preview.gif", kit.no_preview)
      .examples({"bootart build logo.png -o kit --size 1280x800",
                 "bootart build logo.svg -o kit --size 1920x1080 --logo-size 30% --motion spinner",
                 "bootart build photo.jpg -o kit --size 800x480 --fit cover --dither ordered",
                 "bootart build logo.png -o kit --size 1080x1920 --animation bootanimation.zip"})
      .action([&kit] {
        for (const ArtFile& file : build_kit(kit))
          announce(path_in(kit.folder, file.name), kit_file_summary(file));
        return 0;
      });
}

void define_animate(Command command) {
  auto& options = command.values<AnimateOptions>();
  auto& output = command.values<std::string>();
  auto& trim = command.values<bool>();
  const auto append_to = [](std::vector<std::string>& paths) {
    return [&paths](const std::string& path) { paths.push_back(path); };
  };
  command
      .arguments(
          "FRAMES",
          "Folders of frames or movies, as [INTRO...] LOOP [OUTRO]; or a zip or a Plymouth theme",
          options.sources)
      .option("-o,--output", "OUT.zip", "The zip to write; - for standard output", output,
              Presence::kRequired)
      .option("--fps", "N", "Frames a second (a movie's own rate, else 30)", options.fps,
              int_between(1, 240))
      .flag("--trim", "Crop the background off each frame, and write trim.txt", trim)
      .on_option("--intro", "FRAMES", "A further part to play once at the start",
                 append_to(options.intros))
      .on_option("--outro", "FRAMES", "A further part to play once on exit",
                 append_to(options.outros))
      .option("--size", "WxH", "The animation's size (the frames' own)", options.size, parse_size)
      .option("--fit", "HOW",
              "center (the default; contain for a zip), shrink, contain, cover or stretch",
              options.fit, parse_fit)
      .option("--rotate", "DEG", kRotateHelp, options.rotation, parse_rotation)
      .option("--background", "COLOR", "Behind the frames, such as 1a2b3c or white (black)",
              options.background, parse_color)
      .option("--pause", "N", "Frames to wait after each pass of the loop", options.pause,
              int_between(0, kMostTicks))
      .option("--fade", "N", "Fade the loop out over N frames on exit", options.fade,
              int_between(0, kMostTicks))
      .flag("--complete", "On exit, finish the intro and the loop's pass first", options.complete)
      .examples({"bootart animate frames/ -o bootanimation.zip --fps 30 --trim",
                 "bootart animate intro/ loop/ outro/ -o bootanimation.zip",
                 "bootart animate spinner.gif -o bootanimation.zip --size 1080x1920 --trim",
                 "bootart animate clip.mp4 -o bootanimation.zip --size 800x480 --fit cover",
                 "bootart animate phone.zip -o bootanimation.zip --size 480x800",
                 "bootart animate /usr/share/plymouth/themes/spinner -o out.zip --size 1280x800",
                 "bootart animate unzipped/ -o bootanimation.zip"})
      .action([&] {
        options.trim = trim ? Trim::kExpected : Trim::kNo;
        refuse_terminal(output);
        OutputFile file(output);
        const ArtFile zip = animate(options, output);
        file.write(zip.bytes);
        file.commit();
        announce(output, animation_summary(zip));
        return 0;
      });
}

/// The options for what the system draws over the animation.
void define_status(Command& command, Status& status) {
  const auto prompt = [&status]() -> Prompt& {
    return status.prompt ? *status.prompt : status.prompt.emplace();
  };
  command.option("--message", "TEXT", "Show a message, as 'splashctl message' does", status.message)
      .option("--progress", "N", "Show the bar at N percent", status.progress,
              int_between(-100, 100))
      .on_option("--prompt", "TEXT", "Show the password prompt with this question",
                 [prompt](const std::string& text) { prompt().label = text; })
      .on_option("--typed", "N", "Characters that are typed at the prompt (0)",
                 [prompt](const std::string& text) { prompt().bullets = parse_int(text, 0, 1000); })
      .on_option("--font", "FILE", "A TrueType, OpenType or .hex font for the text",
                 [&status](const std::string& path) {
                   status.font =
                       std::make_shared<MessageFont>(read_file(path, kMaxMessageFontBytes), path);
                 });
}

void define_preview(Command command) {
  auto& options = command.values<PreviewOptions>();
  auto& input = command.values<std::string>();
  auto& output = command.values<std::string>();
  command.argument("FILE", "A BMP, RLE, logo partition, zip or kit; - for standard input", input)
      .option("-o,--output", "OUT", "A .png or a .gif; - for standard output", output,
              Presence::kRequired)
      .option("--screen", "WxH", "The screen, as it is scanned (the file's size)", options.screen,
              parse_size)
      .option("--size", "WxH", kSizeHelp, options.logo_size, parse_size)
      .option("--rotate", "DEG", "Turn the screen clockwise by 0, 90, 180 or 270", options.rotation,
              parse_rotation)
      .option("--background", "COLOR", "Behind a still logo, such as 1a2b3c or white (black)",
              options.background, parse_color)
      .option("--format", "NAME", "The screen's pixels, such as r5g6b5 (x8r8g8b8)", options.format,
              parse_pixel_format)
      .option("--fit", "HOW", "For an animation, as bootanimation takes it", options.fit, parse_fit)
      .option("--frame", "N", "The frame, or the container's entry, for a PNG (0)", options.frame,
              int_between(0, kMostTicks))
      .option("--exit-at", "N", "Ask for exit after N frames; else loops play once",
              options.exit_at, int_between(0, INT_MAX))
      .option("--seconds", "N", "Cut an animation off after this long (30)", options.max_seconds,
              int_between(1, 3600));
  define_status(command, options.status);
  auto& has_caps_lock = command.values<bool>();
  command.flag("--caps-lock", "Show the prompt's warning of Caps Lock", has_caps_lock)
      .examples({"bootart preview initlogo.rle -o screen.png",
                 "bootart preview logo.bmp -o screen.png --screen 800x480 --format r5g6b5",
                 "bootart preview kit -o boot.gif",
                 "bootart preview kit -o screen.png --prompt 'Unlock the disk' --typed 6"})
      .action([&] {
        if (has_caps_lock) {
          options.status.prompt = options.status.prompt.value_or(Prompt{});
          options.status.prompt->has_caps_lock = true;
        }
        refuse_terminal(output);
        refuse_to_replace(input, output);
        write_preview(read_subject(input).files, output, options);
        return 0;
      });
}

void define_check(Command command) {
  auto& request = command.values<CheckRequest>();
  command
      .argument("FILE", "A BMP, RLE, container, zip, desc.txt or kit; - for standard input",
                request.path)
      .option("--screen", "WxH", "The upright screen that it must suit", request.device.screen,
              parse_size)
      .option("--size", "WxH", kSizeHelp, request.device.logo_size, parse_size)
      .option("--partition", "BYTES", "The room that it must fit, such as 4M",
              request.device.partition, parse_byte_count)
      .flag("--json", "Report as JSON", request.json)
      .flag("--strict", "Exit 1 on warnings too, as for a file meant for Android or U-Boot",
            request.strict)
      .flag("--fix", "Write a mended copy, and judge that", request.fix)
      .option("-o,--output", "OUT", "Where --fix writes (NAME-fixed beside the file)",
              request.output)
      .examples({"bootart check bootanimation.zip --screen 1080x1920 --strict",
                 "bootart check bootanimation.zip --fix -o mended.zip", "bootart check kit --json"})
      .action([&request] {
        refuse_terminal(request.output);
        return run_check(request) ? 0 : 1;
      });
}

/// Shows a container's progress, whose total is known only once it has been opened.
EntryProgress shown_in(std::optional<Progress>& bar, const char* label) {
  return [&bar, label](int done, int total) {
    if (!bar)
      bar.emplace(label, total);
    if (done == total)
      bar.reset();
    else if (done > 0)
      bar->advance();
  };
}

void define_unpack(Command command) {
  auto& input = command.values<std::string>();
  auto& folder = command.values<std::string>();
  auto& size = command.values<std::optional<Size>>();
  command
      .argument(
          "CONTAINER",
          "Of Qualcomm, MediaTek, Unisoc, Rockchip, Amlogic or Motorola; - for standard input",
          input)
      .option("-o,--output", "DIR", "The folder for the PNGs and the manifest", folder,
              Presence::kRequired)
      .option("--size", "WxH", "The screen, where the container stores no sizes", size, parse_size)
      .examples({"bootart unpack splash.img -o splash",
                 "bootart unpack logo.bin -o logo --size 720x1520"})
      .action([&] {
        std::optional<Progress> bar;
        const int count = unpack_container(input, folder, size, shown_in(bar, "Unpacking"));
        announce(folder, counted(count, "picture"));
        return 0;
      });
}

void define_pack(Command command) {
  auto& folder = command.values<std::string>();
  auto& output = command.values<std::string>();
  auto& options = command.values<PackOptions>();
  command.argument("DIR", "A folder that 'bootart unpack' wrote", folder)
      .option("-o,--output", "CONTAINER", "The file to write; - for standard output", output,
              Presence::kRequired)
      .option("--fit", "HOW",
              "Fit new pictures to the old sizes: shrink, center, contain, cover or stretch",
              options.fit, parse_fit)
      .option("--background", "COLOR", "Behind new pictures, such as 1a2b3c or white (black)",
              options.background, parse_color)
      .examples({"bootart pack splash -o new-splash.img",
                 "bootart pack logo -o new-logo.bin --fit shrink"})
      .action([&] {
        refuse_terminal(output);
        std::optional<Progress> bar;
        const int count = pack_container(folder, output, options, shown_in(bar, "Packing"));
        announce(output, counted(count, "picture") + " changed");
        return 0;
      });
}

}  // namespace

void define_commands(Command& program) {
  program.examples({"bootart build logo.png -o kit --size 1280x800",
                    "bootart check bootanimation.zip", "bootart build --help"});
  define_build(program.subcommand("build", "Make a kit for all three screens from one picture"));
  define_animate(program.subcommand(
      "animate", "Make a bootanimation.zip from frames, a movie, a zip or a theme"));
  define_preview(
      program.subcommand("preview", "Draw what the screen will show, as a PNG or a GIF"));
  define_check(program.subcommand("check", "Say why a file would fail, and mend it"));
  define_unpack(program.subcommand("unpack", "Take a vendor's logo partition apart into PNGs"));
  define_pack(program.subcommand("pack", "Put an unpacked logo partition together again"));
}

}  // namespace triptych::bootart
