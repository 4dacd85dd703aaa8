#include "market/packed_numbers.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace gw {

template <class Code>
std::size_t PackedNumbers::appendCodes(std::vector<Code>& codes, std::span<const double> values) const {
    const std::size_t start = codes.size();
    codes.reserve(start + values.size());
    codes.resize(start + values.size());
    const std::span<Code> added = std::span(codes).subspan(start);
    const double scale = scale_;
    std::size_t count = 0;
    // Adding 2^52 rounds a small number and leaves it in the low bits, which is quicker than converting it both ways.
    constexpr double shift = 0x1p52;
    constexpr Code none = std::numeric_limits<Code>::max();
    for (; count < values.size(); ++count) {
        const double value = values[count];
        const double shifted = (value * scale) + shift;
        const double units = shifted - shift;
        if (value >= 0 && units < none && (scale > 1 ? units / scale : units) == value)
            added[count] = static_cast<Code>(std::bit_cast<std::uint64_t>(shifted));
        else if (std::isnan(value))
            added[count] = none;
        else
            break;
    }
    codes.resize(start + count);
    return count;
}

void PackedNumbers::append(std::span<const double> values) {
    while (!values.empty()) {
        if (width_ != Width::Double)
            values =
                values.subspan(width_ == Width::Short ? appendCodes(shorts_, values) : appendCodes(longs_, values));
        if (!values.empty()) {
            append(values.front());
            values = values.subspan(1);
        }
    }
}

bool PackedNumbers::isWithin(double most) const {
    // Adding one turns the code for a missing value into the least of all.
    const auto largest = []<class Code>(const std::vector<Code>& codes) {
        Code found = 0;
        for (const Code code : codes)
            found = std::max(found, static_cast<Code>(code + 1));
        return static_cast<double>(found) - 1;
    };
    return std::max(largest(shorts_), largest(longs_)) / scale_ <= most &&
           std::ranges::none_of(doubles_, [&](double value) { return value < 0 || value > most; });
}

void PackedNumbers::widenFor(double value) {
    PackedNumbers wider;
    wider.scale_ = scale_;
    while (wider.scale_ < 1e9 && std::round(value * wider.scale_) / wider.scale_ != value)
        wider.scale_ *= 10;
    const auto takesAll = [&] {
        for (std::size_t i = 0; i < size(); ++i)
            if (!wider.tryAppend((*this)[i]))
                return false;
        return wider.tryAppend(value);
    };
    for (wider.width_ = width_; !takesAll(); wider.shorts_ = {}, wider.longs_ = {})
        wider.width_ = wider.width_ == Width::Short ? Width::Long : Width::Double;
    *this = std::move(wider);
}

}  // namespace gw
