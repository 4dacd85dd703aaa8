#include "import/table_reader.h"

#include "base/parallel.h"
#include "base/text.h"
#include "events/source_keys.h"
#include "import/file_reader.h"
#include "import/mapping/options.h"

#include <algorithm>
#include <bit>

namespace gw {
namespace {

/// An error message lists at most this many rows, so that it fits on a screen.
constexpr qsizetype maxProblemsInMessage = 20;

/// How `--import` would set an option, such as "prices.date_order=dmy|mdy|ymd".
QString optionText(const Mapping& mapping, const QString& key) {
    const AnyImportOption option = mapping.optionFor(key);
    const QStringList values = option.choiceIds();
    return (mapping.table == tableId::events ? QString() : mapping.table + u'.') + key + u'=' +
           (values.isEmpty() ? option.facts().placeholder : values.join(u'|'));
}

Survey surveyWithoutQuestions(const TableInput& input, const Progress& progress, const TypicalPrice& typicalPrice) {
    Survey survey(input, progress, typicalPrice);
    QStringList lines;
    QStringList causes;
    for (const Question& question : survey.questions) {
        causes.append(question.text);
        lines.append(
            Text::tr("%1 Settle it with --import %2").arg(question.text, optionText(input.mapping, question.option)));
    }
    if (!lines.isEmpty())
        throw NeedsDecision(lines.join(u'\n'), causes.join(u'\n'));
    return survey;
}

ImportReport requireUsable(const TableInput& input, ImportReport report) {
    QStringList lines;
    for (const Problem& problem : report.problems)
        if (lines.size() < maxProblemsInMessage &&
            (!problem.harmless || report.badRows == 0 || input.mapping[option::badRows] == BadRows::Skip))
            lines.append(problem.text);
    if (report.badRows > 0 && input.mapping[option::badRows] != BadRows::Skip) {
        lines.append(Text::tr("Rows that cannot be read: %1 of %2.")
                         .arg(formatCount(report.badRows), formatCount(report.rowsRead)));
        throw NeedsDecision::ofBadRows(lines.join(u'\n'));
    }
    if (const QString cause = report.whyEmpty(); !cause.isEmpty())
        throw FileError(
            (QStringList{Text::tr("%1: %2").arg(namesOf(input.sources), cause)} + report.notices + lines).join(u'\n'));
    if (report.rowsKept < report.rowsRead)
        report.notices += lines << report.tally();
    return report;
}

ImportReport blankReport(const TableInput& input, const Survey& survey) {
    ImportReport report{.mapping = survey.resolved, .notices = survey.notices};
    if (!survey.layouts.empty()) {
        report.decimalMark = std::ranges::count(survey.decimalMarks, ',') > 0 ? ',' : '.';
        report.dateOrder = survey.dateStyle(survey.lead()).order;
    }
    const std::vector<InputColumn>& columns = input.mapping.schema().columns;
    for (std::size_t c = 0; c < columns.size(); ++c)
        report.unfilled |= columns[c].required ? 1U << c : 0;
    return report;
}

/// Reads the slices side by side. The result is absent if any slice has something to report.
std::optional<ImportReport> readCleanSlices(const TableInput& input, const Survey& survey,
                                            const std::vector<Slice>& slices,
                                            const std::vector<RecordHandler>& handlers, const Progress& progress) {
    std::vector<ImportReport> reports(slices.size());
    const QuietProgress quiet(progress);
    try {
        parallelSteps(slices.size(), progress, [&](std::size_t i) {
            ImportReport own = blankReport(input, survey);
            readFileRecords(input, survey, {0, slices[i]}, own, handlers[i], quiet);
            if (own.rowsKept < own.rowsRead || own.notices != survey.notices)
                throw FileError(QString());
            reports[i] = std::move(own);
        });
    } catch (const FileError&) {
        return std::nullopt;
    }
    ImportReport whole = reports.front();
    for (const ImportReport& report : std::span(reports).subspan(1)) {
        whole.rowsRead = whole.rowsKept += report.rowsKept;
        whole.unfilled &= report.unfilled;
    }
    return whole;
}

}  // namespace

QString ImportReport::tally() const {
    return Text::tr("Rows: %1 read, %2 kept, %3 reported.")
        .arg(formatCount(rowsRead), formatCount(rowsKept), formatCount(badRows + notes));
}

QString ImportReport::whyEmpty() const {
    // These tables list occurrences, of which there may have been none.
    if (badRows == 0 &&
        QStringList{tableId::findings, tableId::capitalChanges, tableId::announcements}.contains(mapping.table))
        return {};
    if (rowsKept == 0)
        return badRows == 0 ? Text::tr("The table \"%1\" has no rows.").arg(mapping.schema().label)
                            : Text::tr("No row of the table \"%1\" can be read.").arg(mapping.schema().label);
    return unfilled == 0 ? QString()
                         : Text::tr("The table \"%1\" has no usable value of %2 in any row.")
                               .arg(mapping.schema().label, mapping.schema().columns[std::countr_zero(unfilled)].key);
}

NeedsDecision NeedsDecision::ofBadRows(const QString& cause) {
    return {Text::tr("%1 Correct them, or leave them out with --import bad_rows=skip").arg(cause), cause};
}

ImportReport readRecords(const TableInput& input, const Survey& survey, const RecordHandler& handler,
                         const Progress& progress) {
    ImportReport report = blankReport(input, survey);
    const QuietProgress quiet(progress);
    for (std::size_t file = 0; file < input.sources.size(); ++file) {
        progress.report(file, input.sources.size());
        readFileRecords(input, survey, {file}, report, handler, input.sources.size() == 1 ? progress : quiet);
    }
    return report;
}

ImportReport readRecordsInSlices(const TableInput& input, const Survey& survey, const SliceHandlers& handlers,
                                 const Progress& progress) {
    const std::vector<Slice> slices = input.sources.size() == 1 && !input.mapping.has(option::encoding)
                                          ? slicesOf(input.sources.front(), survey.layouts.front().format)
                                          : std::vector<Slice>();
    if (slices.size() > 1)
        if (std::optional<ImportReport> report =
                readCleanSlices(input, survey, slices, handlers(slices.size()), progress))
            return *report;
    return readRecords(input, survey, handlers(1).front(), progress);
}

ImportReport importTable(const TableInput& input, const RecordHandler& handler, const Progress& progress,
                         const TypicalPrice& typicalPrice) {
    return requireUsable(input,
                         readRecords(input, surveyWithoutQuestions(input, progress, typicalPrice), handler, progress));
}

ImportReport importTableInSlices(const TableInput& input, const SliceHandlers& handlers, const Progress& progress) {
    return requireUsable(input,
                         readRecordsInSlices(input, surveyWithoutQuestions(input, progress, {}), handlers, progress));
}

}  // namespace gw
