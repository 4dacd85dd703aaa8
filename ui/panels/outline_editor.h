#pragma once

#include "project/outline.h"
#include "settings/setting.h"

#include <QWidget>

class QListWidget;
class QMenu;
class QPlainTextEdit;
class QPushButton;

namespace gw {

class Document;

/// The report's parts to tick and order, and the user's own text for the one that is chosen.
class OutlineEditor : public QWidget {
    Q_OBJECT

public:
    explicit OutlineEditor(Document& document);

    /// What the text may refer to: each exhibit's key and caption.
    void setExhibits(std::vector<Choice> exhibits) { exhibits_ = std::move(exhibits); }

    /// The index of the chosen item in the outline.
    [[nodiscard]] int chosen() const;

Q_SIGNALS:
    void itemChosen();

private:
    void display();
    void showText();
    void change(const QString& title, const std::function<void(std::vector<OutlineItem>&)>& apply,
                const QString& mergeKey = {});
    void move(int from, int to);
    void insert(OutlineItem::Kind kind);
    void fillFieldMenu(QMenu& menu);

    Document& document_;
    std::vector<OutlineItem> items_;
    std::vector<Choice> exhibits_;
    QListWidget* list_;
    QPlainTextEdit* text_;
    QPushButton* remove_;
    QPushButton* fields_;
};

}  // namespace gw
