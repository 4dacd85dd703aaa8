#pragma once

#include <QWidget>

#include <functional>
#include <vector>

namespace gw {

struct SearchEntry {
    QString title;
    QString kind;  ///< page, setting or command
    QString help;
    std::function<void()> act;
    QString otherNames;  ///< it is found by these as by its title
};

/// Lists the entries that hold every word typed, those with them in the title first. Enter acts on one.
void openSearch(QWidget* parent, std::vector<SearchEntry> entries);

}  // namespace gw
