#pragma once

#include "import/layout/layout.h"

#include <array>

namespace gw {

struct DateEvidence {
    std::array<std::size_t, 3> valid{};    ///< dates that can be read in each DateOrder
    std::array<std::size_t, 3> weekend{};  ///< those of them that then fall on a Saturday or Sunday
    QString ambiguous;                     ///< this and the next three each hold an example, if there is one
    QString onlyDayFirst;
    QString onlyMonthFirst;
    QString yearless;
    std::size_t serials = 0;
    std::size_t stamps = 0;                               ///< dates that are counts of seconds
    std::size_t unixWeekends = 0;                         ///< those that fall at a weekend if they run from 1970
    std::size_t sasWeekends = 0;                          ///< and if they run from 1960
    std::array<std::size_t, daySystems> serialsLikely{};  ///< in each DaySystem, from 1980 to next year
    std::array<std::size_t, daySystems> serialWeekends{};
    bool compact = true;  ///< whether every date whose order is in doubt is six digits
    bool coversEveryRow = false;
};

struct SampledCell {
    std::string text;
    bool typed = false;
};

struct NumberEvidence {
    std::size_t points = 0;  ///< cells that make sense only with a decimal point
    std::size_t commas = 0;
    QString ambiguous;  ///< an example such as "1,234"
    std::vector<SampledCell> sample;
};

/// What a table's cells show about how they are written. It reads some thousands of rows, and goes on to the end only
/// while the order of the dates is still in doubt.
struct Evidence {
    Evidence(const TableInput& input, const std::vector<Layout>& layouts, const Progress& progress);

    DateEvidence dates;
    std::vector<NumberEvidence> numbers;  ///< one for each of the schema's columns; their samples align by row
    std::vector<QString> tickers;
};

}  // namespace gw
