#include "import/table_panel.h"

#include "base/files.h"
#include "base/text.h"
#include "dialogs/file_choosers.h"
#include "import/mapping/options.h"
#include "import/mapping_form.h"
#include "import/preview_grid.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/flow_layout.h"
#include "widgets/labels.h"
#include "widgets/table_view.h"
#include "widgets/transfer.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QListWidget>
#include <QListWidgetItem>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>

#include <algorithm>

namespace gw {
namespace {

constexpr std::size_t maxFilesInMenu = 20;
constexpr qint64 rowsAboveProblem = 5;
constexpr std::size_t rowsAroundProblem = 60;

}  // namespace

TablePanel::TablePanel(const Schema& schema, Activity& activity)
    : input_{.mapping = {.table = schema.id}}, examining_(activity), fileJob_(activity),
      files_(plainLabel({}, /*wraps=*/true)), form_(new MappingForm(schema)),
      preview_(new TableView(Text::tr("Preview"))),
      findings_(
          described(new QListWidget, Text::tr("Problems"), Text::tr("Choose one to go to its cell or its option."))),
      tally_(plainLabel()), skip_(described(new QCheckBox(option::badRows.facts().label), option::badRows.facts().label,
                                            option::badRows.facts().help)) {

    preview_->setObjectName("preview");
    findings_->setObjectName("problems");
    skip_->setObjectName("skip");
    preview_->verticalHeader()->show();
    preview_->verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("00000"));
    preview_->setSelectionBehavior(QAbstractItemView::SelectItems);
    findings_->setWordWrap(true);
    QWidget* buttons = makeFileButtons();
    auto* options = new QScrollArea;
    options->setWidget(form_);
    options->setWidgetResizable(true);
    options->setFocusPolicy(Qt::NoFocus);
    auto* evidence = new QWidget;
    QBoxLayout* column = stackIn(
        evidence, {preview_, headingLabel(Text::tr("Problems")), findings_, rowOf({tally_, nullptr, skip_})}, 0);
    column->setSpacing(4);
    column->setStretch(0, 5);
    column->setStretch(2, 2);
    auto* splitter = new QSplitter;
    splitter->addWidget(options);
    splitter->addWidget(evidence);
    splitter->setSizes({490, 560});
    stackIn(this, {buttons, files_, splitter}, 4)->setStretch(2, 1);

    connect(form_, &MappingForm::edited, this, [this](const QString& key, const std::optional<QString>& value) {
        try {
            value ? input_.mapping.set(key, *value) : (void)input_.mapping.options.erase(key);
            edited_ = true;
            examine();
        } catch (const SettingError& error) {
            addFinding(error.message(), {}, Severity::Problem);
        }
    });
    connect(skip_, &QCheckBox::clicked, this, [this](bool on) {
        Q_EMIT form_->edited(option::badRows.key(), option::badRows.encode(on ? BadRows::Skip : BadRows::Stop));
    });
    connect(findings_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0 && jumps_[row])
            jumps_[row]();
    });
    connect(&fileJob_, &LatestJob::failed, this,
            [this](const QString& message) { addFinding(message, {}, Severity::Problem); });
    const auto stop = [this](const QString& message) {
        addFinding(message, {}, Severity::Problem);
        setState(State::NeedsAttention);
    };
    connect(&examining_, &LatestJob::failed, this, stop);
    connect(&examining_, &LatestJob::cancelled, this,
            [stop] { stop(Text::tr("Cancelled. Change an option, or add the files again, to read them.")); });
    examine();
}

QWidget* TablePanel::makeFileButtons() {
    auto* bar = new QWidget;
    auto* flow = new FlowLayout(bar);
    const FileType mappings{Text::tr("Mappings"), {"json"}};
    const QList<QWidget*> buttons{
        makeButton(
            Text::tr("Add files…"),
            Text::tr(
                "Each file goes to the table that it looks like. Several can make one table, such as a file a day."),
            [this] { Q_EMIT pathsChosen(askOpenPaths(this, tableFiles())); }),
        makeButton(Text::tr("Add a folder…"), Text::tr("Each table file in it goes to the table that it looks like."),
                   [this] {
                       if (const QString folder = askFolder(this); !folder.isEmpty())
                           Q_EMIT pathsChosen({folder});
                   }),
        makeButton(Text::tr("Paste"), Text::tr("Takes a table copied from a spreadsheet."),
                   [this] { Q_EMIT pasted(clipboardSource()); }),
        makeButton(Text::tr("Clear"), Text::tr("Removes this table's files and options."), [this] { clear(); }),
        makeMoveButton(),
        makeButton(Text::tr("Load mapping…"), Text::tr("Reads these files as you read others like them."),
                   [this, mappings] {
                       for (const QString& path : askOpenPaths(this, mappings))
                           fileJob_.runLatest(
                               Text::tr("Opening"),
                               [path, table = input_.mapping.table](const Progress&) {
                                   Mapping mapping = loadMapping(path);
                                   if (mapping.table != table)
                                       throw FileError(Text::tr("%1 is a mapping for another table: %2.")
                                                           .arg(path, mapping.schema().label));
                                   return mapping;
                               },
                               [this](const Mapping& mapping) {
                                   input_.mapping = mapping;
                                   edited_ = true;
                                   examine();
                               });
                   }),
        makeButton(Text::tr("Save mapping…"),
                   Text::tr("Saves these options, for next time or for gamma-cli --mapping."),
                   [this, mappings] {
                       writeInBackground(input_.mapping.table + "-mapping", mappings,
                                         [mapping = survey_ ? survey_->resolved : input_.mapping](const QString& path) {
                                             saveMapping(mapping, path);
                                         });
                   }),
        makeButton(Text::tr("Blank template…"), Text::tr("Saves an empty table with the usual headings."), [this] {
            writeInBackground(
                input_.mapping.table, csvFiles(),
                [&schema = input_.mapping.schema()](const QString& path) { writeFile(path, schema.blankTemplate()); });
        })};
    for (QWidget* button : buttons)
        flow->addWidget(button);
    return bar;
}

void TablePanel::writeInBackground(const QString& suggestion, const FileType& filter,
                                   const std::function<void(const QString&)>& write) {
    if (const QString path = askSavePath(this, suggestion, {filter}); !path.isEmpty())
        fileJob_.runLatest(
            Text::tr("Saving"),
            [=](const Progress&) {
                write(path);
                return true;
            },
            [this, path](bool) { addFinding(Text::tr("Saved %1.").arg(path), {}, Severity::Notice); });
}

void TablePanel::addSources(const std::vector<Source>& sources) {
    for (const Source& source : sources)
        if (source.isPasted() || std::ranges::count(input_.sources, source.path, &Source::path) == 0)
            input_.sources.push_back(source);
    edited_ = true;
    examine();
}

void TablePanel::recall(const TableInput& input) {
    input_ = input;
    edited_ = false;
    examine();
}

void TablePanel::clear() {
    recall({.mapping = {.table = input_.mapping.table}});
}

QWidget* TablePanel::makeMoveButton() {
    QPushButton* button = makeButton(Text::tr("Move"), Text::tr("Moves a file that is in the wrong table."), [] {});
    auto* menu = new QMenu(button);
    menu->setObjectName("move");
    button->setMenu(menu);
    connect(this, &TablePanel::stateChanged, button, [this, button] { button->setEnabled(!input_.sources.empty()); });
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        const auto offer = [&](const QString& name, const std::vector<Source>& sources) {
            QMenu* targets = menu->addMenu(withoutMnemonic(name));
            for (const Schema& schema : std::span(schemas()).first(sourceSchemas().size() + 1))
                if (schema.id != input_.mapping.table)
                    targets->addAction(schema.label, this, [=, this, id = schema.id] { moveOut(sources, id); });
        };
        if (input_.sources.size() > 1)
            offer(Text::tr("All these files"), input_.sources);
        for (Source source :
             std::span(input_.sources).first(std::min<std::size_t>(maxFilesInMenu, input_.sources.size()))) {
            source.folder.clear();
            offer(source.name(), {source});
        }
    });
    return button;
}

void TablePanel::moveOut(const std::vector<Source>& sources, const QString& table) {
    std::erase_if(input_.sources,
                  [&](const Source& own) { return std::ranges::count(sources, own.path, &Source::path) > 0; });
    for (Source& source : input_.sources)  // a refresh must not read the whole folder as this table
        source.folder.clear();
    input_.sources.empty() ? clear() : examine();
    Q_EMIT moved(sources, table);
}

void TablePanel::setState(State state) {
    state_ = state;
    Q_EMIT stateChanged();
}

void TablePanel::examine() {
    findings_->clear();
    jumps_.clear();
    tally_->clear();
    skip_->setChecked(input_.mapping[option::badRows] == BadRows::Skip);
    const QString names = namesOf(input_.sources);
    if (names.isEmpty())
        files_->setText(input_.mapping.schema().help + u' ' + Text::tr("Add its files, or drop them here."));
    else
        files_->setText(edited_ ? names : Text::tr("From the open project: %1").arg(names));
    form_->setEnabled(!input_.sources.empty());
    form_->showOnly(input_.mapping);
    if (input_.sources.empty()) {
        examining_.abandon();
        survey_.reset();
        preview_->setGrid({});
        setState(State::Empty);
        return;
    }
    const auto showIt = [this](const std::shared_ptr<const Survey>& survey) { showSurvey(survey); };
    examining_.runLatest(
        input_.mapping.schema().label,
        [input = input_, showIt](const JobContext& context) {
            const auto survey = std::make_shared<const Survey>(input, context);
            context.send([showIt, survey] { showIt(survey); });
            return survey->questions.empty() ? readRecords(
                                                   input, *survey, [](const Record&) {}, context)
                                             : ImportReport();
        },
        [this](const ImportReport& report) { showReport(report); });
    setState(State::Reading);
}

void TablePanel::addFinding(const QString& text, const std::function<void()>& jump, Severity severity) {
    jumps_.push_back(jump);
    auto* item = new QListWidgetItem(text, findings_);
    if (severity == Severity::Problem)
        item->setForeground(warningColour(*this));
}

void TablePanel::showSurvey(const std::shared_ptr<const Survey>& survey) {
    survey_ = survey;
    form_->display(*survey, input_.mapping);
    showRows(&survey->lead(), survey->lead().preview);
    for (const Question& question : survey->questions)
        addFinding(
            question.text + u' ' + Text::tr("Choose under \"%1\", on the left.").arg(form_->labelOf(question.option)),
            [this, option = question.option] { form_->reveal(option); }, Severity::Problem);
    for (const QString& notice : survey->notices)
        addFinding(notice, {}, Severity::Notice);
}

void TablePanel::showReport(const ImportReport& report) {
    for (const Problem& problem : report.problems)
        addFinding(
            problem.text, [this, problem] { jumpTo(problem); },
            problem.harmless ? Severity::Notice : Severity::Problem);
    const QString whyEmpty = survey_->questions.empty() ? report.whyEmpty() : QString();
    if (!whyEmpty.isEmpty())
        addFinding(whyEmpty, {}, Severity::Problem);
    if (survey_->questions.empty())
        tally_->setText(report.tally());
    setState(survey_->questions.empty() && whyEmpty.isEmpty() && (report.badRows == 0 || skip_->isChecked())
                 ? State::Ready
                 : State::NeedsAttention);
}

void TablePanel::showRows(const Layout* layout, std::vector<PreviewRow> rows) {
    preview_->setGrid(previewGrid(input_.mapping.schema(), layout, std::move(rows)));
}

void TablePanel::jumpTo(const Problem& problem) {
    ReadOptions options = survey_->layouts[problem.file].read;
    if (!problem.sheet.isEmpty())
        options.sheet = problem.sheet;
    const auto work = [source = input_.sources[problem.file], options, problem](const Progress& progress) {
        return previewRows(source, options, std::max<qint64>(1, problem.row - rowsAboveProblem), rowsAroundProblem,
                           progress);
    };
    fileJob_.runLatest(
        Text::tr("Opening"), work, [this, survey = survey_, problem](const std::vector<PreviewRow>& rows) {
            const Layout& layout = survey->layouts[problem.file];
            showRows(layout.reshaping ? nullptr : &layout, rows);
            const auto row = static_cast<int>(std::ranges::find(rows, problem.row, &PreviewRow::number) - rows.begin());
            preview_->setCurrentIndex(preview_->model()->index(row, static_cast<int>(problem.position.value_or(0))));
        });
}

}  // namespace gw
