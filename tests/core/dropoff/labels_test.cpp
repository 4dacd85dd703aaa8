#include "dropoff/presets.h"
#include "dropoff/studies/multiverse.h"
#include "exhibit/table_formats.h"
#include "pages/catalogue.h"
#include "pages/challenge/multiverse.h"
#include "pages/gamma/wacc.h"
#include "report/sections/method_text.h"
#include "support/support.h"

#include <QJsonArray>

namespace gw::test {
namespace {

Project projectOn(const SharedEvents& events, const QStringList& settings) {
    return Project(std::make_shared<const Dataset>(Dataset{.events = events})).withScenario(scenarioWith(settings));
}

QJsonArray rowsIn(const Sheet& sheet, const QString& id) {
    return rowsJson(*std::ranges::find(sheet.tables, id, &Table::id)).toArray();
}

class LabelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theGrossFormRenamesOnlyItsOwnCoefficient() {
        const Project project =
            Project(demonstrationDataset()).withScenario(scenarioWith({"form=gross", "estimator=ols"}));
        const auto headingOf = [&](const PageKind& page, const QString& table) {
            const Sheet sheet = makeSheet(page, project);
            return std::ranges::find(sheet.table(table).columns, QString("theta"), &Column::key)->heading;
        };
        QCOMPARE(headingOf(page::groups(), "groups"), "Gross coefficient");
        QCOMPARE(headingOf(page::collinearity(), "implied"), "Theta");
    }

    void rowsThatDifferInMethodSaySo() {
        Project project = projectOn(simulated(300), {"market_adjust=false", "confidence=90", "estimator=ols"});
        project.add({"Other", scenarioWith({"model=2", "estimator=lad", "compare_from=Base case"})});
        for (const QString page : {"scenarios", "bridge"}) {
            const Sheet sheet = makeSheet(sheetKind(page), project);
            const QJsonArray rows = rowsIn(sheet, "results");
            QCOMPARE(rows[0]["confidence"], 90);
            QCOMPARE(rows[1]["confidence"], 95);
            QCOMPARE(rows[0]["variant"], "no market adjustment");
            QVERIFY(rows[1]["variant"].isUndefined());
            QCOMPARE(rows[1]["model"], "2: price");
            QVERIFY(!std::ranges::find(sheet.tables, QString("results"), &Table::id)->note.contains("90%"));
        }
        const QString note = makeSheet(page::scenarios(), project).figures[0].note;
        for (const char* part : {"Base case: 90% intervals from firm-clustered", "Other: 95% intervals from classical",
                                 "Other: Model 2 (scaled by price).",
                                 "Base case: Model 4 (scaled by price × volatility). Variant: no market adjustment."})
            GW_CONTAINS(note, part);
    }

    void settingsThatWereNotAppliedSaySo() {
        const Scenario scenario =
            scenarioWith({"estimator=lad", "model=2", "condition=secter = x", "condition=dividend > 0"});
        const Sample sample(simulated(100, {}, {"market_return", "market_cap"}), scenario);
        QStringList unapplied;
        for (const auto row : rowsJson(settingsTable(sample, scenario, headline(sample, scenario))).toArray()) {
            if (row.toObject().contains("not_applied"))
                unapplied.append(row.toObject()["key"].toString());
            if (row.toObject()["key"] == "condition")
                QCOMPARE(row.toObject()["value"], "secter = x (not applied); Dividend > $0");
        }
        QCOMPARE(unapplied.join(' '),
                 "min_size_pct announcements z errors market_adjust market_adjust_form volatility_power tuning");
    }

    void aPresetIsNamedOnlyForItself() {
        const QString id = "sfg2011";
        const Preset& preset = presetFor(id);
        const auto nameOf = [&](const QStringList& settings, const QStringList& without = {}) {
            return PresetUse(preset, *simulated(10, {}, without), withPreset(scenarioWith(settings), preset)).name;
        };
        QCOMPARE(nameOf({}), "SFG 2011");
        QCOMPARE(nameOf({"condition=dividend > 1"}), "SFG 2011, modified");
        QCOMPARE(nameOf({"exclude=SIM001: why"}), "SFG 2011, modified");
        QCOMPARE(nameOf({"condition=dividend > 1", "apply_conditions=false"}), "SFG 2011");
        QCOMPARE(nameOf({}, {"announcement"}), "SFG 2011, in part");
    }

    void eachPeriodOfTheGrossFormHasItsOwnCash() {
        const QJsonArray rows =
            rowsIn(makeSheet(page::periods(), projectOn(simulated(900), {"form=gross", "estimator=ols"})), "periods");
        for (int period = 0; period < 3; ++period)
            QCOMPARE(rows[period]["cash"], rows[period]["theta"]);
        QVERIFY(rows[0]["cash"] != rows[2]["cash"]);
    }

    void theMultiverseCountsOnlyWhatDiffers() {
        const SharedEvents events = simulated(200, {}, {"dividend_type"});
        const auto grid = [&](const QStringList& settings) {
            return multiverse(events, scenarioWith(settings), scenarioWith(settings)[key::vary]);
        };
        const Multiverse both = grid({"vary=model=1,2,3,4", "vary=estimator=ols,fgls"});
        QCOMPARE(both.specifications().size(), 5U);
        const std::vector<ChoiceEffect> effects = both.effects();
        QCOMPARE(std::ranges::find(effects, &*key::model, &ChoiceEffect::setting)->meanRange,
                 grid({"vary=model=1,2,3,4", "estimator=ols"}).effects()[0].meanRange);
        QCOMPARE(grid({"vary=model=2,4", "vary=volatility_power=1,2"}).specifications().size(), 3U);
        QCOMPARE(grid({"vary=estimator=ols,lad", "vary=errors=firm,classical"}).specifications().size(), 3U);
        const Sheet sheet = makeSheet(page::multiverse(), projectOn(events, {"vary=specials=keep,drop"}));
        QCOMPARE(rowsIn(sheet, "choices").at(0)["mean_range"], "no data");
        QCOMPARE(rowsIn(sheet, "specifications").at(1)["specials"], "drop (no data)");
        GW_CONTAINS(sheet.figures[0].note, "Model 4 (scaled by price × volatility), MM (as SAS)");
    }

    void theWaccShowsTheGammaThatItUsed() {
        const auto gammaRow = [](const QString& factor) {
            const Project project = projectOn(simulated(1500), {"wacc_gamma=bootstrap", "estimator=ols", "draws=200",
                                                                "wacc_draws=100", "second_factor=" + factor});
            const double used = waccInputsFor(project, {})[waccGammaInput].mean();
            return std::pair(
                used,
                rowsIn(makeSheet(page::wacc(), project), "inputs")[waccGammaInput].toObject()["value"].toDouble());
        };
        const Estimate fit = headline(Sample(simulated(1500), {}), scenarioWith({"estimator=ols"}));
        const double theta = fit.requireTheta().value;
        for (const auto& [factor, gamma] :
             std::map<QString, double>{{"theta", 0.7 * theta},
                                       {"utilisation", 0.7 * theta / numberOf(valueOf(fit.cash))},
                                       {"ownership", 0.7 * 0.7}}) {
            const auto [used, shown] = gammaRow(factor);
            QCOMPARE(shown, used);
            GW_NEAR(used, gamma, 0.015);
        }
    }
};

GW_SUITE(LabelsTest)

}  // namespace
}  // namespace gw::test

#include "labels_test.moc"
