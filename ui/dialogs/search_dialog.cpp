#include "dialogs/search_dialog.h"

#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/labels.h"

#include <QDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTimer>
#include <QTreeWidget>
#include <QTreeWidgetItem>

#include <algorithm>

namespace gw {
namespace {

class SearchDialog : public QDialog {
public:
    SearchDialog(QWidget* parent, std::vector<SearchEntry> entries)
        : QDialog(parent), entries_(std::move(entries)),
          words_(described(new QLineEdit, Text::tr("Search"), Text::tr("Finds a page, a setting or a command."))),
          found_(described(new QTreeWidget, Text::tr("Found"), {})) {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Text::tr("Search"));
        words_->setObjectName("words");
        words_->setPlaceholderText(Text::tr("Pages, settings and commands"));
        setType(words_, TypeSize::Large);
        found_->setColumnCount(3);
        found_->setHeaderHidden(true);
        found_->setRootIsDecorated(false);
        found_->setFocusPolicy(Qt::NoFocus);
        found_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        found_->setColumnWidth(0, 22 * fontMetrics().height());
        found_->setColumnWidth(1, 6 * fontMetrics().height());
        stackIn(this, {words_, nothing_, found_}, /*margin=*/8);
        resize(54 * fontMetrics().height(), 26 * fontMetrics().height());
        connect(words_, &QLineEdit::textChanged, this, &SearchDialog::list);
        connect(words_, &QLineEdit::returnPressed, this, &SearchDialog::act);
        connect(found_, &QTreeWidget::itemClicked, this, &SearchDialog::act);
        list();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Down && event->key() != Qt::Key_Up)
            QDialog::keyPressEvent(event);
        else if (QTreeWidgetItem* next =
                     found_->topLevelItem(found_->currentIndex().row() + (event->key() == Qt::Key_Down ? 1 : -1)))
            found_->setCurrentItem(next);
    }

private:
    void list() {
        const QStringList words = words_->text().split(u' ', Qt::SkipEmptyParts);
        const auto holds = [&](const QString& text) {
            return std::ranges::all_of(words,
                                       [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
        };
        found_->clear();
        for (const bool inTitle : {true, false}) {
            for (int i = 0; i < std::ssize(entries_); ++i) {
                const SearchEntry& entry = entries_[i];
                const QString names = entry.title + u' ' + entry.otherNames;
                if (holds(names) != inTitle || !holds(names + u' ' + entry.kind + u' ' + entry.help))
                    continue;
                auto* item = new QTreeWidgetItem(found_, {entry.title, entry.kind, entry.help});
                item->setData(0, Qt::UserRole, i);
                item->setForeground(1, quietColour(palette()));
                item->setForeground(2, quietColour(palette()));
                item->setSizeHint(0, {10, fontMetrics().height() + 8});
            }
        }
        nothing_->setVisible(found_->topLevelItemCount() == 0);
        found_->setCurrentItem(found_->topLevelItem(0));
    }

    void act() {
        if (const QTreeWidgetItem* item = found_->currentItem()) {
            // The action is deferred until this dialog has closed and the focus is back in the window.
            QTimer::singleShot(0, parent(), entries_.at(item->data(0, Qt::UserRole).toInt()).act);
            accept();
        }
    }

    std::vector<SearchEntry> entries_;
    QLineEdit* words_;
    QTreeWidget* found_;
    QLabel* nothing_ = quietLabel(Text::tr("Nothing has all of those words. Try fewer, or others."));
};

}  // namespace

void openSearch(QWidget* parent, std::vector<SearchEntry> entries) {
    (new SearchDialog(parent, std::move(entries)))->open();
}

}  // namespace gw
