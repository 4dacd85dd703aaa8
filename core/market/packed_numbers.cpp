#include "market/packed_numbers.h"

#include <cmath>

namespace gw {
namespace {

/// The code for a missing value if `units` is not a number, or is out of the codes' range.
template <class Code>
Code nearestCode(double units) {
    constexpr Code none = std::numeric_limits<Code>::max();
    const double rounded = units + 0.5;
    return rounded >= 0 && rounded < none ? static_cast<Code>(rounded) : none;
}

}  // namespace

template <class Code>
bool PackedNumbers::appendCode(std::vector<Code>& codes, double value) const {
    const Code code = nearestCode<Code>(value * scale_);
    if (fromCode(code) != value && !std::isnan(value))
        return false;
    appendSparingly(codes, code);
    return true;
}

bool PackedNumbers::tryAppend(double value) {
    if (width_ != Width::Double)
        return width_ == Width::Short ? appendCode(shorts_, value) : appendCode(longs_, value);
    appendSparingly(doubles_, value);
    return true;
}

template <class Code>
std::size_t PackedNumbers::appendCodes(std::vector<Code>& codes, std::span<const double> values) const {
    const std::size_t start = codes.size();
    codes.reserve(start + values.size());
    codes.resize(start + values.size());
    std::size_t count = 0;
    for (; count < values.size(); ++count) {
        const Code code = nearestCode<Code>(values[count] * scale_);
        if (fromCode(code) != values[count] && !std::isnan(values[count]))
            break;
        codes[start + count] = code;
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

void PackedNumbers::append(double value) {
    if (tryAppend(value))
        return;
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
