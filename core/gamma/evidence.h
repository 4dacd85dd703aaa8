#pragma once

#include "dropoff/estimate.h"
#include "gamma/assumptions.h"

namespace gw {

/// Other people's findings, as tables that the user can extend. Whatever reads Assumptions throws Unavailable.

[[nodiscard]] std::vector<InputTable> evidenceTables();

struct PublishedStudy {
    QString name;
    int year = 0;
    Quantity theta;           ///< its interval is the study's range; with only a range, its value is the middle
    bool isMidpoint = false;  ///< whether the value is that middle, which is ours and not the study's
    QString source;           ///< in words
};

struct Decision {
    QString name;
    int year = 0;
    double gamma = 0;
    QString source;  ///< in words
};

// These lists are ordered oldest first.
[[nodiscard]] std::vector<PublishedStudy> publishedStudies(const Assumptions& assumptions);
[[nodiscard]] std::vector<Decision> decisions(const Assumptions& assumptions);

/// What a reader needs to know about particular studies and decisions, for those that the tables still hold.
[[nodiscard]] QStringList evidenceCaveats(const Assumptions& assumptions);

/// Each row of the `ownership` table with the residents' share: as stated, or 1 − foreign holdings ÷ total.
[[nodiscard]] std::vector<std::pair<QString, double>> residentShares(const Assumptions& assumptions);

/// Combines many studies into one utilisation rate. Lally (2013, section 3.8) averages the studies in this way, but
/// weighs the approaches by judgement and gives no numerical weights.
struct Weighing {
    explicit Weighing(const Assumptions& assumptions);

    struct Study {
        QString name;
        double value = 0;
        double error = missing;
        bool counted = false;
    };
    /// The difference between two counted studies that have standard errors, treating the studies as independent.
    struct Gap {
        QString first;
        QString second;
        double difference = 0;
        double error = 0;
    };
    struct Approach {
        QString name;
        double value = 0;
        double share = 0;  ///< the approach's share of the total weight
    };

    std::vector<Study> studies;
    double mean = 0;  ///< of the counted studies
    std::vector<Gap> gaps;
    std::vector<Approach> approaches;  ///< an approach with no value of its own takes `mean`
    double weightedMean = 0;
};

/// A project saves every input table, changed or not. If its list of studies is the one that an earlier release
/// supplied, this takes out the row that was never a theta. A list that the user has edited is left as it is.
void withdrawMisquotedStudy(Assumptions& assumptions);

}  // namespace gw
