#include "pages/page_kind.h"

namespace gw {

const Section* section::estimates() {
    static const Section declared{Text::tr("Estimates"), Text::tr("What is theta?"), true};
    return &declared;
}

const Section* section::events() {
    static const Section declared{Text::tr("Events"), Text::tr("What is in the sample?"), true};
    return &declared;
}

const Section* section::review() {
    static const Section declared{Text::tr("Review"), Text::tr("Which events need checking?"), true};
    return &declared;
}

const Section* section::residuals() {
    static const Section declared{Text::tr("Residuals"), Text::tr("Does the model suit the data?"), true};
    return &declared;
}

const Section* section::challenges() {
    static const Section declared{Text::tr("Challenges"), Text::tr("What will the other side say?")};
    return &declared;
}

const Section* section::stability() {
    static const Section declared{Text::tr("Stability"), Text::tr("How easily does theta move?"), true};
    return &declared;
}

const Section* section::multiverse() {
    static const Section declared{Text::tr("Multiverse"), Text::tr("Which choices matter?")};
    return &declared;
}

const Section* section::compare() {
    static const Section declared{Text::tr("Compare"), Text::tr("Why do two experts disagree?"), true};
    return &declared;
}

const Section* section::distribution() {
    static const Section declared{Text::tr("Distribution"), Text::tr("What share of credits is paid out?")};
    return &declared;
}

const Section* section::gamma() {
    static const Section declared{Text::tr("Gamma"), Text::tr("What does the evidence support?")};
    return &declared;
}

const Section* section::allowedReturn() {
    static const Section declared{Text::tr("Return"), Text::tr("What is it worth?")};
    return &declared;
}

const Section* section::report() {
    static const Section declared{Text::tr("Report"), Text::tr("What will be filed?")};
    return &declared;
}

const Section* section::learn() {
    static const Section declared{Text::tr("Learn"), Text::tr("How does the method work?")};
    return &declared;
}

}  // namespace gw
