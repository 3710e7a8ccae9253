// Times winding queries and area beside lib2geom and Cairo, on wavy rings, and prints the ratios.
// It first checks that all three give the same answers, and exits 1 if they do not.
#include <2geom/path.h>
#include <2geom/sbasis-geometric.h>
#include <benchmark/benchmark.h>

#include <cstdio>
#include <deque>
#include <map>
#include <string>
#include <vector>

#include "bezpost/geometry/area.hpp"
#include "bezpost/geometry/winding.hpp"
#include "geometry/cairo_path.hpp"
#include "geometry/shapes.hpp"

namespace {

using namespace bezpost::geometry;

Geom::Point to_2geom(Point p) { return {p.x, p.y}; }

Geom::Path to_2geom(const Path& path) {
  Geom::Path result(to_2geom(path.knots.front().point));
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    const Cubic c = path.segment(i);
    result.appendNew<Geom::CubicBezier>(to_2geom(c.p1), to_2geom(c.p2), to_2geom(c.p3));
  }
  result.close();
  return result;
}

/// One ring in the form that each library takes, and random points in its bounding box.
struct Scene {
  static constexpr std::size_t point_count = 1 << 16;  // Too many for a branch predictor to learn.
  static constexpr double cairo_tolerance = 0.1;       // Its default.

  Scene(int segments, int waves)
      : name(std::to_string(segments) + "/" + std::to_string(waves)),
        path(shapes::ring(segments, 100, 10, waves)),
        index(path),
        peer(to_2geom(path)),
        cairo(canvas_with(path, 1, 1, cairo_tolerance)) {
    shapes::Random random(1);
    const Box box = bounds(path);
    while (points.size() < point_count) {
      points.push_back(
          {random.between(box.low.x, box.high.x), random.between(box.low.y, box.high.y)});
    }
  }

  bool cairo_fills(Point p) const { return cairo_in_fill(cairo.get(), p.x, p.y) != 0; }

  double peer_area() const {
    Geom::Point centre;
    double area = 0;
    Geom::centroid(peer.toPwSb(), centre, area);
    return std::abs(area);
  }

  /// Cairo flattens the curve, so it is only asked about points that are clear of it.
  bool answers_agree() const {
    for (std::size_t i = 0; i < 500; ++i) {
      const Point p = points[i];
      const auto ours = index.winding_number(p);
      const bool clear = winding_angle_by_subdivision(p, path, 4 * cairo_tolerance).has_value();
      if (ours != winding_number(p, path) || ours != std::abs(peer.winding(to_2geom(p))) ||
          (clear && cairo_fills(p) != (ours != 0))) {
        return false;
      }
    }
    return std::abs(peer_area() / signed_area(path) - 1) < 1e-9;
  }

  std::string name;
  Path path;
  WindingIndex index;
  Geom::Path peer;
  CairoCanvas cairo;
  std::vector<Point> points;
};

/// Times `work(point)` over the scene's points.
template <class Work>
void add(const std::string& what, const Scene& scene, Work work) {
  benchmark::RegisterBenchmark(
      (what + "/" + scene.name).c_str(), [&scene, work](benchmark::State& state) {
        std::size_t i = 0;
        while (state.KeepRunning()) {
          benchmark::DoNotOptimize(work(scene.points[i++ % Scene::point_count]));
        }
      });
}

void add_all(const Scene& s) {
  add("indexed", s, [&](Point p) { return s.index.winding_number(p); });
  add("plain", s, [&](Point p) { return winding_number(p, s.path); });
  add("build", s, [&](Point) { return WindingIndex(s.path); });
  add("lib2geom", s, [&](Point p) { return s.peer.winding(to_2geom(p)); });
  add("cairo", s, [&](Point p) { return s.cairo_fills(p); });
  add("area", s, [&](Point) { return signed_area(s.path); });
  add("lib2geom_area", s, [&](Point) { return s.peer_area(); });
}

/// Keeps the least processor time of each benchmark, in nanoseconds.
class RatioReporter : public benchmark::ConsoleReporter {
 public:
  RatioReporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs) {
      if (run.run_type == Run::RT_Iteration) {
        const auto entry = times_.emplace(run.run_name.function_name, INFINITY).first;
        entry->second = std::min(entry->second, run.GetAdjustedCPUTime());
      }
    }
  }

  void print_ratios(const std::deque<Scene>& scenes) const {
    std::printf("\n%14s %23s %23s %23s\n", "segments/waves", "indexed vs faster peer",
                "plain vs faster peer", "area vs lib2geom");
    for (const Scene& scene : scenes) {
      const auto time = [&](const std::string& what) {
        const auto entry = times_.find(what + "/" + scene.name);
        return entry == times_.end() ? NAN : entry->second;
      };
      const double peer = std::min(time("lib2geom"), time("cairo"));
      std::printf("%14s %22.1fx %22.1fx %22.1fx\n", scene.name.c_str(), peer / time("indexed"),
                  peer / time("plain"), time("lib2geom_area") / time("area"));
    }
  }

 private:
  std::map<std::string, double> times_;
};

}  // namespace

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  std::deque<Scene> scenes;
  for (const auto& [segments, waves] : {std::pair(4, 1), {100, 12}, {10000, 12}, {10000, 1250}}) {
    const Scene& scene = scenes.emplace_back(segments, waves);
    if (!scene.answers_agree()) {
      std::fprintf(stderr, "The answers differ on the ring %s.\n", scene.name.c_str());
      return 1;
    }
    add_all(scene);
  }
  RatioReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  reporter.print_ratios(scenes);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
