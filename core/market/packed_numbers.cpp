#include "market/packed_numbers.h"

#include <cmath>

namespace gw {

template <class Code>
bool PackedNumbers::appendCode(std::vector<Code>& codes, double value) const {
    constexpr Code none = std::numeric_limits<Code>::max();
    const double rounded = (value * scale_) + 0.5;
    const Code code = rounded >= 0 && rounded < none ? static_cast<Code>(rounded) : none;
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
