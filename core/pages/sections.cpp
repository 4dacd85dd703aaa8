#include "base/text.h"
#include "pages/page_kind.h"

namespace gw {

const Section* section::data() {
    static const Section declared{"data", Text::tr("Data")};
    return &declared;
}

const Section* section::estimate() {
    static const Section declared{"estimate", Text::tr("Estimate")};
    return &declared;
}

const Section* section::challenge() {
    static const Section declared{"challenge", Text::tr("Challenge")};
    return &declared;
}

const Section* section::compare() {
    static const Section declared{"compare", Text::tr("Compare")};
    return &declared;
}

const Section* section::gamma() {
    static const Section declared{"gamma", Text::tr("Gamma")};
    return &declared;
}

const Section* section::report() {
    static const Section declared{"report", Text::tr("Report")};
    return &declared;
}

const Section* section::learn() {
    static const Section declared{"learn", Text::tr("Learn")};
    return &declared;
}

}  // namespace gw
