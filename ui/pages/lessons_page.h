#pragma once

#include "pages/page.h"

namespace gw {

/// The list of lessons.
class LessonsPage : public Page {
    Q_OBJECT

public:
    explicit LessonsPage(Exporter& exporter);

Q_SIGNALS:
    void lessonWanted(int index);

protected:
    void refresh() override {}
};

}  // namespace gw
