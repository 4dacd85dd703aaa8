#include "pages/catalogue.h"

namespace gw {

const PageKind& page::exhibits() {
    static const PageKind declared{.id = "exhibits",
                                   .title = Text::tr("Exhibits"),
                                   .question = Text::tr("What have I pinned?"),
                                   .help = Text::tr("The figures and tables that you have pinned"),
                                   .otherNames = Text::tr("pinned figures and tables"),
                                   .view = PageKind::View::Exhibits,
                                   .reads = {.records = true},
                                   .ignoresSample = true};
    return declared;
}

}  // namespace gw
