#include "stats/random.h"

#include <boost/random/mersenne_twister.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/student_t_distribution.hpp>
#include <boost/random/uniform_01.hpp>

#include <algorithm>

namespace gw::stats {
namespace {

/// SplitMix64's output function (Steele, Lea and Flood 2014), so that neighbouring seeds share nothing.
std::uint64_t scramble(std::uint64_t z) {
    z += 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31U);
}

}  // namespace

struct Random::Engine : boost::random::mt19937_64 {
    using boost::random::mt19937_64::mt19937_64;
};

Random::Random(std::uint64_t seed, std::uint64_t stream)
    : engine_(std::make_unique<Engine>(scramble(scramble(seed) + stream))) {}

Random::~Random() = default;

double Random::uniform() {
    return boost::random::uniform_01<double>()(*engine_);
}

std::size_t Random::index(std::size_t count) {
    return std::min(count - 1, static_cast<std::size_t>(uniform() * static_cast<double>(count)));
}

void Random::fillWithSigns(std::span<double> values) {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < values.size(); ++i, bits >>= 1U) {
        bits = i % 64 == 0 ? (*engine_)() : bits;
        values[i] = (2 * static_cast<double>(bits & 1U)) - 1;
    }
}

double Random::normal() {
    return boost::random::normal_distribution<double>()(*engine_);
}

double Random::studentT(double degreesOfFreedom) {
    return boost::random::student_t_distribution<double>(degreesOfFreedom)(*engine_);
}

// Floyd's algorithm: one draw for each member.
std::vector<std::size_t> Random::subset(std::size_t count, std::size_t size) {
    std::vector<char> taken(count);
    for (std::size_t last = count - size; last < count; ++last) {
        const std::size_t pick = index(last + 1);
        taken[taken[pick] != 0 ? last : pick] = 1;
    }
    std::vector<std::size_t> positions;
    positions.reserve(size);
    for (std::size_t i = 0; i < count; ++i)
        if (taken[i] != 0)
            positions.push_back(i);
    return positions;
}

}  // namespace gw::stats
