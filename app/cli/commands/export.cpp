#include "base/files.h"
#include "base/lookup.h"
#include "cli/study.h"
#include "pages/page_edits.h"
#include "project/exchange.h"
#include "render/drawing.h"
#include "report/report.h"

#include <QJsonDocument>

namespace gw::cli {
namespace {

int exportOne(const Call& call) {
    const Study study(call, /*lists=*/true);
    const QString page = call.value("--page");
    const QString out = call.value("--out");
    if (page == "outline") {
        Outline outline = study.project.outline;
        outline.items = outlineItems(study.project);
        writeFile(out, QJsonDocument(outline.toJson()).toJson());
        return 0;
    }
    if (page == "scenario" || page == "corrections") {
        writeFile(out, page == "scenario" ? scenarioJson(study.project.current()) : findingsCsv(study.project));
        return 0;
    }
    (void)study.sample();
    Sheet sheet =
        withPageEdits(makeSheet(sheetKind(page), study.project, terminalProgress()), page, study.project,
                      editsHaveFields(study.project, page) ? headlineNumbers(study.project) : HeadlineNumbers());
    if (call.has("--item"))
        std::ranges::move(sheet.inputs, std::back_inserter(sheet.tables));
    notify(sheet.notices);
    const auto chosen = [&](const auto& items) {
        if (items.empty())
            throw Unavailable(Text::tr("That page has nothing to save in this format."));
        return call.has("--item") ? findNamed(items, call.value("--item"),
                                              Text::tr("That page has no \"%1\" for this format. Did you mean %2?"))
                                  : items.front();
    };
    if (!QStringList{"pdf", "svg", "png"}.contains(out.section(u'.', -1).toLower())) {
        saveTable(chosen(sheet.tables), out);
        return 0;
    }
    HouseStyle style = study.project.style;
    const ExhibitEdits kept = editsAt(study.project, pageEditKey(page, chosen(sheet.figures)));
    style.widthMm = call.number("--width", kept.widthMm.value_or(style.widthMm), /*minimum=*/40, /*maximum=*/500);
    style.points = call.number("--points", style.points, /*minimum=*/5, /*maximum=*/24);
    style.greyscale = style.greyscale || call.has("--greyscale");
    const ExhibitEdits typed{
        .title = call.value("--title"),
        .caption = call.value("--caption"),
        .heightMm = call.has("--height")
                        ? std::optional(call.number("--height", /*fallback=*/0, /*minimum=*/30, /*maximum=*/500))
                        : kept.heightMm};
    const ExhibitEdits edits =
        (typed.title + typed.caption).contains(u'{') ? withFields(typed, headlineNumbers(study.project)) : typed;
    Drawing(edited(chosen(sheet.figures), edits), edits, style, /*withText=*/true)
        .save(out, call.number("--dpi", /*fallback=*/300, /*minimum=*/50, /*maximum=*/1200));
    return 0;
}

}  // namespace

Command exportCommand() {
    return {
        "export", Text::tr("Save one figure or table of a page, the scenario, or the corrections"),
        studyOptions({{.name = "--page",
                       .help = Text::tr("A page such as intervals or stability; or scenario, corrections or outline"),
                       .required = true},
                      {.name = "--out",
                       .help = Text::tr("A .pdf, .svg or .png for a figure; a .csv, .xlsx or .tex for a table"),
                       .required = true},
                      {"--item", Text::tr("Which figure or table, if not the first")},
                      {"--title", Text::tr("The figure's title")},
                      {"--caption", Text::tr("The note under the figure")},
                      {"--width", Text::tr("In millimetres")},
                      {"--height", Text::tr("In millimetres")},
                      {"--points", Text::tr("The size of the type")},
                      {"--dpi", Text::tr("For PNG (300)")},
                      {"--greyscale", Text::tr("Without colour"), Option::Takes::Nothing}}),
        exportOne};
}

}  // namespace gw::cli
