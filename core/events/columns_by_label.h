#pragma once

#include <QtGlobal>

namespace gw {

/// While it lives, `columnName` gives labels even on the command line, as it did when a report was written. There it
/// must be made while no other thread is at work. Elsewhere it does nothing.
class ColumnsByLabel {
public:
    ColumnsByLabel();
    ~ColumnsByLabel();
    Q_DISABLE_COPY_MOVE(ColumnsByLabel)

private:
    bool wasByKey_;
};

}  // namespace gw
