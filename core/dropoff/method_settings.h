#pragma once

#include "base/linkage.h"
#include "dropoff/estimators/estimator.h"
#include "dropoff/model.h"
#include "settings/key.h"

namespace gw {

enum class ErrorType : std::uint8_t {
    Firm,
    White,
    Classical,
    Jackknife,
    FirmDate,
    Bootstrap,
    FirmOrClassical  ///< a setting only: a method has one or the other
};
enum class Form : std::uint8_t { Split, Gross, CashAtPar };
enum class AdjustedPrice : std::uint8_t { Ex, Cum };

namespace key {
GW_DATA const Key<Model> model;
GW_DATA const Key<const Estimator*> estimator;
GW_DATA const Key<ErrorType> errors;
GW_DATA const Key<bool> marketAdjust;
GW_DATA const Key<AdjustedPrice> marketAdjustForm;
GW_DATA const Key<double> volatilityPower;
GW_DATA const Key<Form> form;
GW_DATA const Key<bool> intercept;
GW_DATA const Key<QString> terms;
GW_DATA const Key<bool> firmCash;
GW_DATA const Key<double> tuning;
GW_DATA const Key<double> confidence;
GW_DATA const Key<double> packageTaxPct;
GW_DATA const Key<bool> applyCorrections;
GW_DATA const Key<std::size_t> seed;
GW_DATA const Key<Estimators> estimators;
}  // namespace key

/// All of those but `estimators`, which only says what tables show.
[[nodiscard]] const Settings& methodSettings();

[[nodiscard]] std::vector<TypedChoice<Model>> modelChoices();

}  // namespace gw
