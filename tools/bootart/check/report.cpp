#include "bootart/check/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/log.hpp"
#include "bootart/text.hpp"

namespace triptych::bootart {
namespace {

using Json = nlohmann::ordered_json;

const char* name_of(Severity severity) {
  if (severity == Severity::kError)
    return "error";
  return severity == Severity::kWarning ? "warning" : "note";
}

std::vector<Finding> worst_first(std::vector<Finding> findings) {
  std::stable_sort(findings.begin(), findings.end(),
                   [](const Finding& a, const Finding& b) { return a.severity > b.severity; });
  return findings;
}

Json json_of(const FileReport& file) {
  Json json{{"file", file.name}, {"kind", file.kind}};
  for (const Fact& fact : file.facts)
    std::visit([&](auto value) { json[fact.key] = value; }, fact.value);
  json["findings"] = Json::array();
  for (const Finding& finding : worst_first(file.findings))
    json["findings"].push_back({{"severity", name_of(finding.severity)},
                                {"code", finding.code},
                                {"cause", finding.cause},
                                {"remedy", finding.remedy},
                                {"fixable", finding.is_fixable}});
  return json;
}

Json json_of(const Report& report, bool strict) {
  Json json{{"version", 1},
            {"ok", report.passes(strict)},
            {"errors", report.count(Severity::kError)},
            {"warnings", report.count(Severity::kWarning)}};
  for (const FileReport& file : report.files)
    json["files"].push_back(json_of(file));
  return json;
}

}  // namespace

void FileReport::add_size(Size size) {
  facts.push_back({"width", static_cast<std::uint64_t>(size.width)});
  facts.push_back({"height", static_cast<std::uint64_t>(size.height)});
}

bool FileReport::has(std::string_view code) const {
  return std::any_of(findings.begin(), findings.end(),
                     [code](const Finding& finding) { return finding.code == code; });
}

int Report::count(Severity severity) const {
  int total = 0;
  for (const FileReport& file : files)
    for (const Finding& finding : file.findings)
      total += finding.severity == severity ? 1 : 0;
  return total;
}

bool Report::passes(bool strict) const {
  return count(Severity::kError) == 0 && !(strict && count(Severity::kWarning) > 0);
}

std::string report_text(const Report& report) {
  std::string text;
  for (const FileReport& file : report.files) {
    if (file.summary.empty() && file.findings.empty())
      continue;
    text += printable(file.name) + '\n';
    for (const std::string& line : file.summary)
      text += "  " + printable(line) + '\n';
    for (const Finding& finding : worst_first(file.findings)) {
      text += fmt::format("  {}: {} [{}]\n", name_of(finding.severity), printable(finding.cause),
                          finding.code);
      if (!finding.remedy.empty())
        text += fmt::format("    to mend: {}{}\n", printable(finding.remedy),
                            finding.is_fixable ? " (--fix does this)" : "");
    }
  }
  if (report.passes(/*strict=*/true))
    return text + "OK\n";
  return text + fmt::format("{}, {}\n", counted(report.count(Severity::kError), "error"),
                            counted(report.count(Severity::kWarning), "warning"));
}

std::string report_json(const Report& report, const std::optional<Report>& mended, bool strict) {
  Json json = json_of(report, strict);
  if (mended)
    json["fixed"] = json_of(*mended, strict);
  return json.dump(2, ' ', /*ensure_ascii=*/true, Json::error_handler_t::replace) + '\n';
}

}  // namespace triptych::bootart
