#include "pages/catalogue.h"

namespace gw {

const PageKind& page::events() {
    static const PageKind declared{.id = "events",
                                   .title = Text::tr("Every event"),
                                   .help = Text::tr("Each dividend, with the rule that removed it"),
                                   .section = section::events(),
                                   .view = PageKind::View::Events};
    return declared;
}

}  // namespace gw
