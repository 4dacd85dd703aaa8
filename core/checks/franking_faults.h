#pragma once

#include "checks/check.h"

/// Parts of the franking check. Each adds what it finds to the outcome. docs/checks.md gives the figures for real data.
namespace gw {

// round_amounts.cpp

/// Fully franked amounts that are round, apart from the vendor's own rounding, only without their credit.
void findGrossAmounts(CheckOutcome& outcome, const CheckedData& data);
/// Unfranked amounts that are round only once withholding tax is added back.
void findNetAmounts(CheckOutcome& outcome, const CheckedData& data);

// franking_habits.cpp

/// Franked dividends from before imputation.
void findEarlyCredits(CheckOutcome& outcome, const CheckedData& data);
/// Many firms, of which none ever franks a dividend in part.
void findFlags(CheckOutcome& outcome, const CheckedData& data);
/// Firms that change their franking far more often than real ones do.
void findBrokenHabits(CheckOutcome& outcome, const CheckedData& data);

}  // namespace gw
