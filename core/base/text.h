#pragma once

#include <QCoreApplication>
#include <QString>
#include <QStringList>

namespace gw {

/// The translation context of every string that a user sees: `Text::tr("…")`.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(gw::Text)
};

/// The candidate that needs the fewest edits to become `word`, for "did you mean".
[[nodiscard]] QString nearest(const QString& word, const QStringList& candidates);

/// Puts the first letter in upper case, to begin a sentence or a label.
[[nodiscard]] QString capitalised(QString text);

/// The first `most` items with commas between them, and an ellipsis if there are more.
[[nodiscard]] QString shortList(const QStringList& items, qsizetype most);

/// Formats a number for people to read: the user's locale, grouped thousands and a true minus sign.
[[nodiscard]] QString formatNumber(double value, int decimals = 3);
[[nodiscard]] QString formatCount(std::size_t count);
/// "p = 0.042", or "p < 0.001".
[[nodiscard]] QString pText(double p);

/// For files: the shortest text that reads back to the same double, in any locale.
[[nodiscard]] QString exactNumber(double value);

}  // namespace gw
