#pragma once

#include <QtGlobal>

#include <cmath>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace gw {

/// Doubling would leave a third of a large market's memory unused.
template <class Entry>
void appendSparingly(std::vector<Entry>& entries, Entry entry) {
    if (entries.size() == entries.capacity())
        entries.reserve(entries.size() + (entries.size() / 4) + 64);
    entries.push_back(entry);
}

/// A column of doubles, kept exactly. Short decimals, as prices, volumes and days are, take 2 or 4 bytes each.
class PackedNumbers {
public:
    [[nodiscard]] Q_ALWAYS_INLINE double operator[](std::size_t i) const {
        if (width_ == Width::Short)
            return fromCode(shorts_[i]);
        return width_ == Width::Long ? fromCode(longs_[i]) : doubles_[i];
    }
    [[nodiscard]] std::size_t size() const { return shorts_.size() + longs_.size() + doubles_.size(); }

    /// Whether every value is missing, or is from 0 to `most`.
    [[nodiscard]] bool isWithin(double most) const;

    void append(double value) {
        if (!tryAppend(value))
            widenFor(value);
    }
    void append(std::span<const double> values);

private:
    enum class Width : std::uint8_t { Short, Long, Double };

    /// A code is the value times `scale_`. The largest stands for a missing value.
    template <class Code>
    [[nodiscard]] double fromCode(Code code) const {
        if (code == std::numeric_limits<Code>::max())
            return std::numeric_limits<double>::quiet_NaN();
        return scale_ > 1 ? code / scale_ : code;
    }
    /// The code for a missing value if `units` is not a number, or is out of the codes' range.
    template <class Code>
    static Code nearestCode(double units) {
        constexpr Code none = std::numeric_limits<Code>::max();
        const double rounded = units + 0.5;
        return rounded >= 0 && rounded < none ? static_cast<Code>(rounded) : none;
    }

    template <class Code>
    bool appendCode(std::vector<Code>& codes, double value) const {
        const Code code = nearestCode<Code>(value * scale_);
        if (fromCode(code) != value && !std::isnan(value))
            return false;
        appendSparingly(codes, code);
        return true;
    }
    /// Appends values for as long as they fit the present width and scale, and returns how many did.
    template <class Code>
    std::size_t appendCodes(std::vector<Code>& codes, std::span<const double> values) const;
    bool tryAppend(double value) {
        if (width_ != Width::Double)
            return width_ == Width::Short ? appendCode(shorts_, value) : appendCode(longs_, value);
        appendSparingly(doubles_, value);
        return true;
    }
    /// Appends a value that does not fit the present width and scale.
    void widenFor(double value);

    Width width_ = Width::Short;
    double scale_ = 1;
    std::vector<std::uint16_t> shorts_;
    std::vector<std::uint32_t> longs_;
    std::vector<double> doubles_;
};

}  // namespace gw
