#include "pages/exercise_page.h"

#include "base/files.h"
#include "base/text.h"
#include "dialogs/file_choosers.h"
#include "learn/exercise.h"
#include "pages/catalogue.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QDir>
#include <QRandomGenerator>

namespace gw {

ExercisePage::ExercisePage(Exporter& exporter)
    : SheetPage(exporter, page::exercise()),
      seed_(described(makeSpin(/*minimum=*/1, /*maximum=*/999'999, /*whole=*/true), Text::tr("Market number"),
                      Text::tr("The seed. A class can share one, or each trainee take their own."))),
      writing_(document().activity()) {
    seed_->setObjectName("market");
    seed_->setValue(QRandomGenerator::global()->bounded(1, 10'000));
    addControl(rowOf(
        {plainLabel(Text::tr("Market number")), seed_,
         makeButton(Text::tr("Write its tables…"), Text::tr("Writes them to a folder, and opens them for import."),
                    [this] { begin(askFolder(this)); })}));
    connect(&writing_, &LatestJob::failed, &exporter, &Exporter::failed);
}

void ExercisePage::begin(const QString& parent) {
    if (parent.isEmpty())
        return;
    const auto seed = static_cast<std::uint64_t>(seed_->value());
    writing_.runLatest(
        Text::tr("Final exercise"),
        [seed, folder = QDir(parent).filePath(QStringLiteral("exercise-%1").arg(seed))](const Progress& progress) {
            replaceFiles(folder, Exercise(seed, progress).files(), {});
            return folder;
        },
        [this](const QString& folder) { Q_EMIT importWanted({QDir(folder).filePath("tables")}); });
}

}  // namespace gw
