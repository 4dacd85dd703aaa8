#include "panels/headline_strip.h"

#include "dropoff/estimate_settings.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/icons.h"
#include "widgets/labels.h"
#include "widgets/short_text.h"
#include "widgets/stale_veil.h"

#include <QLabel>
#include <QToolButton>

#include <cmath>

namespace gw {
namespace {

QString intervalText(const std::optional<Quantity>& quantity) {
    return quantity && quantity->interval ? u'[' + formatNumber(quantity->interval->low, 2) + ", " +
                                                formatNumber(quantity->interval->high, 2) + u']'
                                          : QString();
}

QString quantityText(const std::optional<Quantity>& quantity, int decimals = 3) {
    return quantity ? formatNumber(quantity->value, decimals) : QStringLiteral("–");
}

}  // namespace

HeadlineStrip::HeadlineStrip(Document& document)
    : document_(document), job_(document.activity()),
      retry_(makeButton(Text::tr("Compute again"), Text::tr("The last computation was cancelled."),
                        [this] { refresh(); })) {
    const auto add = [&](const QString& name, TypeSize size, const QString& help) {
        QLabel* label = labels_[name] =
            name == "change" || name == "method" ? elidedLabel(/*leastCharacters=*/6) : plainLabel();
        setType(label, size, name == "theta" || name == "simulated");
        label->setObjectName("headline_" + name);
        label->setToolTip(plainTip(help));
        return label;
    };
    QWidget* numbers = rowOf(
        {add("interval", TypeSize::Body, Text::tr("Theta's confidence interval.")), add("change", TypeSize::Body, {}),
         nullptr, add("cash", TypeSize::Body, Text::tr("The market value of a dollar of dividend.")),
         add("package", TypeSize::Body, Text::tr("The value of a fully franked dollar: cash and its credit.")),
         add("n", TypeSize::Body, Text::tr("Events in the sample.")), add("gamma", TypeSize::Body, {})});
    numbers->layout()->setSpacing(14);
    add("method", TypeSize::Small, {})->setForegroundRole(quietRole);
    QWidget* lines = columnOf({numbers, labels_["method"]}, /*spacing=*/0);
    lines->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    add("simulated", TypeSize::Body,
        Text::tr("These events were made up by the simulator. Open a file to study real ones."))
        ->setText(Text::tr("Simulated"));
    labels_["simulated"]->setMargin(4);
    tintBackground(labels_["simulated"], QColor(230, 159, 0, 150));
    QToolButton* explain =
        iconButton("explain", Text::tr("Explain this number"),
                   Text::tr("The chain from one event's prices to theta and gamma, with your own figures"),
                   [this] { Q_EMIT explanationWanted(); });
    explain->setObjectName("explainHeadline");
    QWidget* whole =
        rowOf({add("theta", TypeSize::Display, Text::tr("Theta: the market value of a dollar of franking credit.")),
               explain, lines, labels_["simulated"], retry_},
              /*stretched=*/2);
    whole->layout()->setSpacing(6);
    add("messages", TypeSize::Body, {})->setWordWrap(true);
    labels_["messages"]->setForegroundRole(warningRole);
    betterErrors_ =
        makeButton(Text::tr("Use the jackknife"), {}, [this] { document_.set(key::errors, offeredErrors_); });
    offerErrors(std::nullopt);
    QWidget* remarks = rowOf({inThreeLines(labels_["messages"]), betterErrors_});
    qobject_cast<QBoxLayout*>(remarks->layout())->setStretch(0, 1);
    QPushButton* checks = makeButton(Text::tr("See the checks"),
                                     Text::tr("The warning stays until you remedy it, or accept it with a reason."),
                                     [this] { Q_EMIT checksWanted(); });
    checks->setObjectName("seeChecks");
    add("warnings", TypeSize::Body, {})->setWordWrap(true);
    warnings_ = rowOf({labels_["warnings"], checks});
    warnings_->setObjectName("dataWarnings");
    tintBackground(warnings_, cautionWash);
    warnings_->layout()->setContentsMargins(6, 2, 2, 2);
    qobject_cast<QBoxLayout*>(warnings_->layout())->setStretch(0, 1);
    stackIn(this, {whole}, /*margin=*/0)->setContentsMargins(10, 0, 6, 0);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    remarks_ = columnOf({remarks, warnings_}, /*spacing=*/2);
    remarks_->layout()->setContentsMargins(8, 0, 8, 0);
    for (QWidget* widget : QList<QWidget*>{labels_["simulated"], labels_["messages"], retry_, betterErrors_, warnings_})
        widget->hide();
    veil_ = new StaleVeil(this);
    connect(&document, &Document::inputsChanged, this, &HeadlineStrip::refresh);
    connect(&job_, &LatestJob::cancelled, retry_, &QWidget::show);
    connect(&job_, &LatestJob::failed, this, [this](const QString& message) {
        labels_["messages"]->setText(message);
        labels_["messages"]->show();
    });
}

void HeadlineStrip::refresh() {
    veil_->setStale(true);
    retry_->hide();
    job_.runLatest(
        Text::tr("Estimating"),
        [project = document_.project()](const Progress& progress) { return Headline(project, progress); },
        [this](const Headline& headline) { display(headline); });
}

void HeadlineStrip::display(const Headline& headline) {
    const Estimate& fit = headline.estimate;
    labels_["theta"]->setText(
        (givesTheta(fit.method.form) ? "θ %1" : Text::tr("Gross %1")).arg(quantityText(fit.theta)));
    labels_["interval"]->setText(fit.isTooNarrow() ? Text::tr("%1 (too narrow)").arg(intervalText(fit.theta))
                                                   : intervalText(fit.theta));
    labels_["cash"]->setText(Text::tr("Cash %1").arg(quantityText(fit.cash)));
    labels_["package"]->setText(Text::tr("Package %1").arg(quantityText(fit.package)));
    labels_["n"]->setText(Text::tr("N %1").arg(formatCount(fit.events)));
    labels_["gamma"]->setText(("γ " + quantityText(headline.gamma, 2) + u' ' + intervalText(headline.gamma)).trimmed());
    labels_["gamma"]->setToolTip(
        plainTip(Text::tr("Gamma: the part of company tax that regulators treat as returned to shareholders.") + u' ' +
                 headline.gammaNote));
    labels_["simulated"]->setVisible(headline.simulated);
    labels_["method"]->setText(fit.unmarked().methodNote());
    labels_["method"]->setToolTip(plainTip(labels_["method"]->text()));
    labels_["messages"]->setText(headline.messages.join(u' '));
    labels_["messages"]->setVisible(!headline.messages.isEmpty());
    offerErrors(fit.betterErrors());
    labels_["warnings"]->setText(
        "⚠ " + Text::tr("Theta may be wrong. Warnings about the data: %1.").arg(headline.dataWarnings.join("; ")));
    warnings_->setVisible(!headline.dataWarnings.isEmpty());

    showChange(headline);
    fitNumbers();
    veil_->setStale(false);
    Q_EMIT computed(headline);
}

void HeadlineStrip::resizeEvent(QResizeEvent* /*event*/) {
    fitNumbers();
}

void HeadlineStrip::fitNumbers() {
    const QWidget* numbers = labels_["n"]->parentWidget();
    layout()->activate();
    int room = numbers->parentWidget()->width();
    for (const char* name : {"interval", "change", "n", "gamma", "cash", "package"}) {
        room -= labels_[name]->minimumSizeHint().width();
        labels_[name]->setVisible(room >= 0 || name == QLatin1String("interval"));
        room -= numbers->layout()->spacing();
    }
}

void HeadlineStrip::offerErrors(std::optional<ErrorType> type) {
    betterErrors_->setVisible(type.has_value());
    offeredErrors_ = type.value_or(ErrorType::Jackknife);
    struct Offer {
        QString name;
        QString text;
        QString help;
    };
    const std::map<ErrorType, Offer> offers{
        {ErrorType::Jackknife,
         {"useJackknife", Text::tr("Use the jackknife"),
          Text::tr("Refits without each firm in turn. Its intervals hold up when few firms carry theta.")}},
        {ErrorType::Bootstrap,
         {"useBootstrap", Text::tr("Use the bootstrap"),
          Text::tr("Repeats the whole procedure, outlier rules included, on 999 draws of whole firms. Its intervals "
                   "allow for the removal of outliers.")}},
        {ErrorType::Firm,
         {"useClustering", Text::tr("Cluster by firm"),
          Text::tr("Firm-clustered errors allow some events to be noisier than others, and one firm's events to be "
                   "alike.")}}};
    const Offer& offer = offers.at(offeredErrors_);
    betterErrors_->setObjectName(offer.name);
    betterErrors_->setText(offer.text);
    betterErrors_->setAccessibleName(offer.text);
    betterErrors_->setToolTip(plainTip(offer.help));
}

void HeadlineStrip::showChange(const Headline& headline) {
    const Project& project = document_.project();
    const double theta = numberOf(valueOf(headline.estimate.theta));
    if (const std::pair now(&project.data(), project.current().name); std::exchange(last_, now) != now)
        before_ = missing;
    else if (theta != theta_ || !differences(scenario_, project.scenario()).empty())
        before_ = theta_;
    theta_ = theta;
    scenario_ = project.scenario();

    const double change = theta - headline.baselineTheta.value_or(before_);
    const QString arrow = (change > 0 ? "▲" : "▼") + formatNumber(std::abs(change));
    const QString phrase = headline.baselineTheta ? Text::tr("%1 from baseline") : Text::tr("%1 by your last change");
    labels_["change"]->setText(std::abs(change) >= 0.0005 ? phrase.arg(arrow) : QString());
    labels_["change"]->setToolTip(plainTip(
        headline.baselineTheta ? project.baseline : Text::tr("The effect of your last change to this scenario.")));
}

}  // namespace gw
