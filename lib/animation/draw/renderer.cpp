#include "animation/draw/renderer.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "animation/draw/blit.hpp"
#include "animation/draw/row_kernels.hpp"
#include "animation/draw/scaler.hpp"
#include "animation/overlay/overlays.hpp"

namespace triptych {
namespace {

// Areas of the upright screen that do not overlap, so that no pixel is written twice.
class Region {
 public:
  void add(Rect area) {
    if (area.empty())
      return;
    const auto overlaps = [&area](const Rect& other) { return !intersection(area, other).empty(); };
    for (auto other = areas_.begin();
         (other = std::find_if(areas_.begin(), areas_.end(), overlaps)) != areas_.end();) {
      area = bounding_box(area, *other);
      areas_.erase(other);
    }
    areas_.push_back(area);
  }

  void clear() { areas_.clear(); }
  const std::vector<Rect>& areas() const { return areas_; }

 private:
  std::vector<Rect> areas_;
};

// A scene as it lies on one screen.
struct Look {
  Look() = default;
  Look(const Scene& scene, const Status& status, Size screen, Fit fit)
      : map(scene, screen, fit),
        covered(map.covered()),
        fade(scene.fade),
        overlays(scene, status) {}

  bool operator==(const Look&) const = default;

  PictureMap map;
  Rect covered;
  int fade = 0;
  Overlays overlays;
};

}  // namespace

class Renderer::State {
 public:
  State(Fit fit, int rotation) : fit_(fit), rotation_(rotation) {}

  bool needs_draw(const Scene& scene, const Status& status) const {
    return scene.picture != nullptr && (draws_ == 0 || scene.serial != scene_.serial ||
                                        Look(scene, status, screen_, fit_) != look_);
  }

  Rect draw(const bootlogo_surface& surface, const Scene& scene, const Status& status, int age) {
    if (scene.picture == nullptr)
      return {};
    const Size screen = rect_of(bootlogo_upright(&surface, rotation_)).size();
    if (screen != screen_ || surface.format != format_)
      invalidate();
    screen_ = screen;
    format_ = surface.format;

    std::rotate(history_.rbegin(), history_.rbegin() + 1, history_.rend());
    update(scene, status, history_.front());
    draws_ = std::min(draws_ + 1, kOldestBuffer + 1);

    Rect written;
    find_stale(age);
    for (const Rect& area : stale_.areas()) {
      paint(surface, scene, area);
      written = bounding_box(written, area);
    }
    return turned_area(surface, rotation_, written);
  }

  void invalidate() { draws_ = 0; }

 private:
  static constexpr int kOldestBuffer = 3;

  // Takes on the new scene, and notes where it differs from the last one.
  void update(const Scene& scene, const Status& status, std::vector<Rect>& damage) {
    damage.clear();
    Scene before = std::exchange(scene_, scene);
    const std::uint64_t steps = scene.serial - before.serial;
    before.serial = scene.serial;
    before.changed = scene.changed;
    // In most ticks, only some of the picture's pixels are new.
    if (draws_ > 0 && steps == 1 && scene == before && status == look_.overlays.status &&
        scene.picture->size() == Size{look_.map.x.samples, look_.map.y.samples}) {
      damage.push_back(look_.map.affected_by(scene.changed));
      return;
    }

    Look look(scene, status, screen_, fit_);
    if (draws_ == 0 || look.overlays.background != look_.overlays.background)
      damage = {whole(screen_)};
    else if (look.map != look_.map || look.fade != look_.fade || steps > 1)
      damage = {look_.covered, look.covered};
    else if (steps == 1)
      damage = {look.map.affected_by(scene.changed)};

    if (draws_ == 0 || look.overlays != look_.overlays) {
      const std::vector<Rect> changed =
          look.overlays.update(sprites_, screen_, draws_ == 0 ? nullptr : &look_.overlays);
      damage.insert(damage.end(), changed.begin(), changed.end());
    }
    look_ = std::move(look);
  }

  void find_stale(int age) {
    stale_.clear();
    if (age == kZeroedBuffer && look_.overlays.background == 0) {
      stale_.add(intersection(look_.covered, whole(screen_)));
      for (const Sprite& sprite : sprites_)
        stale_.add(intersection(sprite.area, whole(screen_)));
    } else if (age <= 0 || age >= draws_) {
      stale_.add(whole(screen_));
    } else {
      for (int i = 0; i < age; ++i) {
        for (const Rect& area : history_[i])
          stale_.add(intersection(area, whole(screen_)));
      }
    }
  }

  void paint(const bootlogo_surface& surface, const Scene& scene, const Rect& area) {
    const Rect& covered = look_.covered;
    if (rotation_ % 180 == 0 && is_plain_copy(area, covered))
      blit(surface, rotation_, *scene.picture,
           {area.x - covered.x, area.y - covered.y, area.width, area.height}, area.x, area.y);
    else
      compose(surface, scene, area, intersection(area, covered));
  }

  bool is_plain_copy(const Rect& area, const Rect& covered) const {
    const auto is_in_the_way = [&area](const Sprite& sprite) {
      return !intersection(area, sprite.area).empty();
    };
    return look_.fade == 0 && look_.map.is_one_to_one() && intersection(area, covered) == area &&
           std::ranges::none_of(sprites_, is_in_the_way);
  }

  // An area is put together in strips that stay in the CPU's cache. A turned strip is written
  // across the framebuffer's rows, so it is tall enough to fill whole cache lines there.
  void compose(const bootlogo_surface& surface, const Scene& scene, const Rect& area,
               const Rect& pictured) {
    const int strip_height = rotation_ % 180 == 0 ? 4 : 64;
    if (!pictured.empty())
      scaler_.begin(*scene.picture, look_.map, pictured);
    for (int top = area.y; top < area.bottom(); top += strip_height) {
      strip_.reshape({area.width, std::min(strip_height, area.bottom() - top)});
      for (int y = 0; y < strip_.height(); ++y)
        paint_row(scene, {area.x, top + y, area.width, 1}, pictured, strip_.row(y).data());
      blit(surface, rotation_, strip_, whole(strip_.size()), area.x, top);
    }
  }

  void paint_row(const Scene& scene, const Rect& row, const Rect& pictured, Pixel* out) {
    const RowKernels& kernels = row_kernels();
    const Pixel background = kOpaque | scene.background;
    if (const Rect part = intersection(row, pictured); part.empty()) {
      kernels.fill(out, row.width, background);
    } else {
      Pixel* picture = out + (part.x - row.x);
      kernels.fill(out, part.x - row.x, background);
      scaler_.write_row(row.y, picture);
      if (scene.fade > 0)
        kernels.fade(picture, part.width, background, scene.fade);
      kernels.fill(picture + part.width, row.right() - part.right(), background);
    }
    for (const auto& [area, picture] : sprites_) {
      if (const Rect part = intersection(row, area); !part.empty())
        kernels.overlay(out + (part.x - row.x), &picture.row(row.y - area.y)[part.x - area.x],
                        part.width);
    }
  }

  Fit fit_;
  int rotation_;
  Size screen_;
  std::uint32_t format_ = 0;
  int draws_ = 0;  // since everything was last unknown, as far as it matters
  std::array<std::vector<Rect>, kOldestBuffer> history_;  // each draw's damage, the newest first
  Region stale_;
  Scene scene_;
  Look look_;
  Sprites sprites_;
  Scaler scaler_;
  Image strip_;
};

Renderer::Renderer(Fit fit, int rotation) : state_(std::make_unique<State>(fit, rotation)) {}
Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

bool Renderer::needs_draw(const Scene& scene, const Status& status) const {
  return state_->needs_draw(scene, status);
}

Rect Renderer::draw(const bootlogo_surface& surface, const Scene& scene, const Status& status,
                    int buffer_age) {
  return state_->draw(surface, scene, status, buffer_age);
}

void Renderer::invalidate() { state_->invalidate(); }

}  // namespace triptych
