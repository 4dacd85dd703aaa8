#include "base/text.h"
#include "pages/catalogue.h"

namespace gw {

const PageKind& page::report() {
    static const PageKind declared{.id = "report",
                                   .title = Text::tr("Compose"),
                                   .question = Text::tr("What will the report say?"),
                                   .help = Text::tr("The report's outline, your own text, and a preview of every page"),
                                   .otherNames = Text::tr("Report"),
                                   .view = PageKind::View::Report,
                                   .reads = {.records = true},
                                   .ignoresSample = true};
    return declared;
}

}  // namespace gw
