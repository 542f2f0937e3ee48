#include "qemu/bootfilm/judge.hpp"

#include <algorithm>
#include <memory>
#include <numeric>
#include <string_view>
#include <unordered_map>

namespace triptych::qemu {
namespace {

std::size_t hash_of(const Image& picture) {
  const auto bytes = std::as_bytes(picture.pixels());
  return std::hash<std::string_view>()({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
}

bool is_black(const Image& picture) {
  return std::ranges::all_of(picture.pixels(), [](Pixel pixel) { return pixel == kOpaque; });
}

/// The pixels of a shot that no expected picture has accounted for yet.
struct Remainder {
  std::size_t shot;
  std::size_t first_stage;
  std::size_t last_stage;
  std::vector<std::uint32_t> pixels;

  void subtract(const Image& seen, const Image& expected) {
    if (seen.size() == expected.size())
      std::erase_if(pixels, [&](auto at) { return seen.pixels()[at] == expected.pixels()[at]; });
  }
};

class Judge {
 public:
  Judge(const Film& film, const std::vector<Expected>& expected)
      : film_(film), expected_(expected), turns_(film.shots.size()) {
    for (const Expected& stage : expected)
      verdict_.stages.push_back({stage.stage});
    verdict_.sights.assign(film.shots.size(), Sight::kFirmware);
  }

  Verdict decide(const JudgeOptions& options) {
    find_exact_matches();
    for (std::size_t shot = find_start(); shot < film_.shots.size(); ++shot) {
      verdict_.sights[shot] = follow(shot);
      turns_[shot] = turn_;
    }
    excuse_gap(options.gap_before);
    excuse_changes();
    count_frames();
    return verdict_;
  }

 private:
  void find_exact_matches() {
    std::unordered_multimap<std::size_t, std::size_t> shots_by_hash;
    for (std::size_t shot = 0; shot < film_.shots.size(); ++shot)
      shots_by_hash.emplace(hash_of(film_.shots[shot].picture), shot);
    matches_.assign(film_.shots.size(), std::vector<bool>(expected_.size()));
    for (std::size_t stage = 0; stage < expected_.size(); ++stage) {
      expected_[stage].visit_pictures([&](const Image& picture) {
        for (auto [at, end] = shots_by_hash.equal_range(hash_of(picture)); at != end; ++at) {
          if (film_.shots[at->second].picture == picture)
            matches_[at->second][stage] = true;
        }
      });
    }
  }

  std::optional<double> mark_of(std::size_t stage) const {
    return film_.mark_seconds(expected_[stage].stage);
  }

  /// The first stage's first picture; failing that, the first announcement.
  std::size_t find_start() const {
    std::size_t shot = 0;
    while (shot < film_.shots.size() && !matches_[shot].front())
      ++shot;
    if (shot < film_.shots.size())
      return shot;
    const double start = film_.marks.empty() ? 0 : film_.marks.front().seconds;
    for (shot = 0; shot + 1 < film_.shots.size() && film_.end_seconds(shot) <= start;)
      ++shot;
    return shot;
  }

  /// A stage cannot draw before the one ahead of it has had its turn. This keeps a black screen
  /// from passing as a black frame of the animation.
  bool may_have_drawn(std::size_t stage, std::size_t shot) const {
    return stage == 0 || mark_of(stage - 1).value_or(0) <= film_.end_seconds(shot);
  }

  Sight follow(std::size_t shot) {
    const std::vector<bool>& matches = matches_[shot];
    std::size_t stage = turn_;
    while (stage < expected_.size() && !(matches[stage] && may_have_drawn(stage, shot)))
      ++stage;
    if (stage == expected_.size())
      return is_black(film_.shots[shot].picture) ? Sight::kBlack : Sight::kForeign;

    enter(stage, shot, film_.shots[shot].start_seconds);
    for (++stage; stage < expected_.size() && matches[stage]; ++stage) {
      const std::optional<double> announced = mark_of(stage);
      if (!announced || *announced > film_.end_seconds(shot))
        break;
      enter(stage, shot, std::max(*announced, film_.shots[shot].start_seconds));
      verdict_.stages[stage].repeats_picture = true;
    }
    return Sight::kStage;
  }

  void enter(std::size_t stage, std::size_t shot, double seconds) {
    turn_ = stage;
    Appearance& appearance = verdict_.stages[stage];
    appearance.seconds = appearance.seconds.value_or(seconds);
    appearance.frames += film_.shots[shot].frames;
    ++appearance.pictures;
  }

  bool is_broken(std::size_t shot) const {
    return verdict_.sights[shot] == Sight::kBlack || verdict_.sights[shot] == Sight::kForeign;
  }

  /// Excuses one run of broken shots: the last before the stage appears.
  void excuse_gap(const std::string& stage_after) {
    const auto after = std::ranges::find(verdict_.stages, stage_after, &Appearance::stage);
    if (after == verdict_.stages.end() || !after->seconds)
      return;
    std::size_t shot = film_.shots.size();
    while (shot > 0 &&
           (film_.shots[shot - 1].start_seconds > *after->seconds || !is_broken(shot - 1)))
      --shot;
    for (; shot > 0 && is_broken(shot - 1); --shot)
      verdict_.sights[shot - 1] = Sight::kGap;
  }

  Remainder remainder_of(std::size_t shot) const {
    std::size_t next = shot;
    while (next + 1 < film_.shots.size() && verdict_.sights[next] != Sight::kStage)
      ++next;
    Remainder remainder{shot, turns_[shot], turns_[next], {}};
    remainder.pixels.resize(film_.shots[shot].picture.pixels().size());
    std::iota(remainder.pixels.begin(), remainder.pixels.end(), 0);
    if (verdict_.sights[next] == Sight::kStage)
      remainder.subtract(film_.shots[shot].picture, film_.shots[next].picture);
    remainder.pixels.shrink_to_fit();
    return remainder;
  }

  /// QEMU can take a frame while the guest draws. A whole earlier picture is no such frame.
  void excuse_changes() {
    std::vector<Remainder> remainders;
    for (std::size_t shot = 0; shot < film_.shots.size(); ++shot) {
      if (verdict_.sights[shot] == Sight::kForeign && std::ranges::count(matches_[shot], true) == 0)
        remainders.push_back(remainder_of(shot));
    }
    for (std::size_t stage = 0; stage < expected_.size(); ++stage) {
      const auto is_near = [&](const Remainder& remainder) {
        return remainder.first_stage <= stage && stage <= remainder.last_stage;
      };
      if (std::ranges::none_of(remainders, is_near))
        continue;
      expected_[stage].visit_pictures([&](const Image& picture) {
        for (Remainder& remainder : remainders) {
          if (is_near(remainder))
            remainder.subtract(film_.shots[remainder.shot].picture, picture);
        }
      });
    }
    for (const Remainder& remainder : remainders) {
      if (remainder.pixels.empty())
        verdict_.sights[remainder.shot] = Sight::kChanging;
    }
  }

  void count_frames() {
    for (std::size_t shot = 0; shot < film_.shots.size(); ++shot) {
      const Sight sight = verdict_.sights[shot];
      const int frames = film_.shots[shot].frames;
      verdict_.frames += sight != Sight::kFirmware ? frames : 0;
      verdict_.changing += sight == Sight::kChanging ? frames : 0;
      verdict_.gap += sight == Sight::kGap ? frames : 0;
      verdict_.black += sight == Sight::kBlack ? frames : 0;
      verdict_.foreign += sight == Sight::kForeign ? frames : 0;
    }
  }

  const Film& film_;
  const std::vector<Expected>& expected_;
  std::vector<std::vector<bool>> matches_;  // by shot, then by stage
  std::size_t turn_ = 0;
  std::vector<std::size_t> turns_;  // whose turn it was at each shot
  Verdict verdict_;
};

}  // namespace

Expected showing(std::string stage, std::vector<Image> pictures) {
  const auto kept = std::make_shared<const std::vector<Image>>(std::move(pictures));
  return {std::move(stage),
          [kept](const PictureVisitor& visit) { std::ranges::for_each(*kept, visit); }};
}

bool Verdict::is_unbroken() const {
  const auto appeared = [](const Appearance& stage) { return stage.seconds.has_value(); };
  return black == 0 && foreign == 0 && std::ranges::all_of(stages, appeared);
}

Verdict judge(const Film& film, const std::vector<Expected>& expected,
              const JudgeOptions& options) {
  return Judge(film, expected).decide(options);
}

}  // namespace triptych::qemu
