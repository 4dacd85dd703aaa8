#include "pages/parts/results_tables.h"

#include "base/text.h"

#include <algorithm>

namespace gw {
namespace {

QString labelOf(const std::vector<Estimate>& fits, const QStringList& labels, std::size_t i) {
    return labels.isEmpty() ? modelOf(fits[i].method) : labels[static_cast<qsizetype>(i)];
}

std::vector<Column> namingColumns(const QStringList& labels) {
    return {{"fit", labels.isEmpty() ? Text::tr("Model: scale") : Text::tr("Case"), 0,
             Text::tr("Every term is divided by the model's scale.")},
            estimatorColumn()};
}

/// Gives the rows a column for this if they differ in it, and returns whether they do.
bool addIfDiffering(Table& table, const std::vector<Estimate>& fits, std::size_t place, const Column& column,
                    const std::function<Cell(const Method&)>& of) {
    if (std::ranges::all_of(fits, [&](const Estimate& fit) { return of(fit.method) == of(fits.front().method); }))
        return false;
    table.columns.insert(table.columns.begin() + static_cast<std::ptrdiff_t>(place), column);
    for (std::size_t i = 0; i < fits.size(); ++i)
        table.rows[i].cells.insert(table.rows[i].cells.begin() + static_cast<std::ptrdiff_t>(place),
                                   of(fits[i].method));
    return true;
}

/// Says what the rows' methods share in the note, and what they do not in columns.
void describeMethods(Table& table, const std::vector<Estimate>& fits, const QStringList& labels) {
    if (fits.empty())
        return;
    const Method& first = fits.front().method;
    const bool varied = addIfDiffering(table, fits, 2, {"variant", Text::tr("Variant")},
                                       [](const Method& method) { return cellOf(method.variants().join(", ")); });
    if (!labels.isEmpty() && !addIfDiffering(table, fits, 1, {"model", Text::tr("Model: scale")}, modelOf))
        table.note += u' ' + Text::tr("%1 (scaled by %2).").arg(first.modelName(), first.scaleName());
    table.note += varied ? QString() : first.variantNote();
}

/// Each further term that any of the fits has, once.
Terms furtherTermsIn(const std::vector<Estimate>& fits) {
    Terms terms;
    for (const Estimate& fit : fits)
        for (const FurtherEstimate& one : fit.further)
            if (std::ranges::count(terms, one.term.id, &Term::id) == 0)
                terms.push_back(one.term);
    return terms;
}

/// Says each message once, with the fits that it concerns unless it concerns them all.
QString messagesOf(const std::vector<Estimate>& fits, const QStringList& labels) {
    QStringList messages;
    for (const Estimate& fit : fits)
        messages += fit.messages();
    messages.removeDuplicates();
    for (QString& message : messages) {
        QStringList concerned;
        for (std::size_t i = 0; i < fits.size(); ++i)
            if (fits[i].messages().contains(message))
                concerned.append((labels.isEmpty() ? fits[i].method.modelName() : labelOf(fits, labels, i)) + u' ' +
                                 fits[i].method.estimator->label);
        if (concerned.size() < std::ssize(fits))
            message = Text::tr("%1: %2").arg(concerned.join(", "), message);
    }
    return messages.join(u' ');
}

}  // namespace

Table resultsTable(const std::vector<Estimate>& fits, const QStringList& labels) {
    Table table{.id = "results", .title = Text::tr("Estimates"), .columns = namingColumns(labels)};
    table.columns.push_back({"cash", Text::tr("Cash"), 3, Text::tr("The market value of a dollar of dividend.")});
    table.columns = withThetaColumns(table.columns, thetaLabelOf(fits));
    table.columns.insert(
        table.columns.end(),
        {{"package", Text::tr("Package"), 3, Text::tr("The value of a fully franked dollar: cash and its credit.")},
         {"r_squared", Text::tr("R²"), 3,
          Text::tr("The share of variation explained. It cannot be compared across models.")},
         {"n", Text::tr("N"), 0, Text::tr("Events in the sample.")},
         {"errors", Text::tr("Errors")}});
    table.columns = withFirmColumns(table.columns);
    const Terms further = furtherTermsIn(fits);
    for (const Term& term : further) {
        table.columns.push_back({term.id, term.label, 4});
        if (term.isChosen)
            table.columns.push_back({term.id + "_se", Text::tr("Its SE"), 4,
                                     Text::tr("The standard error of the coefficient on its left.")});
    }
    for (std::size_t i = 0; i < fits.size(); ++i) {
        const Estimate& fit = fits[i];
        std::vector<Cell> cells =
            withThetaCells({labelOf(fits, labels, i), fit.method.estimator->id, valueOf(fit.cash)}, fit.theta);
        const QString errors = errorsCellText(fit.errorType, fit.narrowness);
        cells.insert(cells.end(), {valueOf(fit.package), cellOf(fit.rSquared.value_or(missing)), countCell(fit.events),
                                   fit.converged() ? errors : Text::tr("not converged")});
        cells.insert(cells.end(), {firmsOf(fit.firms), effectiveOf(fit.firms)});
        for (const Term& term : further) {
            cells.push_back(valueOf(fit.coefficient(term.id)));
            if (term.isChosen)
                cells.push_back(errorOf(fit.coefficient(term.id)));
        }
        table.add(std::move(cells));
    }
    if (fits.empty())
        return table;
    const auto afterHigh = static_cast<std::size_t>(std::ranges::find(table.columns, QString("package"), &Column::key) -
                                                    table.columns.begin());
    const bool levels = addIfDiffering(table, fits, afterHigh, {"confidence", Text::tr("Level %"), 1},
                                       [](const Method& method) { return Cell(100 * method.confidence); });
    table.note =
        (levels
             ? Text::tr("Low and High bound the interval for theta, at each row's level.")
             : Text::tr("Low and High bound the %1% interval for theta.").arg(100 * fits.front().method.confidence)) +
        u' ' + Text::tr("R² cannot be compared across models.");
    describeMethods(table, fits, labels);
    table.note = (table.note + u' ' + messagesOf(fits, labels)).trimmed();
    return table;
}

Table errorsTable(const std::vector<Estimate>& fits, const QStringList& labels) {
    Table table{.id = "errors",
                .title = Text::tr("Standard errors"),
                .note = Text::tr("Classical, White's and firm-clustered errors where the estimator has them, and any "
                                 "other kind that was asked for."),
                .columns = namingColumns(labels)};
    std::vector<ErrorType> types{ErrorType::Classical, ErrorType::White, ErrorType::Firm};
    for (const ErrorType type : {ErrorType::Jackknife, ErrorType::FirmDate, ErrorType::Bootstrap})
        if (std::ranges::count(fits, type, &Estimate::errorType) > 0)
            types.push_back(type);
    const std::array<std::tuple<QString, QString, std::optional<Quantity> Estimate::*>, 3> quantities{
        {{"cash", Text::tr("Cash"), &Estimate::cash},
         {"theta", Text::tr("Theta"), &Estimate::theta},
         {"package", Text::tr("Package"), &Estimate::package}}};
    for (const auto& [key, name, member] : quantities)
        for (const ErrorType type : types)
            table.columns.push_back({key + u'_' + errorId(type).replace(u'-', u'_'),
                                     name + u'\n' + (type == ErrorType::Firm ? Text::tr("firm") : errorName(type)), 4});
    table.columns.push_back(
        {"adjusted_r_squared", Text::tr("Adjusted R²"), 3,
         Text::tr("R², lowered to allow for the number of coefficients. It cannot be compared across models.")});
    for (std::size_t i = 0; i < fits.size(); ++i) {
        std::vector<Cell> cells{labelOf(fits, labels, i), fits[i].method.estimator->id};
        for (const auto& [key, name, member] : quantities) {
            const Quantity quantity = (fits[i].*member).value_or(Quantity());
            for (const ErrorType type : types)
                cells.push_back(quantity.errors.contains(type) ? Cell(quantity.errors.at(type)) : Cell());
        }
        cells.push_back(cellOf(fits[i].adjustedRSquared.value_or(missing)));
        table.add(std::move(cells));
    }
    describeMethods(table, fits, labels);
    return table;
}

std::vector<Column> withThetaColumns(std::vector<Column> columns, const QString& thetaLabel) {
    columns.insert(columns.end(),
                   {{"theta", thetaLabel, 3, Text::tr("The market value of a dollar of credit.")},
                    {"theta_se", Text::tr("SE"), 3, Text::tr("Theta's standard error.")},
                    {"low", Text::tr("Low"), 3, Text::tr("The lower end of theta's confidence interval.")},
                    {"high", Text::tr("High"), 3, Text::tr("The upper end of theta's confidence interval.")}});
    return columns;
}

std::vector<Cell> withThetaCells(std::vector<Cell> cells, const std::optional<Quantity>& theta) {
    cells.insert(cells.end(), {valueOf(theta), errorOf(theta), lowOf(theta), highOf(theta)});
    return cells;
}

std::vector<Column> withFirmColumns(std::vector<Column> columns) {
    columns.insert(columns.end(), {{"firms", Text::tr("Firms"), 0, Text::tr("Firms in the sample.")},
                                   {"effective_firms", Text::tr("Effective"), 1,
                                    Text::tr("How many equally informative firms would tell as much about theta. Under "
                                             "20, clustered errors are too small.")}});
    return columns;
}

QString driftCaveat() {
    return Text::tr("The errors assume that, but for their dividends, the shares would have returned what was expected "
                    "of them. The package is measured so precisely that even a small steady drift in prices makes its "
                    "interval, and any test that involves it, miss the truth more often than stated.");
}

QString rejudgedNote(const Method& method) {
    return method.outcomeRules.byFit.isEmpty()
               ? QString()
               : Text::tr("A test that changes the model also judges outliers by that model, so it can differ from "
                          "that model's fit of the headline's sample.");
}

QString errorsCellText(std::optional<ErrorType> type, Narrowness narrowness) {
    if (!type)
        return Text::tr("none");
    return narrowness != Narrowness::None ? Text::tr("%1 (too narrow)").arg(errorName(*type)) : errorName(*type);
}

QString fullNote(const Estimate& estimate) {
    return (QStringList{estimate.unmarked().note()} + estimate.messages()).join(u' ');
}

QString modelOf(const Method& method) {
    return !method.hasModel() ? method.modelName() : QString::number(method.model.number()) + ": " + method.scaleName();
}

Column estimatorColumn() {
    return {.key = "estimator", .heading = Text::tr("Estimator"), .names = key::estimator->choices};
}

QString thetaLabelOf(const std::vector<Estimate>& fits) {
    const auto isLikeFirst = [&](const Estimate& fit) { return fit.method.form == fits.front().method.form; };
    return !fits.empty() && std::ranges::all_of(fits, isLikeFirst) ? fits.front().method.thetaLabel()
                                                                   : Text::tr("Theta");
}

}  // namespace gw
