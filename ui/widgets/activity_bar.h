#pragma once

#include "model/jobs.h"

#include <QWidget>

namespace gw {

/// What is running, how far it has got, and Cancel. Work that ends at once never shows.
class ActivityBar : public QWidget {
public:
    explicit ActivityBar(Activity& activity);
};

}  // namespace gw
