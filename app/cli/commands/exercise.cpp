#include "learn/exercise.h"

#include "base/error.h"
#include "base/files.h"
#include "cli/study.h"
#include "pages/learn/exercise.h"

namespace gw::cli {

Command exerciseCommand() {
    return {"exercise", Text::tr("Write the tables of a trainee's final exercise, or mark one"),
            studyOptions({{"--out", Text::tr("The folder for a new market, which --seed chooses")},
                          {"--reveal", Text::tr("Mark the project that is given"), Option::Takes::Nothing}},
                         /*inputRequired=*/false),
            [](const Call& call) {
                if (call.has("INPUT") == call.has("--out"))
                    throw SettingError(Text::tr("Give --out to write an exercise, or a project to mark one."));
                Study study(call);
                if (call.has("--out")) {
                    replaceFiles(call.value("--out"), Exercise(study.scenario()[key::seed], terminalProgress()).files(),
                                 {});
                    return 0;
                }
                study.project = study.project.withScenario(study.scenario().with(key::reveal, call.has("--reveal")));
                return study.show(page::exercise(), call.has("--json"));
            }};
}

}  // namespace gw::cli
