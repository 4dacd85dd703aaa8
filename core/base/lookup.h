#pragma once

#include "base/error.h"
#include "base/text.h"

#include <vector>

namespace gw {

/// The item with that `id`. Otherwise throws SettingError, with the id and the nearest one in `complaint`'s %1 and %2.
template <class Item>
[[nodiscard]] const Item& findNamed(const std::vector<Item>& items, const QString& id, const QString& complaint) {
    for (const Item& item : items)
        if (item.id == id)
            return item;
    QStringList ids;
    for (const Item& item : items)
        ids.append(item.id);
    throw SettingError(complaint.arg(id, nearest(id, ids)));
}

}  // namespace gw
