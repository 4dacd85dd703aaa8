#include "panels/headline_strip.h"

#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"
#include "widgets/stale_veil.h"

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
    const auto add = [&](const QString& name, double size, const QString& help) {
        QLabel* label = labels_[name] = plainLabel();
        QFont font = label->font();
        font.setPointSizeF(font.pointSizeF() * size);
        font.setBold(name == "theta" || name == "simulated");
        label->setFont(font);
        label->setObjectName("headline_" + name);
        label->setToolTip(plainTip(help));
        return label;
    };
    QWidget* numbers = rowOf(
        {add("theta", 1.7, Text::tr("Theta: the market value of a dollar of franking credit.")),
         add("interval", 1.2, Text::tr("Theta's confidence interval.")), add("change", 1.1, {}), nullptr,
         add("cash", 1.2, Text::tr("The market value of a dollar of dividend.")),
         add("package", 1.2, Text::tr("The value of a fully franked dollar: cash and its credit.")),
         add("n", 1.2, Text::tr("Events in the sample.")), add("gamma", 1.2, {}),
         add("simulated", 1.0, Text::tr("These events were made up by the simulator. Open a file to study real ones.")),
         retry_});
    numbers->layout()->setSpacing(16);
    QLabel* method = add("method", 0.95, {});
    method->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    add("messages", 0.95, {})->setWordWrap(true);
    labels_["messages"]->setStyleSheet("color: " + warningColour(*this).name());
    labels_["simulated"]->setText(Text::tr("Simulated"));
    labels_["simulated"]->setStyleSheet("background: #e69f00; color: black; padding: 3px 7px; border-radius: 3px");
    jackknife_ =
        makeButton(Text::tr("Use the jackknife"),
                   Text::tr("Refits without each firm in turn. Its intervals hold up when few firms carry theta."),
                   [this] { document_.set(key::errors, ErrorType::Jackknife); });
    jackknife_->setObjectName("useJackknife");
    QWidget* remarks = rowOf({labels_["messages"], jackknife_});
    qobject_cast<QBoxLayout*>(remarks->layout())->setStretch(0, 1);
    QPushButton* checks = makeButton(Text::tr("See the checks"),
                                     Text::tr("The warning stays until you remedy it, or accept it with a reason."),
                                     [this] { Q_EMIT checksWanted(); });
    checks->setObjectName("seeChecks");
    add("warnings", 1.0, {})->setWordWrap(true);
    warnings_ = rowOf({labels_["warnings"], checks});
    warnings_->setObjectName("dataWarnings");
    warnings_->setStyleSheet("#dataWarnings { background: rgba(230, 159, 0, 55); }");
    warnings_->layout()->setContentsMargins(6, 2, 2, 2);
    qobject_cast<QBoxLayout*>(warnings_->layout())->setStretch(0, 1);
    stackIn(this, {numbers, method, remarks, warnings_}, 1)->setContentsMargins(8, 3, 8, 5);
    for (QWidget* widget : QList<QWidget*>{labels_["simulated"], labels_["messages"], retry_, jackknife_, warnings_})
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
        (fit.method.form == Form::Gross ? Text::tr("Gross %1") : "θ %1").arg(quantityText(fit.theta)));
    labels_["interval"]->setText(intervalText(fit.theta));
    labels_["cash"]->setText(Text::tr("Cash %1").arg(quantityText(fit.cash)));
    labels_["package"]->setText(Text::tr("Package %1").arg(quantityText(fit.package)));
    labels_["n"]->setText(Text::tr("N %1").arg(formatCount(fit.events)));
    labels_["gamma"]->setText(("γ " + quantityText(headline.gamma, 2) + u' ' + intervalText(headline.gamma)).trimmed());
    labels_["gamma"]->setToolTip(
        plainTip(Text::tr("Gamma: the part of company tax that regulators treat as returned to shareholders.") + u' ' +
                 headline.gammaNote));
    labels_["simulated"]->setVisible(headline.simulated);
    labels_["method"]->setText(fit.methodNote());
    labels_["messages"]->setText(headline.messages.join(u' ').left(600));
    labels_["messages"]->setVisible(!headline.messages.isEmpty());
    jackknife_->setVisible(fit.wantsJackknife());
    labels_["warnings"]->setText(
        "⚠ " + Text::tr("Theta may be wrong. Warnings about the data: %1.").arg(headline.dataWarnings.join("; ")));
    warnings_->setVisible(!headline.dataWarnings.isEmpty());

    if (std::exchange(lastData_, &document_.project().data()) != lastData_)
        lastTheta_.reset();
    const std::optional<double> before = headline.baselineTheta ? headline.baselineTheta : lastTheta_;
    lastTheta_ = fit.theta ? std::optional(fit.theta->value) : std::nullopt;
    const double change = before && lastTheta_ ? *lastTheta_ - *before : 0;
    const QString arrow = (change > 0 ? "▲" : "▼") + formatNumber(std::abs(change));
    const QString phrase = headline.baselineTheta ? Text::tr("%1 from baseline").arg(arrow) : arrow;
    labels_["change"]->setText(std::abs(change) < 0.0005 ? QString() : phrase);
    labels_["change"]->setToolTip(
        plainTip(headline.baselineTheta ? document_.project().baseline : Text::tr("The effect of your last change.")));
    veil_->setStale(false);
    Q_EMIT computed(headline);
}

}  // namespace gw
