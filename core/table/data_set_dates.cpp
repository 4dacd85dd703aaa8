#include "table/data_set_dates.h"

#include "base/text.h"

#include <QRegularExpression>

namespace gw {
namespace {

constexpr double secondsPerDay = 86'400;

/// "DATE9." is "DATE", and "%-tdDD/NN" is "%TDDD/NN".
QString bareName(const QString& displayFormat) {
    static const QRegularExpression width(R"([\d.]+$|(?<=^%)-)");
    return displayFormat.trimmed().toUpper().remove(width);
}

bool matches(const QString& name, const QRegularExpression& pattern) {
    return pattern.match(name).hasMatch();
}

}  // namespace

// The formats are from SAS's "Formats and Informats: Reference", Stata's "[D] Datetime display formats", and the SPSS
// "Command Syntax Reference".
std::optional<TimeScale> timeScaleOf(const QString& displayFormat, Package package) {
    static const QRegularExpression sasSeconds(
        "^(DATETIME|DATEAMPM|MDYAMPM|EURDFDT|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|NLDATM[A-Z]*|(E|B|IS)8601(D[NTXZ]|LX))$");
    static const QRegularExpression sasDays(
        "^(DATE|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|MONYY|YYMON|JULIAN|WEEKDAT[EX]|WORDDAT[EX]|NLDATE[A-Z]*"
        "|EURDF(DD|DE|MY|WDX|WKX)|(E|B|IS)8601DA)$");
    static const QRegularExpression spss("^([AEJS]?DATE|DATETIME|YMDHMS)$");
    const QString name = bareName(displayFormat);
    const QDate origin(1960, 1, 1);
    if (package == Package::Spss)
        return matches(name, spss) ? std::optional(TimeScale{{1582, 10, 14}, secondsPerDay}) : std::nullopt;
    if (name.startsWith("%TC"))
        return TimeScale{origin, 1000 * secondsPerDay};
    if (matches(name, sasSeconds))
        return TimeScale{origin, secondsPerDay};
    if (name.startsWith("%TD") || name.startsWith("%D") || matches(name, sasDays))
        return TimeScale{origin};
    return std::nullopt;
}

QString whyNotDates(const QString& displayFormat, Package package) {
    static const QRegularExpression plainNumber(R"(^(BEST[DX]?|COMMAX?|NUMX|[DEFNZ]|A|\$.*|%[^T].*|)$)");
    const QString name = bareName(displayFormat);
    if (timeScaleOf(displayFormat, package) || matches(name, plainNumber))
        return {};
    if (package == Package::Stata && name.size() > 2 && QStringView(u"BWMQHY").contains(name[2]))
        return Text::tr("It has Stata's format %1, which does not count days. Convert it with dof%2(), and give it the "
                        "format %td.")
            .arg(displayFormat, name[2].toLower());
    return Text::tr("It has the format %1, which is not a known format for a day. Give it an ordinary date format, and "
                    "save the file again.")
        .arg(displayFormat);
}

}  // namespace gw
