// Prints the coverage table of docs/validation.md. The arguments are an events file, an estimator and a count of
// samples.
#include "base/text.h"
#include "dropoff/estimate.h"
#include "project/exchange.h"
#include "support/coverage.h"
#include "support/support.h"

#include <iostream>

int main(int argc, char** argv) {
    using namespace gw;
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.size() != 4) {
        std::cerr << "Usage: gamma-coverage EVENTS ESTIMATOR SAMPLES\n";
        return 2;
    }
    const Project project = openInput({arguments[1]}).project;
    std::cout << "min_size_pct, firms, effective, firm, firm-date, jackknife\n";
    for (const QString size : {"0.03", "0.5", "1", "1.5"}) {
        const Scenario scenario = test::scenarioWith({"min_size_pct=" + size, "estimator=" + arguments[2]});
        const Sample sample(project.events(), scenario);
        const Estimate fit = headline(sample, scenario);
        QStringList cells{size, displayText(firmsOf(fit.firms), 0), displayText(effectiveOf(fit.firms), 1)};
        for (const double share :
             test::coverageOf(sample.events(), fit.method, {ErrorType::Firm, ErrorType::FirmDate, ErrorType::Jackknife},
                              arguments[3].toUInt()))
            cells.append(formatNumber(share));
        std::cout << cells.join(", ").toStdString() << '\n';
    }
}
