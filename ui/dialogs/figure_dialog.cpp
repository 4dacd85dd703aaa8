#include "dialogs/figure_dialog.h"

#include "base/error.h"
#include "dialogs/file_choosers.h"
#include "dialogs/question.h"
#include "exhibit/exhibit_json.h"
#include "render/chart.h"
#include "render/drawing.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QDoubleSpinBox>
#include <QFontComboBox>
#include <QFormLayout>
#include <QJsonObject>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScreen>
#include <QScrollArea>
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

}  // namespace

QString captionHelp() {

    return Text::tr("The note underneath. Numbers that you keep from it follow an update, and so do fields such as "
                    "{theta}, {n} and {gamma}.");
}

void askToSave(Exporter& exporter, const Table& table, QWidget* parent) {
    if (const QString path = askSavePath(parent, table.id, tableExports()); !path.isEmpty())
        exporter.save(table, path);
}

FigureDialog::FigureDialog(Exporter& exporter, Figure figure, const ExhibitEdits& edits, QWidget* parent)
    : QDialog(parent), exporter_(exporter), figure_(std::move(figure)), picture_(plainLabel()),
      problem_(plainLabel({}, /*wraps=*/true)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Figure, at its printed size"));
    auto* fields = new QWidget;
    fields->setFixedWidth(26 * fontMetrics().height());
    auto* form = new QFormLayout(fields);
    form->setContentsMargins(0, 0, 0, 0);
    addEdits(*form, edits);
    addStyle(*form);
    problem_->setForegroundRole(warningRole);
    form->addRow(problem_);
    picture_->setObjectName("preview");
    auto* paper = described(new QScrollArea, Text::tr("Preview"), {});
    paper->setWidget(picture_);
    paper->setAlignment(Qt::AlignCenter);
    paper->setBackgroundRole(QPalette::Mid);
    buttons_ =
        rowOf({makeButton(Text::tr("Save…"), Text::tr("As PDF or SVG, which are vectors with real text, or as PNG."),
                          [this] {
                              if (const QString path = askSavePath(
                                      this, figure_.id, {{"PDF", {"pdf"}}, {"SVG", {"svg"}}, {"PNG", {"png"}}});
                                  !path.isEmpty())
                                  exporter_.save(drawing(), title_->text(), path, dpi_->value());
                          }),
               makeButton(Text::tr("Copy"), Text::tr("Puts it on the clipboard, for Word."),
                          [this] { exporter_.copy(drawing(), title_->text()); }),
               makeButton(Text::tr("Save its numbers…"), Text::tr("Every point of the figure, as a table."),
                          [this] { askToSave(exporter_, numbersBehind(figure_), this); })});
    QLabel* status = plainLabel();
    status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    for (const auto signal : {&Exporter::done, &Exporter::failed})
        connect(&exporter, signal, status, &QLabel::setText);
    QWidget* bottom =
        rowOf({status, buttons_, makeButton(Text::tr("Close"), Text::tr("Closes this window."), [this] { reject(); })});
    qobject_cast<QBoxLayout*>(bottom->layout())->setStretch(0, 1);
    auto* upper = new QWidget;
    stackIn(upper, {fields, paper}, /*margin=*/6)->setDirection(QBoxLayout::LeftToRight);
    stackIn(this, {upper, bottom}, /*margin=*/6);
    resize(QSize(1180, 640).boundedTo(screen()->availableSize() * 0.92));
    connect(&exporter.document(), &Document::changed, this, &FigureDialog::preview);
    preview();
    opening_ = problem_->text().isEmpty() ? this->edits() : edits;
}

void FigureDialog::addEdits(QFormLayout& form, const ExhibitEdits& edits) {
    const Figure shown = edited(figure_, edits);
    title_ = described(new QLineEdit(shown.title), Text::tr("Title"), Text::tr("What the exhibit is called."));
    caption_ = described(new QPlainTextEdit(shown.note), Text::tr("Caption"), captionHelp());
    title_->setObjectName("title");
    caption_->setTabChangesFocus(true);
    caption_->setMaximumHeight(7 * fontMetrics().height());
    form.addRow(Text::tr("Title"), title_);
    form.addRow(Text::tr("Caption"), caption_);
    const Plot& plot = figure_.plots.front();
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const std::optional<stats::Interval>& range = axis == 0 ? edits.xRange : edits.yRange;
        const QString name = (axis == 0) != plot.sideways ? Text::tr("Horizontal range") : Text::tr("Vertical range");
        limits_.at(2 * axis) =
            optionalField(name, Text::tr("Where the axis starts."), range ? std::optional(range->low) : std::nullopt);
        limits_.at((2 * axis) + 1) =
            optionalField(name, Text::tr("Where the axis ends."), range ? std::optional(range->high) : std::nullopt);
        QWidget* row = rowOf({limits_.at(2 * axis), limits_.at((2 * axis) + 1)});
        row->setEnabled((axis == 0 ? plot.x : plot.y).categories.isEmpty());
        form.addRow(name, row);
    }
    reference_ =
        optionalField(Text::tr("Reference line"), Text::tr("Moves the dashed line, or adds one."), edits.reference);
    showReference_ = described(new QCheckBox(Text::tr("Show")), Text::tr("Reference line"),
                               Text::tr("Untick to leave the reference line out."));
    showReference_->setChecked(!edits.hideReference);
    form.addRow(Text::tr("Reference line"), rowOf({reference_, showReference_}));
    const QSizeF size = printedSize(shown, edits, exporter_.document().project().style, /*withText=*/true);
    const auto spin = [&](const QString& name, const QString& help, double value, double minimum, double maximum) {
        QDoubleSpinBox* box = described(makeSpin(minimum, maximum, /*whole=*/true), name, help);
        box->setValue(value);
        connect(box, &QDoubleSpinBox::valueChanged, this, &FigureDialog::preview);
        return box;
    };
    width_ = spin(Text::tr("Width"), Text::tr("In millimetres"), size.width(), 60, 500);
    height_ = spin(Text::tr("Height"), Text::tr("In millimetres"), size.height(), 45, 500);
    dpi_ = spin(Text::tr("PNG resolution"), Text::tr("Dots an inch. Print needs 300 or more."), 300, 50, 1200);
    form.addRow(Text::tr("Size, mm"), rowOf({width_, plainLabel("×"), height_, nullptr}));
    form.addRow(Text::tr("PNG resolution"), rowOf({dpi_, nullptr}));
    for (const QLineEdit* field : {title_, reference_, limits_[0], limits_[1], limits_[2], limits_[3]})
        connect(field, &QLineEdit::textChanged, this, &FigureDialog::preview);
    connect(caption_, &QPlainTextEdit::textChanged, this, &FigureDialog::preview);
    connect(showReference_, &QCheckBox::toggled, this, &FigureDialog::preview);
}

void FigureDialog::changeStyle(const std::function<void(HouseStyle&)>& change) {
    exporter_.document().edit(Text::tr("House style"), [&](Project& project) { change(project.style); }, "style");
}

void FigureDialog::addStyle(QFormLayout& form) {
    const HouseStyle& style = exporter_.document().project().style;
    QLabel* heading = headingLabel(Text::tr("House style, for every figure of this project"));
    heading->setFixedHeight(2 * fontMetrics().height());
    form.addRow(heading);
    auto* family = described(new QFontComboBox, Text::tr("Font"), Text::tr("For figures and reports."));
    family->setCurrentFont(ChartStyle(style, /*dark=*/false).font);
    QDoubleSpinBox* points = described(makeSpin(/*minimum=*/5, /*maximum=*/24, /*whole=*/false), Text::tr("Type size"),
                                       Text::tr("In points, as printed."));
    points->setValue(style.points);
    points->setSingleStep(0.5);
    auto* greyscale = described(new QCheckBox(Text::tr("Greyscale")), Text::tr("Greyscale"),
                                Text::tr("For reports that will be photocopied. Markers still tell the series apart."));
    greyscale->setObjectName("greyscale");
    greyscale->setChecked(style.greyscale);
    QList<QWidget*> swatches;
    for (int index = 0; index < style.colours.size(); ++index) {
        auto* swatch =
            described(new QToolButton, Text::tr("Colour %1").arg(index + 1), Text::tr("Changes one series colour."));
        const auto paint = [this, swatch, index] {
            QPixmap patch(16, 16);
            patch.fill(exporter_.document().project().style.colours.value(index));
            swatch->setIcon(patch);
        };
        connect(swatch, &QToolButton::clicked, this, [this, index, paint] {
            if (const QColor colour =
                    QColorDialog::getColor(exporter_.document().project().style.colours.value(index), this);
                colour.isValid())
                changeStyle([&](HouseStyle& changed) { changed.colours[index] = colour.name(); });
            paint();
        });
        paint();
        swatches.append(swatch);
    }
    form.addRow(Text::tr("Font"), family);
    form.addRow(Text::tr("Type size"), rowOf({points, greyscale, nullptr}));
    form.addRow(Text::tr("Colours"), rowOf(swatches << nullptr));
    connect(family, &QFontComboBox::currentFontChanged, this,
            [this](const QFont& font) { changeStyle([&](HouseStyle& changed) { changed.font = font.family(); }); });
    connect(points, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { changeStyle([&](HouseStyle& changed) { changed.points = value; }); });
    connect(greyscale, &QCheckBox::toggled, this,
            [this](bool on) { changeStyle([&](HouseStyle& changed) { changed.greyscale = on; }); });
}

void FigureDialog::setNumbers(const HeadlineNumbers& numbers) {
    numbers_ = numbers;
    preview();
}

void FigureDialog::takeNumbersFrom(const Project& source) {
    auto* job = new LatestJob(exporter_.document().activity());
    job->setParent(this);
    job->runLatest(
        Text::tr("Preview"), [source](const Progress& progress) { return headlineNumbers(source, progress); },
        [this](const HeadlineNumbers& numbers) { setNumbers(numbers); });
}

void FigureDialog::offerPin(const Keep& pin) {
    pin_ = pin;
    buttons_->layout()->addWidget(
        makeButton(Text::tr("Pin"), Text::tr("Keeps it, with these edits, in the list on the Exhibits page."), [this] {
            pin_(edits());
            accept();
        }));
}

void FigureDialog::reject() {
    const bool readable = problem_->text().isEmpty();
    const bool changed = !readable || toJson(edits()) != toJson(opening_);
    const Answer discard{Text::tr("Discard the edits"), [this] { QDialog::reject(); }};
    if (changed && !readable) {
        askQuestion(this, Text::tr("Close without these edits?"), problem_->text(), {discard});
    } else if (changed && pin_) {
        askQuestion(this, Text::tr("Keep these edits?"), Text::tr("They stay only if the figure is pinned."),
                    {{Text::tr("Pin"),
                      [this] {
                          pin_(edits());
                          accept();
                      }},
                     discard});
    } else {
        if (changed && keep_)
            keep_(edits());
        QDialog::reject();
    }
}

ExhibitEdits FigureDialog::edits() const {
    // Text left as it was is not an edit, so that updating the exhibit also updates the N in its note.
    return {.title = title_->text() == figure_.title ? QString() : title_->text(),
            .caption = caption_->toPlainText() == figure_.note ? QString() : caption_->toPlainText(),
            .xRange = rangeIn(*limits_[0], *limits_[1], extentOf(figure_.plots, /*alongX=*/true)),
            .yRange = rangeIn(*limits_[2], *limits_[3], extentOf(std::span(figure_.plots).first(1), /*alongX=*/false)),
            .reference = numberIn(*reference_),
            .hideReference = !showReference_->isChecked(),
            .widthMm = width_->value(),
            .heightMm = height_->value()};
}

Drawing FigureDialog::drawing() const {
    return {edited(figure_, withFields(edits(), numbers_)), edits(), exporter_.document().project().style, true};
}

void FigureDialog::preview() {
    try {
        // Screens that misreport their size get the usual 96 dots an inch.
        const double dpi = physicalDpiX() > 60 && physicalDpiX() < 250 ? physicalDpiX() : 96;
        QPixmap picture = QPixmap::fromImage(drawing().toImage(dpi * devicePixelRatioF()));
        picture.setDevicePixelRatio(devicePixelRatioF());
        picture_->setPixmap(picture);
        picture_->adjustSize();
        problem_->clear();
    } catch (const Error& error) {
        problem_->setText(error.message());
    }
    buttons_->setEnabled(problem_->text().isEmpty());
}

}  // namespace gw
