#pragma once

#include "pages/page_kind.h"

namespace gw {

/// Sends a draft at most a few times a second, and none for work that ends sooner.
class Drafts {
public:
    explicit Drafts(const SheetRequest& request);
    void offer(const std::function<Sheet()>& make);

private:
    const SheetRequest* request_;
    qint64 due_;
};

}  // namespace gw
