#include "bootart/plymouth/import.hpp"

#include <algorithm>
#include <filesystem>

#include "animation/zip/folders.hpp"
#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "bootart/files.hpp"
#include "bootart/plymouth/script_syntax.hpp"
#include "bootart/plymouth/show_writer.hpp"
#include "bootart/text.hpp"
#include "codec/picture.hpp"

namespace triptych::bootart {
namespace {

constexpr std::string_view kInstalledThemes = "usr/share/plymouth/themes/";

bool is_theme_file(const std::string& path) {
  return lower_extension(path) == ".plymouth" && is_regular_file(path);
}

/// The one named after the folder, if there are several.
std::string theme_file_in(const std::string& path) {
  if (!is_folder(path))
    return is_theme_file(path) ? path : "";
  if (std::string own = path_in(path, last_name(path) + ".plymouth"); is_regular_file(own))
    return own;
  const std::vector<std::string> files = list_folder(path, Listed::kFiles);
  const auto found = std::ranges::find_if(files, is_theme_file);
  return found == files.end() ? "" : *found;
}

/// A theme may name its own files and those of other themes, and no others.
bool climbs(const std::string& path) {
  return ('/' + plain_path(path) + '/').find("/../") != std::string::npos;
}

/// A theme names its files by the paths that they have once it is installed. This gives the longest
/// end of such a path that lies in `folder`, or nothing.
std::string found_in(const std::string& folder, const std::string& installed,
                     bool (*is_there)(const std::string&)) {
  for (std::string rest = plain_path(installed); !rest.empty() && !climbs(rest);) {
    if (is_there(path_in(folder, rest)))
      return path_in(folder, rest);
    rest.erase(0, std::min(rest.find('/'), rest.size()) + 1);
  }
  return "";
}

bool holds_pictures(const std::string& folder) {
  const auto has_png = [](const std::string& path) {
    return std::ranges::any_of(list_folder(path, Listed::kFiles), [](const std::string& file) {
      return file.ends_with(".png") && last_name(file) != "preview.png";
    });
  };
  return is_folder(folder) &&
         (has_png(folder) || std::ranges::any_of(list_folder(folder, Listed::kFolders), has_png));
}

/// In the theme; else in another theme beside it, or installed.
std::string picture_folder(const std::string& folder, const std::string& image_dir) {
  if (std::string inside = found_in(folder, image_dir, holds_pictures); !inside.empty())
    return inside;
  const std::string installed = plain_path(image_dir);
  if (holds_pictures(folder) || !installed.starts_with(kInstalledThemes) || climbs(installed))
    return folder;
  for (const std::string& other :
       {path_in(folder, "../" + installed.substr(kInstalledThemes.size())), '/' + installed})
    if (holds_pictures(other))
      return other;
  throw Error("{}: its pictures are in {}, which is missing; put that theme beside it", folder,
              image_dir);
}

plymouth::Pictures pictures_in(const std::string& folder) {
  plymouth::Pictures pictures;
  for (const std::string& path : list_folder(folder, Listed::kFiles))
    pictures.names.push_back(last_name(path));
  pictures.size_of = [folder, known = std::map<std::string, Size>()](
                         const std::string& name) mutable -> std::optional<Size> {
    if (!known.contains(name)) {
      if (climbs(name) || !is_regular_file(path_in(folder, name)))
        return std::nullopt;
      known[name] = open_picture(path_in(folder, name))->size();
    }
    return known.at(name);
  };
  return pictures;
}

}  // namespace

bool is_plymouth_theme(const std::string& path) { return !theme_file_in(path).empty(); }

Bytes imported_theme(const std::string& path, const ThemeOptions& options,
                     const std::string& name) {
  const std::string file = theme_file_in(path);
  const std::string parent = std::filesystem::path(file).parent_path();
  const std::string folder = parent.empty() ? "." : parent;
  const plymouth::Settings settings(read_file(file, plymouth::kMaxScriptBytes));
  const std::string module = settings.module();
  if (module.empty())
    throw Error("{}: has no ModuleName under [Plymouth Theme]; mend it", file);
  if (module != "two-step" && module != "script")
    throw Error(
        "{}: is drawn by Plymouth's own '{}' module, and only two-step themes and scripts that "
        "loop "
        "over frames can be imported; record it as a video, and give that",
        file, module);

  const std::string images = picture_folder(folder, settings.text(module, "ImageDir"));
  const Size screen = options.screen.value_or(Size{1920, 1080});
  plymouth::Show show;
  if (module == "two-step") {
    show = plymouth::two_step_show(settings, pictures_in(images), screen, file);
  } else {
    const std::string stated = settings.text(module, "ScriptFile");
    const std::string script = found_in(folder, stated, is_regular_file);
    if (script.empty())
      throw Error("{}: its ScriptFile '{}' is not in the theme's folder; put it there", file,
                  stated);
    refuse_to_replace(script, name);
    show = plymouth::script_show(read_file(script, plymouth::kMaxScriptBytes), pictures_in(images),
                                 screen, script);
  }
  refuse_to_replace(file, name);
  Bytes zip = plymouth::zip_of_show(show, images, screen, options, name);
  for (const std::string& loss : show.losses)
    warn(fmt::format("{}: {}", path, loss));
  return zip;
}

}  // namespace triptych::bootart
