#include "pages/catalogue.h"

namespace gw {

const PageKind& page::lessons() {
    static const PageKind declared{.id = "lessons",
                                   .title = Text::tr("Lessons"),
                                   .question = Text::tr("How does the method work?"),
                                   .help = Text::tr("A course from what a credit is to a study of your own"),
                                   .view = PageKind::View::Lessons,
                                   .reads = {.events = false}};
    return declared;
}

}  // namespace gw
