#include "bootart/check/check.hpp"

#include <algorithm>
#include <cstdio>
#include <filesystem>

#include "base/error.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "base/output_folder.hpp"
#include "bootart/check/mend.hpp"
#include "bootart/check/rules.hpp"
#include "bootart/text.hpp"

namespace triptych::bootart {
namespace {

namespace fs = std::filesystem;

/// The libraries' errors read "NAME: cause; remedy".
Finding unusable(const ArtFile& file, std::string_view message) {
  if (message.starts_with(file.name + ": "))
    message.remove_prefix(file.name.size() + 2);
  const std::size_t split = message.rfind("; ");
  return {Severity::kError, "unusable", std::string(message.substr(0, split)),
          split == std::string_view::npos ? "make the file again from its source"
                                          : std::string(message.substr(split + 2))};
}

Finding past_the_partition(const ArtFile& file, const FileReport& report, const Device& device,
                           std::uint64_t room) {
  const bool can_shrink = report.kind == "bmp" && mended_still(file, device).size() <= room;
  return {
      Severity::kError, "exceeds-partition",
      fmt::format("its {} bytes do not fit the partition's {}", file.bytes.size(), room),
      can_shrink ? "store it in fewer bytes" : "use smaller or simpler pictures, or fewer frames",
      can_shrink};
}

FileReport check_file(const ArtFile& file, const Device& device) {
  FileReport report{.name = file.name, .facts = {{"bytes", std::uint64_t{file.bytes.size()}}}};
  try {
    if (is_zip(file))
      check_animation(file, device, report);
    else if (lower_extension(file.name) == ".txt")
      check_lone_description(file, device, report);
    else if (is_container(*file.format))
      check_container(file, device, report);
    else
      check_still(file, device, report);
  } catch (const Error& error) {
    report.add(unusable(file, error.what()));
  }
  if (device.partition && file.bytes.size() > *device.partition)
    report.add(past_the_partition(file, report, device, *device.partition));
  return report;
}

/// A kit's files are judged knowing what the others say of the screen.
Device device_for(const Subject& subject, Device device) {
  if (!subject.kit.empty())
    device.likely_screen = screen_of(subject.files);
  return device;
}

Report check_all(const Subject& subject, const Device& device) {
  Report report;
  for (const ArtFile& file : subject.files)
    report.files.push_back(check_file(file, device));
  if (!subject.kit.empty())
    report.files.push_back(check_kit(subject, report, device));
  return report;
}

bool is_usable(const Report& report) {
  return std::ranges::none_of(report.files, [](const auto& file) { return file.has("unusable"); });
}

/// NAME-fixed beside the input, with the extension of what the copy holds.
std::string default_copy_name(const std::string& input, const Subject& copy) {
  if (is_folder(input))
    return fs::canonical(input).string() + (copy.kit.empty() ? "-fixed.zip" : "-fixed");
  fs::path path = input;
  if (lower_extension(path) == ".gz")
    path.replace_extension();
  const bool is_bmp = copy.files.front().is(FileType::kBmp);
  return path.parent_path() /
         (path.stem().string() + "-fixed" + (is_bmp ? ".bmp" : path.extension().string()));
}

void write_subject(const Subject& subject, const std::string& output) {
  if (subject.kit.empty())
    return write_file(output, subject.files.front().bytes);
  OutputFolder folder(output);
  for (const ArtFile& file : subject.files)
    folder.write(last_name(file.name), file.bytes);
  folder.retire(kSecondLogo);
  folder.retire(kKernelLogo);
  folder.commit();
}

void rename_to(const std::string& output, Report& report) {
  for (FileReport& file : report.files)
    file.name = path_in(output, last_name(file.name));
  // The last report is on the whole: the one file, or the kit.
  report.files.back().name = output == "-" ? "standard output" : output;
}

/// Writes a mended copy and gives the report on it, unless no usable copy can be made.
std::optional<Report> write_mended(Subject subject, const Report& found, const Device& device,
                                   const CheckRequest& request) {
  if (!is_usable(found))
    return std::nullopt;
  for (std::size_t i = 0; i < subject.files.size(); ++i) {
    std::optional<Bytes> bytes = mended(subject.files[i], found.files[i], device);
    if (!bytes)
      return std::nullopt;
    subject.files[i] = {subject.files[i].name, *std::move(bytes)};
  }
  // A name may say what kind of file it is, so the copy is judged under the old one.
  Report report = check_all(subject, device);
  if (!is_usable(report))
    return std::nullopt;

  const std::string output =
      request.output.empty() ? default_copy_name(request.path, subject) : request.output;
  refuse_to_replace(request.path, output);
  write_subject(subject, output);
  rename_to(output, report);
  return report;
}

/// One line on standard error, where a build's log shows it whatever becomes of the report.
void log_failure(const Report& report) {
  const Severity worst = report.count(Severity::kError) > 0 ? Severity::kError : Severity::kWarning;
  for (const FileReport& file : report.files)
    for (const Finding& finding : file.findings)
      if (finding.severity == worst)
        return log_line(fmt::format("{}: {}; {}", file.name, finding.cause, finding.remedy));
}

}  // namespace

bool run_check(const CheckRequest& request) {
  if (!request.fix && !request.output.empty())
    throw UsageError("-o names the copy that --fix writes; add --fix");
  if (request.fix && request.path == "-" && request.output.empty())
    throw UsageError("--fix needs -o when it reads standard input");
  Subject subject = read_subject(request.path);
  const Device device = device_for(subject, request.device);
  add_other_animations(subject);
  const Report found = check_all(subject, device);
  const std::optional<Report> copy =
      request.fix ? write_mended(std::move(subject), found, device, request) : std::nullopt;

  std::string text = request.json ? report_json(found, copy, request.strict) : report_text(found);
  if (request.fix && !request.json)
    text += copy ? "\nThe mended copy:\n" + report_text(*copy)
                 : "\n--fix cannot mend this, and wrote nothing.\n";
  std::FILE* const stream = request.output == "-" ? stderr : stdout;
  std::fputs(text.c_str(), stream);
  if (std::fflush(stream) != 0)
    throw errno_error("standard output", "write");

  const Report& verdict = copy ? *copy : found;
  if (!verdict.passes(request.strict))
    log_failure(verdict);
  return verdict.passes(request.strict);
}

}  // namespace triptych::bootart
