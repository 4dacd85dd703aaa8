#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace gw {

/// One row of a CSV file under resources/, by its headings. An unknown heading throws FileError.
class ResourceRow {
public:
    ResourceRow(QString file, QStringList headings, QStringList cells)
        : file_(std::move(file)), headings_(std::move(headings)), cells_(std::move(cells)) {}

    [[nodiscard]] QString text(const QString& heading) const;
    /// Absent if the cell is blank.
    [[nodiscard]] std::optional<double> optionalNumber(const QString& heading) const;
    [[nodiscard]] double number(const QString& heading) const;
    [[nodiscard]] int whole(const QString& heading) const { return static_cast<int>(number(heading)); }
    [[nodiscard]] bool flag(const QString& heading) const { return text(heading) == u"true"; }

private:
    QString file_;
    QStringList headings_;
    QStringList cells_;
};

/// `path` is such as "published/fits.csv".
[[nodiscard]] std::vector<ResourceRow> resourceTable(const QString& path);

}  // namespace gw
