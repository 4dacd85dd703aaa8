#pragma once

#include "dropoff/estimators/estimator.h"
#include "dropoff/method_settings.h"
#include "table/limits.h"

#include <QString>

#include <vector>

namespace gw {

/// One cell of a study's results table, under our model numbers.
struct PublishedFit {
    QString study;  ///< as the `published` setting names it
    QString author;
    int year = 0;
    const Estimator* estimator = nullptr;
    Model model;
    Form form = Form::Split;
    bool marketAdjusted = true;
    std::size_t events = 0;
    double cash = 0;
    double theta = 0;
    double error = 0;  ///< SFG's and Frontier's is firm-clustered for least squares and classical for MM
    QString source;    ///< the locator of the table
};

[[nodiscard]] const std::vector<PublishedFit>& publishedFits();

}  // namespace gw
