#include "dialogs/figure_edits_form.h"

#include "base/error.h"
#include "base/text.h"
#include "stats/descriptive.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/icons.h"
#include "widgets/labels.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTabBar>
#include <QToolButton>

#include <cmath>

namespace gw {
namespace {

std::optional<double> numberIn(const QLineEdit& field) {
    const QString text = field.text().trimmed().replace(QChar(0x2212), u'-');
    bool ok = false;
    const double number = text.toDouble(&ok);
    if (!text.isEmpty() && (!ok || !(std::abs(number) < 1e12)))
        throw SettingError(Text::tr("\"%1\" is not a number").arg(text));
    return text.isEmpty() ? std::nullopt : std::optional(number);
}

/// Reads an axis range from two fields. An empty field leaves that end at the data's own limit.
std::optional<stats::Interval> rangeIn(const QLineEdit& low, const QLineEdit& high, stats::Interval data) {
    if (!numberIn(low) && !numberIn(high))
        return std::nullopt;
    const double margin = 0.04 * (data.high - data.low);
    const stats::Interval range{numberIn(low).value_or(data.low - margin), numberIn(high).value_or(data.high + margin)};
    if (range.high - range.low < 1e-9)
        throw SettingError(Text::tr("The range is reversed: the high is below the low."));
    return range;
}

QLineEdit* optionalField(const QString& name, const QString& help, std::optional<double> value) {
    auto* field = described(new QLineEdit(value ? exactNumber(*value) : QString()), name, help);
    field->setPlaceholderText(Text::tr("automatic"));
    return field;
}

/// Text left as it was is not an edit, so that it goes on following the results.
QString ifChanged(const QString& typed, const QString& own) {
    return typed == own ? QString() : typed;
}

}  // namespace

QString captionHelp() {
    return Text::tr("The note underneath. Fields such as {theta}, {n} and {gamma} are filled in from the results.");
}

FigureEditsForm::FigureEditsForm(Figure figure, ExhibitEdits edits, QSizeF size)
    : figure_(std::move(figure)), given_(std::move(edits)), givenSize_(size.toSize()) {
    setAccessibleName(Text::tr("Edits"));
    tabBar()->setAccessibleName(Text::tr("Edits"));
    addTab(makeWords(size), Text::tr("Title"));
    addTab(makeAxes(), Text::tr("Axes"));
    addTab(scrolling(makeLegend()), Text::tr("Legend"));
    addTab(scrolling(makeMarks()), Text::tr("Notes and lines"));
}

QLineEdit* FigureEditsForm::watched(QLineEdit* field) const {
    field->setCursorPosition(0);
    connect(field, &QLineEdit::textChanged, this, &FigureEditsForm::changed);
    return field;
}

QString FigureEditsForm::directionOf(bool isX) const {
    return isX != figure_.plots.front().sideways ? Text::tr("Horizontal axis") : Text::tr("Vertical axis");
}

QWidget* FigureEditsForm::makeWords(QSizeF size) {
    title_ = watched(described(new QLineEdit(given_.title.isEmpty() ? figure_.title : given_.title), Text::tr("Title"),
                               Text::tr("What the exhibit is called.")));
    caption_ = described(new QPlainTextEdit(given_.caption.isEmpty() ? figure_.note : given_.caption),
                         Text::tr("Caption"), captionHelp());
    title_->setObjectName("title");
    caption_->setTabChangesFocus(true);
    connect(caption_, &QPlainTextEdit::textChanged, this, &FigureEditsForm::changed);
    const auto spin = [&](const QString& name, const QString& help, double value, double minimum, double maximum) {
        QDoubleSpinBox* box = described(makeSpin(minimum, maximum, /*whole=*/true), name, help);
        box->setValue(value);
        connect(box, &QDoubleSpinBox::valueChanged, this, &FigureEditsForm::changed);
        return box;
    };
    width_ = spin(Text::tr("Width"), Text::tr("In millimetres"), size.width(), 60, 500);
    height_ = spin(Text::tr("Height"), Text::tr("In millimetres"), size.height(), 45, 500);
    dpi_ = spin(Text::tr("PNG resolution"), Text::tr("Dots an inch. Print needs 300 or more."), 300, 50, 1200);
    givenSize_ = QSizeF(width_->value(), height_->value()).toSize();

    auto* whole = new QWidget;
    auto* form = new QFormLayout(whole);
    form->addRow(Text::tr("Title"), title_);
    form->addRow(Text::tr("Caption"), caption_);
    form->addRow(Text::tr("Size, mm"), rowOf({width_, plainLabel("×"), height_, nullptr}));
    form->addRow(Text::tr("PNG resolution"), rowOf({dpi_, nullptr}));
    return whole;
}

QWidget* FigureEditsForm::makeAxes() {
    auto* whole = new QWidget;
    auto* form = new QFormLayout(whole);
    for (const bool isX : {true, false}) {
        const std::size_t axis = isX ? 0 : 1;
        const Axis& own = isX ? figure_.plots.back().x : figure_.plots.front().y;
        const std::optional<stats::Interval>& range = isX ? given_.xRange : given_.yRange;
        const QString& label = isX ? given_.xLabel : given_.yLabel;
        const QString name = directionOf(isX);
        axisLabels_.at(axis) = watched(
            described(new QLineEdit(label.isEmpty() ? own.label : label), name, Text::tr("The words along the axis.")));
        axisLabels_.at(axis)->setObjectName(isX ? "xLabel" : "yLabel");
        limits_.at(2 * axis) = watched(
            optionalField(name, Text::tr("Where the axis starts."), range ? std::optional(range->low) : std::nullopt));
        limits_.at((2 * axis) + 1) = watched(
            optionalField(name, Text::tr("Where the axis ends."), range ? std::optional(range->high) : std::nullopt));
        limits_.at((2 * axis) + 1)->setObjectName(isX ? "xHigh" : "yHigh");
        QWidget* ends = rowOf({limits_.at(2 * axis), limits_.at((2 * axis) + 1)});
        ends->setEnabled(own.categories.isEmpty());
        form->addRow(headingLabel(name));
        form->addRow(Text::tr("Label"), axisLabels_.at(axis));
        form->addRow(Text::tr("Range"), ends);
    }
    reference_ = watched(
        optionalField(Text::tr("Reference line"), Text::tr("Moves the dashed line, or adds one."), given_.reference));
    showReference_ = described(new QCheckBox(Text::tr("Show")), Text::tr("Reference line"),
                               Text::tr("Untick to leave the reference line out."));
    showReference_->setChecked(!given_.hideReference);
    connect(showReference_, &QCheckBox::toggled, this, &FigureEditsForm::changed);
    form->addRow(Text::tr("Reference line"), rowOf({reference_, showReference_}));
    return whole;
}

QWidget* FigureEditsForm::makeLegend() {
    showLegend_ = described(new QCheckBox(Text::tr("Show the legend")), Text::tr("Show the legend"),
                            Text::tr("Untick to leave the whole legend out."));
    showLegend_->setChecked(!given_.hideLegend);
    connect(showLegend_, &QCheckBox::toggled, this, &FigureEditsForm::changed);
    QList<QWidget*> rows{showLegend_};
    for (const QString& name : legendOf(figure_)) {
        const auto renamed = std::ranges::find(given_.legendNames, name, &Choice::id);
        const LegendRow& row = legend_.emplace_back(
            LegendRow{name,
                      described(new QCheckBox, name,
                                Text::tr("Untick to hide this. The caption then says that it is not drawn.")),
                      watched(described(new QLineEdit(renamed == given_.legendNames.end() ? name : renamed->label),
                                        name, Text::tr("What the legend calls it.")))});
        row.shown->setChecked(!given_.hidden.contains(name));
        connect(row.shown, &QCheckBox::toggled, this, &FigureEditsForm::changed);
        rows.append(rowOf({row.shown, row.label}, /*stretched=*/1));
    }
    auto* whole = new QWidget;
    stackIn(whole, rows << nullptr, /*margin=*/8)->setSpacing(5);
    return whole;
}

QWidget* FigureEditsForm::makeMarks() {
    markList_ = columnOf({}, /*spacing=*/10);
    for (const Annotation& note : given_.annotations)
        addMark(note.text, note.x, note.y, note.plot);
    for (const Guide& line : given_.lines)
        line.onX ? addMark(line.name, line.at, std::nullopt) : addMark(line.name, std::nullopt, line.at);
    const auto middle = [&](bool alongX) {
        const stats::Interval extent = extentOf(std::span(figure_.plots).first(1), alongX);
        const double step = stats::roundStep(std::max(1e-6, (extent.high - extent.low) / 50));
        return QString::number(step * std::round((extent.low + extent.high) / 2 / step)).toDouble();
    };
    const double x = middle(true);
    const double y = middle(false);
    QPushButton* note = makeButton(Text::tr("Note"), Text::tr("Adds your own words inside the figure."),
                                   [=, this] { addMark(Text::tr("Note"), x, y); });
    QPushButton* level =
        makeButton(Text::tr("Horizontal line"), Text::tr("Adds a dotted line at a value of your choice."), [] {});
    QPushButton* upright =
        makeButton(Text::tr("Vertical line"), Text::tr("Adds a dotted line at a value of your choice."), [] {});
    const bool sideways = figure_.plots.front().sideways;
    connect(sideways ? upright : level, &QPushButton::clicked, this, [=, this] { addMark({}, std::nullopt, y); });
    connect(sideways ? level : upright, &QPushButton::clicked, this, [=, this] { addMark({}, x, std::nullopt); });
    note->setObjectName("addNote");
    level->setObjectName("addLine");
    auto* whole = new QWidget;
    stackIn(whole, {rowOf({plainLabel(Text::tr("Add")), note, level, upright, nullptr}), markList_, nullptr},
            /*margin=*/8)
        ->setSpacing(8);
    return whole;
}

void FigureEditsForm::addMark(const QString& text, std::optional<double> x, std::optional<double> y, int plot) {
    MarkRow row{.text = watched(described(new QLineEdit(text), Text::tr("Words"),
                                          Text::tr("The note's words, or the line's name in the legend."))),
                .plot = plot};
    row.text->setPlaceholderText(Text::tr("its name in the legend"));
    QList<QWidget*> places;
    for (const bool isX : {true, false}) {
        if (const std::optional<double> value = isX ? x : y) {
            QLineEdit* field = watched(described(new QLineEdit(exactNumber(*value)), directionOf(isX),
                                                 Text::tr("Where it stands along this axis. Along an axis of names, "
                                                          "the first name is at 0 and the next at 1.")));
            (isX ? row.x : row.y) = field;
            places << plainLabel(directionOf(isX)) << field;
        }
    }
    QToolButton* remove = iconButton("close", Text::tr("Remove"), Text::tr("Takes this out of the figure."), [] {});
    row.whole = columnOf({rowOf({row.text, remove}, /*stretched=*/0), rowOf(places)}, /*spacing=*/2);
    connect(remove, &QToolButton::clicked, this, [this, whole = row.whole] {
        std::erase_if(marks_, [&](const MarkRow& one) { return one.whole == whole; });
        whole->deleteLater();
        Q_EMIT changed();
    });
    markList_->layout()->addWidget(row.whole);
    marks_.push_back(row);
    Q_EMIT changed();
}

// Entries that the figure lacks under today's settings keep their edits.
void FigureEditsForm::readLegend(ExhibitEdits& edits) const {
    edits.hideLegend = !showLegend_->isChecked();
    for (const LegendRow& row : legend_) {
        if (edits.hidden.contains(row.name) == row.shown->isChecked())
            edits.toggle(row.name);
        std::erase_if(edits.legendNames, [&](const Choice& entry) { return entry.id == row.name; });
        if (const QString label = ifChanged(row.label->text().trimmed(), row.name); !label.isEmpty())
            edits.legendNames.push_back({row.name, label});
    }
}

void FigureEditsForm::readMarks(ExhibitEdits& edits) const {
    edits.lines.clear();
    edits.annotations.clear();
    for (const MarkRow& row : marks_) {
        const auto place = [](const QLineEdit* field) { return numberIn(*field).value_or(0); };
        if (row.x != nullptr && row.y != nullptr)
            edits.annotations.push_back({row.text->text(), place(row.x), place(row.y), row.plot});
        else
            edits.lines.push_back(
                {.name = row.text->text(), .at = place(row.x != nullptr ? row.x : row.y), .onX = row.x != nullptr});
    }
}

ExhibitEdits FigureEditsForm::edits() const {
    ExhibitEdits edits = given_;
    edits.title = ifChanged(title_->text(), figure_.title);
    edits.caption = ifChanged(caption_->toPlainText(), figure_.note);
    edits.xLabel = ifChanged(axisLabels_[0]->text(), figure_.plots.back().x.label);
    edits.yLabel = ifChanged(axisLabels_[1]->text(), figure_.plots.front().y.label);
    edits.xRange = rangeIn(*limits_[0], *limits_[1], extentOf(figure_.plots, /*alongX=*/true));
    edits.yRange = rangeIn(
        *limits_[2], *limits_[3],
        extentOf(std::span(figure_.plots).first(figure_.across > 0 ? figure_.plots.size() : 1), /*alongX=*/false));
    edits.reference = numberIn(*reference_);
    edits.hideReference = !showReference_->isChecked();
    if (QSizeF(width_->value(), height_->value()).toSize() != givenSize_) {
        edits.widthMm = width_->value();
        edits.heightMm = height_->value();
    }
    readLegend(edits);
    readMarks(edits);
    return edits;
}

double FigureEditsForm::dpi() const {
    return dpi_->value();
}

}  // namespace gw
