#pragma once

#include "base/missing.h"
#include "market/packed_numbers.h"

#include <QDate>

#include <boost/stl_interfaces/iterator_interface.hpp>

#include <functional>

namespace gw {

struct DailyPrice {
    QDate date;
    double close = missing;
    double volume = missing;

    friend bool operator==(const DailyPrice& a, const DailyPrice& b);
};

/// One share's days, in about a third of the memory of a vector of them. It is read like one.
class PriceSeries {
public:
    class Iterator : public boost::stl_interfaces::proxy_iterator_interface<Iterator, std::random_access_iterator_tag,
                                                                            DailyPrice> {
    public:
        Iterator() = default;
        Iterator(const PriceSeries* series, std::ptrdiff_t row) : series_(series), row_(row) {}

        Q_ALWAYS_INLINE DailyPrice operator*() const { return (*series_)[static_cast<std::size_t>(row_)]; }
        /// Boost's own arrow does not compile for a proxy iterator in every release.
        boost::stl_interfaces::proxy_arrow_result<DailyPrice> operator->() const { return **this; }
        Iterator& operator+=(std::ptrdiff_t rows) {
            row_ += rows;
            return *this;
        }
        std::ptrdiff_t operator-(Iterator other) const { return row_ - other.row_; }

    private:
        const PriceSeries* series_ = nullptr;
        std::ptrdiff_t row_ = 0;
    };

    PriceSeries() = default;
    explicit PriceSeries(const std::vector<DailyPrice>& prices);
    /// From three columns of the same length.
    PriceSeries(std::vector<double> julianDays, std::span<const double> closes, std::span<const double> volumes);

    /// Inlined, so that a caller decodes only the columns that it uses.
    [[nodiscard]] Q_ALWAYS_INLINE DailyPrice operator[](std::size_t row) const {
        return {QDate::fromJulianDay(firstDay + static_cast<qint64>(days_[row])), closes_[row], volumes_[row]};
    }
    [[nodiscard]] std::size_t size() const { return days_.size(); }
    [[nodiscard]] bool empty() const { return size() == 0; }
    /// Whether no close or volume is negative, and no close is above `most`. This is far quicker than reading the rows.
    [[nodiscard]] bool isWithin(double most) const {
        return closes_.isWithin(most) && volumes_.isWithin(std::numeric_limits<double>::infinity());
    }
    [[nodiscard]] Iterator begin() const { return {this, 0}; }
    [[nodiscard]] Iterator end() const { return {this, std::ssize(*this)}; }
    [[nodiscard]] std::vector<DailyPrice> unpacked() const;

    void append(const DailyPrice& price);
    void append(PriceSeries later);

    void edit(const std::function<void(std::vector<DailyPrice>&)>& change);

    friend bool operator==(const PriceSeries& a, const PriceSeries& b);

private:
    static constexpr qint64 firstDay = 2415021;  ///< 1 January 1900

    PackedNumbers days_;
    PackedNumbers closes_;
    PackedNumbers volumes_;
};

}  // namespace gw
