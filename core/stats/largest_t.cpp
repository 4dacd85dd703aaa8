#include "stats/largest_t.h"

#include "stats/random.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace gw::stats {
namespace {

// The sums over eight clusters are tabulated for all 256 patterns of signs, so a draw adds one row for every eight.
constexpr std::size_t clustersInTable = 8;
constexpr std::size_t signPatterns = 1U << clustersInTable;

/// Fills `table[pattern * tests + test]` for the clusters from `first` on. A set bit is a minus sign.
void tabulateSigns(std::span<const std::vector<double>> pulls, std::size_t first, std::span<double> table) {
    const std::size_t tests = pulls.size();
    for (std::size_t test = 0; test < tests; ++test) {
        const auto pull = [&](std::size_t place) {
            return first + place < pulls[test].size() ? pulls[test][first + place] : 0;
        };
        table[test] = 0;
        for (std::size_t place = 0; place < clustersInTable; ++place)
            table[test] += pull(place);
        for (std::size_t pattern = 1; pattern < signPatterns; ++pattern)
            table[(pattern * tests) + test] =
                table[((pattern & (pattern - 1)) * tests) + test] - (2 * pull(std::countr_zero(pattern)));
    }
}

}  // namespace

std::vector<double> largestTDraws(std::span<const std::vector<double>> pulls, std::size_t draws, std::uint64_t seed,
                                  const Progress& progress) {
    const std::size_t tests = pulls.size();
    std::size_t clusters = 0;
    for (const std::vector<double>& test : pulls)
        clusters = std::max(clusters, test.size());
    Random random(seed);
    std::vector<double> sums(draws * tests);
    std::vector<double> table(signPatterns * tests);
    for (std::size_t first = 0; first < clusters; first += clustersInTable) {
        progress.checkpoint();
        tabulateSigns(pulls, first, table);
        for (std::size_t draw = 0; draw < draws; ++draw) {
            const std::size_t row = random.index(signPatterns) * tests;
            for (std::size_t test = 0; test < tests; ++test)
                sums[(draw * tests) + test] += table[row + test];
        }
    }
    std::vector<double> largest(draws);
    for (std::size_t draw = 0; draw < draws; ++draw)
        for (std::size_t test = 0; test < tests; ++test)
            largest[draw] = std::max(largest[draw], std::abs(sums[(draw * tests) + test]));
    std::ranges::sort(largest);
    return largest;
}

}  // namespace gw::stats
