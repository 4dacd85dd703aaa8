#include "dialogs/terms_dialog.h"

#include "base/text.h"
#include "dialogs/form_dialog.h"
#include "dropoff/method.h"
#include "widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>

namespace gw {
namespace {

/// One line of the dialog: whether something varies with a column, and which.
struct VaryingRow {
    ChosenTerm::Kind kind;
    QComboBox* column;
};

VaryingRow addVaryingRow(FormDialog& dialog, const ChosenTerm& term, const std::vector<Choice>& columns) {
    const std::map<ChosenTerm::Kind, std::pair<QString, QString>> words{
        {ChosenTerm::Kind::Cash,
         {Text::tr("Cash varies with"),
          Text::tr("Asks whether a dollar of dividend is worth more in events that are high in this column.")}},
        {ChosenTerm::Kind::Credit,
         {Text::tr("Theta varies with"),
          Text::tr("Asks whether a dollar of credit is worth more in events that are high in this column.")}},
        {ChosenTerm::Kind::Price,
         {Text::tr("The return varies with"),
          Text::tr("Asks whether prices move with this column on the ex-date, for reasons other than the dividend.")}}};
    const auto& [label, help] = words.at(term.kind);
    QComboBox* combo = dialog.add(label, makeCombo(), help);
    combo->addItem(Text::tr("nothing"), QString());
    for (const Choice& choice : columns)
        combo->addItem(choice.label, choice.id);
    if (combo->findData(term.column) < 0)  // a column that these data lack stays until it is unchosen
        combo->addItem(term.column, term.column);
    combo->setCurrentIndex(combo->findData(term.column));
    return {term.kind, combo};
}

}  // namespace

void editTerms(Document& document, QWidget* parent) {
    auto* dialog = new FormDialog(parent, key::terms->label,
                                  key::terms->help + u' ' +
                                      Text::tr("To let one thing vary with a second column, open this form again."));
    dialog->setMinimumWidth(32 * dialog->fontMetrics().height());
    const ChosenTerms chosen = parseTerms(document.scenario()[key::terms]);
    QCheckBox* perShare = dialog->add({}, new QCheckBox(Text::tr("A cost per share")),
                                      Text::tr("Asks whether every drop differs by a fixed number of cents, as it "
                                               "would if trading had a cost per share."));
    perShare->setChecked(std::ranges::count(chosen, ChosenTerm::Kind::PerShare, &ChosenTerm::kind) > 0);
    const std::vector<Choice> columns = termColumns(*document.project().events());
    std::vector<VaryingRow> rows;
    for (const ChosenTerm::Kind kind : {ChosenTerm::Kind::Cash, ChosenTerm::Kind::Credit, ChosenTerm::Kind::Price}) {
        for (const ChosenTerm& term : chosen)
            if (term.kind == kind)
                rows.push_back(addVaryingRow(*dialog, term, columns));
        rows.push_back(addVaryingRow(*dialog, {.kind = kind}, columns));
    }
    dialog->run([perShare, rows, chosen, &document] {
        ChosenTerms terms(perShare->isChecked() ? 1 : 0);
        for (const auto& [kind, column] : rows)
            if (const QString key = column->currentData().toString(); !key.isEmpty())
                terms.push_back({kind, key});
        // The same terms in another order would make the scenario look changed.
        if (!std::ranges::is_permutation(terms, chosen, {}, &ChosenTerm::id, &ChosenTerm::id))
            document.set(*key::terms, termsText(parseTerms(termsText(terms))));
    });
}

}  // namespace gw
