#include "project/series_codec.h"

#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

namespace gw {
namespace {

constexpr std::array powersOfTen{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
constexpr std::uint64_t missingCode = 0;
constexpr std::uint64_t rawCode = 1;  // the double's own bits follow
constexpr std::uint64_t firstStep = 2;

void putNumber(QByteArray& bytes, std::uint64_t number) {
    for (; number >= 0x80; number >>= 7U)
        bytes.append(static_cast<char>(number | 0x80U));
    bytes.append(static_cast<char>(number));
}

/// The value in units of its last place, if that gives it back exactly.
std::optional<std::int64_t> inUnits(double value, std::size_t places) {
    const double units = std::round(value * powersOfTen.at(places));
    return std::abs(units) < 1e15 && units / powersOfTen.at(places) == value
               ? std::optional(static_cast<std::int64_t>(units))
               : std::nullopt;
}

/// The fewest decimal places that fit nearly all the values that any number of places would.
std::size_t placesFor(const std::vector<double>& column) {
    std::array<std::size_t, powersOfTen.size() + 1> needing{};
    for (const double value : column) {
        std::size_t places = 0;
        while (places < powersOfTen.size() && !inUnits(value, places))
            ++places;
        ++needing.at(places);
    }
    std::size_t places = powersOfTen.size() - 1;
    while (places > 0 && 50 * needing.at(places) <= column.size())
        --places;
    return places;
}

class ByteReader {
public:
    explicit ByteReader(const QByteArray& bytes) : next_(bytes.begin()), end_(bytes.end()) {}

    std::uint64_t number() {
        std::uint64_t result = 0;
        for (unsigned shift = 0; shift < 64 && next_ != end_; shift += 7) {
            const auto byte = static_cast<std::uint8_t>(*next_++);
            result |= std::uint64_t(byte & 0x7fU) << shift;
            if (byte < 0x80)
                return result;
        }
        sound_ = false;
        return 0;
    }

    [[nodiscard]] bool endedSoundly() const { return sound_ && next_ == end_; }

private:
    const char* next_;
    const char* end_;
    bool sound_ = true;
};

}  // namespace

QByteArray packColumns(const NumberColumns& columns) {
    QByteArray bytes;
    putNumber(bytes, columns.front().size());
    for (const std::vector<double>& column : columns) {
        const std::size_t places = placesFor(column);
        putNumber(bytes, places);
        std::int64_t last = 0;
        for (const double value : column) {
            if (const std::optional<std::int64_t> units = inUnits(value, places)) {
                const std::int64_t step = *units - std::exchange(last, *units);
                putNumber(bytes, firstStep + static_cast<std::uint64_t>(step < 0 ? (-2 * step) - 1 : 2 * step));
            } else if (std::isnan(value)) {
                putNumber(bytes, missingCode);
            } else {
                putNumber(bytes, rawCode);
                putNumber(bytes, std::bit_cast<std::uint64_t>(value));
            }
        }
    }
    return bytes;
}

std::optional<NumberColumns> unpackColumns(const QByteArray& bytes, std::size_t count) {
    ByteReader reader(bytes);
    const std::uint64_t rows = reader.number();
    if (rows > static_cast<std::uint64_t>(bytes.size()))
        return std::nullopt;
    NumberColumns columns(count, std::vector(rows, std::numeric_limits<double>::quiet_NaN()));
    for (std::vector<double>& column : columns) {
        const std::uint64_t places = reader.number();
        if (places >= powersOfTen.size())
            return std::nullopt;
        std::uint64_t last = 0;  // unsigned, so that damaged bytes wrap and do no harm
        for (double& value : column) {
            if (const std::uint64_t code = reader.number(); code >= firstStep) {
                const std::uint64_t step = code - firstStep;
                last += (step & 1U) != 0 ? ~(step >> 1U) : step >> 1U;
                value = static_cast<double>(static_cast<std::int64_t>(last)) / powersOfTen.at(places);
            } else if (code == rawCode) {
                value = std::bit_cast<double>(reader.number());
            }
        }
    }
    return reader.endedSoundly() ? std::optional(std::move(columns)) : std::nullopt;
}

}  // namespace gw
