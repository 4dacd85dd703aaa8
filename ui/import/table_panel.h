#pragma once

#include "dialogs/file_choosers.h"
#include "import/table_reader.h"
#include "model/jobs.h"
#include "table/reading.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QListWidget;

namespace gw {

class MappingForm;
class TableView;

/// One table of the wizard: its files, how they are read, a preview, and what is wrong with them.
class TablePanel : public QWidget {
    Q_OBJECT

public:
    enum class State : std::uint8_t { Empty, Reading, NeedsAttention, Ready };

    TablePanel(const Schema& schema, Activity& activity);

    [[nodiscard]] const TableInput& input() const { return input_; }
    [[nodiscard]] State state() const { return state_; }
    void addSources(const std::vector<Source>& sources);
    /// Shows the open project's own files and answers.
    void recall(const TableInput& input);
    void clear();
    /// Whether it holds files that the user added, or options that they changed.
    [[nodiscard]] bool holdsWork() const { return edited_ && !input_.sources.empty(); }

Q_SIGNALS:
    void stateChanged();
    /// The user has chosen or pasted these, and they have yet to be sorted into their tables.
    void pathsChosen(const QStringList& paths);
    void pasted(const Source& source);
    /// These files have left this table for another.
    void moved(const std::vector<Source>& sources, const QString& table);

private:
    enum class Severity : std::uint8_t { Notice, Problem };

    QWidget* makeFileButtons();
    QWidget* makeMoveButton();
    void moveOut(const std::vector<Source>& sources, const QString& table);
    void writeInBackground(const QString& suggestion, const FileType& filter,
                           const std::function<void(const QString&)>& write);
    void setState(State state);
    void examine();
    void showSurvey(const std::shared_ptr<const Survey>& survey);
    void showReport(const ImportReport& report);
    /// Without a layout, the rows are shown as the file has them.
    void showRows(const Layout* layout, std::vector<PreviewRow> rows);
    void addFinding(const QString& text, const std::function<void()>& jump, Severity severity);
    void jumpTo(const Problem& problem);

    TableInput input_;
    State state_ = State::Empty;
    bool edited_ = false;
    std::shared_ptr<const Survey> survey_;
    LatestJob examining_;
    LatestJob fileJob_;
    QLabel* files_;
    MappingForm* form_;
    TableView* preview_;
    QListWidget* findings_;
    std::vector<std::function<void()>> jumps_;
    QLabel* tally_;
    QCheckBox* skip_;
};

}  // namespace gw
