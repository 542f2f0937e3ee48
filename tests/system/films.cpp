#include "films.hpp"

#include <gmock/gmock.h>

#include "qemu/bootfilm/film_gif.hpp"
#include "qemu/bootfilm/kit_pictures.hpp"
#include "qemu/bootfilm/timeline.hpp"

namespace triptych::test {
namespace {

Image without(Image picture, Rect area) {
  for (int y = area.y; picture.size() == kScreen && y < area.bottom(); ++y)
    std::ranges::fill(picture.row(y).subspan(area.x, area.width), kOpaque);
  return picture;
}

}  // namespace

std::vector<qemu::Expected> stages_of(const std::string& kit) {
  return qemu::expected_of_kit(system_path(kit), {kScreen});
}

qemu::Verdict judged(const BootingSystem& system, const qemu::Film& film,
                     std::vector<qemu::Expected> stages, Rect ignored) {
  qemu::Film masked = film;
  for (qemu::Shot& shot : masked.shots)
    shot.picture = without(std::move(shot.picture), ignored);
  for (qemu::Expected& stage : stages) {
    stage.visit_pictures = [whole = stage.visit_pictures, ignored](const auto& visit) {
      whole([&](const Image& picture) { visit(without(picture, ignored)); });
    };
  }
  qemu::Verdict verdict = qemu::judge(masked, stages);
  qemu::write_gif(system_path("films/" + system.name() + ".gif"), film, verdict, {640, 400});
  std::cout << system.name() << ":\n" << qemu::timeline_text(film, verdict);
  return verdict;
}

void expect_unbroken_to_the_outro(BootingSystem& system) {
  const qemu::Verdict verdict = judged(system, system.film_until("outro/0"), stages_of("kit"));
  EXPECT_TRUE(verdict.is_unbroken()) << system.serial_log();
  EXPECT_GT(verdict.stages.back().pictures, 3) << "the animation stood still";
  EXPECT_THAT(system.serial_log(), testing::HasSubstr("display: drm"));
}

}  // namespace triptych::test
