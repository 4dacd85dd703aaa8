#include "base/files.h"
#include "pages/catalogue.h"
#include "support/support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

#include <cmath>

namespace gw::test {
namespace {

QJsonArray frozenAnswers() {
    return QJsonDocument::fromJson(readFile(source("tests/fixtures/r/answers.json"))).array();
}

/// Adds each place where `ours` lacks, or differs from, what R gave. Returns how many values were compared.
int compareWithR(const QJsonValue& ours, const QJsonValue& r, double tolerance, const QString& place,
                 QStringList& wrong) {
    int compared = 0;
    for (const QString& key : r.toObject().keys())
        compared += compareWithR(ours[key], r[key], tolerance, place + '/' + key, wrong);
    for (qsizetype i = 0; i < r.toArray().size(); ++i)
        compared += compareWithR(ours[i], r[i], tolerance, place + '/' + QString::number(i), wrong);
    if (r.isObject() || r.isArray())
        return compared;
    if (r.isDouble() ? std::abs(ours.toDouble(HUGE_VAL) - r.toDouble()) > tolerance : ours != r)
        wrong.append(place + ": " + ours.toVariant().toString() + ", and R " + r.toVariant().toString());
    return 1;
}

/// The whole program against R's answers on simulated data. It needs neither R nor the ASX data.
class FrozenAnswersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void weAgreeWithR_data() {
        QTest::addColumn<QJsonObject>("answer");
        for (const auto answer : frozenAnswers())
            QTest::newRow(qPrintable(answer.toObject()["call"].toString())) << answer.toObject();
    }

    void weAgreeWithR() {
        QFETCH(const QJsonObject, answer);
        const Run ours = runCli(answer["call"].toString().split(' ') << "--json", source("tests/fixtures/r"));
        QVERIFY2(ours.status == 0, qPrintable(ours.err));
        QStringList wrong;
        QVERIFY(compareWithR(ours.json(), answer["expect"], answer["tolerance"].toDouble(), {}, wrong) > 0);
        QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join('\n')));
    }

    void noEstimatorOrPageIsLeftOut() {
        QStringList calls;
        for (const auto answer : frozenAnswers())
            calls.append(answer.toObject()["call"].toString());
        for (const Estimator* estimator : allEstimators())
            QVERIFY2(calls.contains("estimate events.csv --estimator " + estimator->id), qPrintable(estimator->id));
        for (const PageKind* kind : sheetKinds())  // checks_test and challenges_test plant what the others should find
            QVERIFY2(kind == &page::checks() || kind == &page::reconcile() /* needs a second study */ ||
                         kind->reads.market ||
                         std::ranges::any_of(calls, [&](const QString& call) { return call.startsWith(kind->id); }),
                     qPrintable(kind->id));
    }
};

GW_SUITE(FrozenAnswersTest)

}  // namespace
}  // namespace gw::test

#include "frozen_answers_test.moc"
