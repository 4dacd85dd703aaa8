#pragma once

#include "model/exporter.h"

#include <QAbstractTableModel>
#include <QWidget>

class QLabel;
class QTableView;

namespace gw {

/// One input table of the document, editable, with each problem marked at its field. A form is shown on its side.
class InputModel : public QAbstractTableModel {
    Q_OBJECT

public:
    InputModel(const InputTable& table, Document& document);

    [[nodiscard]] const std::vector<FieldProblem>& problems() const { return problems_; }
    [[nodiscard]] const InputField& fieldAt(const QModelIndex& index) const {
        return table_.fields[place(index).second];
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    [[nodiscard]] bool isForm() const { return table_.shape == InputTable::Shape::Form; }
    [[nodiscard]] std::pair<std::size_t, std::size_t> place(const QModelIndex& index) const;
    void reload();

    const InputTable& table_;
    Document& document_;
    Entries entries_;
    std::vector<FieldProblem> problems_;
};

class InputEditor : public QWidget {
public:
    InputEditor(const InputTable& table, Exporter& exporter);

private:
    void change(const QString& title, const std::function<void(Entries&)>& edit);
    void take(const Source& source);
    void showProblems();

    const InputTable& table_;
    Exporter& exporter_;
    InputModel model_;
    QTableView* view_;
    QLabel* note_;
};

}  // namespace gw
