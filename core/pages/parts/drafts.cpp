#include "pages/parts/drafts.h"

#include <QDeadlineTimer>

namespace gw {
namespace {

qint64 nowMs() {
    return QDeadlineTimer::current().deadline();
}

}  // namespace

Drafts::Drafts(const SheetRequest& request) : request_(&request), due_(nowMs() + 120) {}

void Drafts::offer(const std::function<Sheet()>& make) {
    if (!request_->draft || nowMs() < due_)
        return;
    request_->draft(make());
    due_ = nowMs() + 250;
}

}  // namespace gw
