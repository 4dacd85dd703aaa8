#include "pages/challenge/trial_links.h"

#include "pages/catalogue.h"
#include "pages/challenge/groups.h"
#include "pages/challenge/multiverse.h"
#include "pages/estimate/intervals.h"

namespace gw {
namespace {

PageLink linkFor(Topic topic) {
    switch (topic) {
    case Topic::Errors:
        return {page::intervals().id};
    case Topic::PriceWindow:
        return {page::windows().id};
    case Topic::Placebo:
        return {page::accuracy().id};
    case Topic::Collinearity:
        return {page::collinearity().id};
    case Topic::Tuning:
        return {page::tuning().id};
    case Topic::CreditFlow:
        return {page::creditFlow().id};
    case Topic::None:
        break;
    }
    return {};
}

PageLink linkFor(const std::vector<Variation>& variations) {
    QStringList texts;
    for (const Variation& variation : variations)
        texts.append(variation.text());
    return {page::multiverse().id, {key::vary.is(texts)}};
}

PageLink linkFor(const Split& split) {
    return {page::groups().id, viewOf(split)};
}

PageLink linkFor(Removal removal) {
    return {page::stability().id, {key::stabilityMethod.is(removal)}};
}

PageLink linkFor(PeriodKind kind) {
    return {page::periods().id, {key::periods.is(kind), key::periodCash.is(PeriodCash::Apart)}};
}

PageLink linkFor(Across across) {
    return {page::intervals().id, {key::across.is(across)}};
}

}  // namespace

PageLink linkTo(const TrialStudy& study) {
    return std::visit([](const auto& options) { return linkFor(options); }, study);
}

}  // namespace gw
