#include "pages/catalogue.h"

namespace gw {

const PageKind& page::events() {
    static const PageKind declared{.id = "events",
                                   .title = Text::tr("Events"),
                                   .question = Text::tr("Which dividends are in the sample?"),
                                   .help = Text::tr("Each dividend, with the rule that removed it"),
                                   .view = PageKind::View::Events};
    return declared;
}

}  // namespace gw
