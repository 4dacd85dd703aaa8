#include "pages/gamma/wacc.h"

#include "base/error.h"
#include "cli/study.h"
#include "gamma/input_tables.h"

namespace gw::cli {

Command waccCommand() {
    std::vector<Option> options =
        studyOptions({{"--example", Text::tr("A published case: agl or ipart-draft")},
                      settingOption("--draws", *key::waccDraws),
                      {"--allowed", Text::tr("The allowed real pre-tax rate, such as 0.07 or 7%")}},
                     /*inputRequired=*/false);
    options.front().help = Text::tr("A table of WACC inputs, a project, or demo");
    return {"wacc", Text::tr("Monte Carlo of the real pre-tax cost of capital"), options, [](Call call) {
                if (!call.has("INPUT") && !call.has("--example") && !call.has("--table"))
                    throw SettingError(Text::tr("Give --example agl, --example ipart-draft, or a file of inputs."));
                takeInputAsTable(call, "wacc");
                if (call.has("--allowed")) {
                    if (const double rate = numberOf(InputField().read(call.value("--allowed")));
                        !(rate >= 0) || rate > 1)
                        throw SettingError(Text::tr("Rates are fractions: write 0.06 or 6%, not 6."));
                    call.given["--input"].append("revenue.allowed_rate=" + call.value("--allowed"));
                }
                Study study(call);
                if (call.has("--example"))
                    study.project.assumptions.set("wacc", waccExample(call.value("--example")));
                const Scenario& scenario = study.scenario();
                if (scenario[key::waccGamma] == WaccGamma::Bootstrap && !call.has("INPUT"))
                    throw SettingError(
                        Text::tr("A bootstrap of gamma needs events. Give a project, or demo, as the input."));
                if (!call.has("--json")) {
                    printTables(makeSheet(page::wacc(), study.project, terminalProgress()).tables);
                    return 0;
                }
                const double allowed = study.project.assumptions.checked("revenue").number("allowed_rate");
                const WaccSimulation simulation(waccInputsFor(study.project, terminalProgress()),
                                                scenario[key::waccDraws], scenario[key::seed], terminalProgress());
                const stats::Summary summary = simulation.summary();
                QJsonObject json{{"draws", static_cast<qint64>(summary.count)},
                                 {"mean", summary.mean},
                                 {"sd", summary.sd.value_or(0)},
                                 {"min", summary.minimum},
                                 {"max", summary.maximum},
                                 {"allowed", allowed},
                                 {"probability_sufficient", simulation.probabilitySufficient(allowed)}};
                for (const int percent : {5, 25, 50, 75, 80, 95})
                    json[QStringLiteral("p%1").arg(percent, 2, 10, QChar(u'0'))] = simulation.percentile(percent);
                print(json);
                return 0;
            }};
}

}  // namespace gw::cli
