#include "dropoff/published.h"

namespace gw {

// From the results tables of SFG (2011, 2013), Frontier Economics (2016) and Vo, Gellard and Mero (ERA, 2013).
const std::vector<PublishedFit>& publishedFits() {
    static const std::vector<PublishedFit> fits{
        {"sfg2011", "ols", 1, true, 3107, 0.7964, 0.164, 0.1808},
        {"sfg2011", "ols", 2, true, 3107, 0.807, 0.4096, 0.0945},
        {"sfg2011", "ols", 3, true, 3107, 0.8861, 0.1936, 0.1018},
        {"sfg2011", "ols", 4, true, 3107, 0.9129, 0.3113, 0.0696},
        {"sfg2011", "mm-sas", 1, true, 3107, 0.8593, 0.3392, 0.0903},
        {"sfg2011", "mm-sas", 2, true, 3107, 0.8897, 0.3839, 0.0688},
        {"sfg2011", "mm-sas", 3, true, 3107, 0.908, 0.2653, 0.0611},
        {"sfg2011", "mm-sas", 4, true, 3107, 0.9323, 0.3713, 0.0444},
        {"sfg2013", "ols", 1, true, 3642, 0.8133, 0.1405, 0.1912},
        {"sfg2013", "ols", 2, true, 3642, 0.8193, 0.3815, 0.0868},
        {"sfg2013", "ols", 3, true, 3642, 0.9098, 0.1381, 0.1263},
        {"sfg2013", "ols", 4, true, 3642, 0.9136, 0.3044, 0.0645},
        {"sfg2013", "mm-sas", 1, true, 3642, 0.8747, 0.2876, 0.082},
        {"sfg2013", "mm-sas", 2, true, 3642, 0.8932, 0.3488, 0.063},
        {"sfg2013", "mm-sas", 3, true, 3642, 0.9111, 0.2418, 0.058},
        {"sfg2013", "mm-sas", 4, true, 3642, 0.9297, 0.3516, 0.042},
        {"frontier2016", "ols", 1, true, 4690, 0.8412, 0.1729, 0.1468},
        {"frontier2016", "ols", 2, true, 4690, 0.8335, 0.3952, 0.0776},
        {"frontier2016", "ols", 3, true, 4690, 0.9085, 0.2391, 0.0979},
        {"frontier2016", "ols", 4, true, 4690, 0.9138, 0.361, 0.0559},
        {"frontier2016", "mm-sas", 1, true, 4690, 0.8999, 0.2863, 0.0717},
        {"frontier2016", "mm-sas", 2, true, 4690, 0.9066, 0.3571, 0.0561},
        {"frontier2016", "mm-sas", 3, true, 4690, 0.92, 0.3034, 0.0523},
        {"frontier2016", "mm-sas", 4, true, 4690, 0.934, 0.3952, 0.0386},
        {"era2013", "ols", 1, false, 3309, 0.57, 0.54, 0.28},
        {"era2013", "ols", 2, false, 3309, 0.83, 0.11, 0.13},
        {"era2013", "ols", 3, false, 3309, 0.64, 0.6, 0.22},
        {"era2013", "ols", 4, false, 3309, 0.88, -0.11, 0.11},
        {"era2013", "ols", 1, true, 3309, 0.66, 0.37, 0.27},
        {"era2013", "ols", 2, true, 3309, 0.84, 0.12, 0.11},
        {"era2013", "ols", 3, true, 3309, 0.74, 0.45, 0.21},
        {"era2013", "ols", 4, true, 3309, 0.9, -0.07, 0.1},
        {"era2013", "mm-r", 1, false, 3309, 0.77, 0.39, 0.11},
        {"era2013", "mm-r", 2, false, 3309, 0.84, 0.35, 0.09},
        {"era2013", "mm-r", 3, false, 3309, 0.79, 0.44, 0.11},
        {"era2013", "mm-r", 4, false, 3309, 0.87, 0.32, 0.09},
        {"era2013", "mm-r", 1, true, 3309, 0.85, 0.35, 0.11},
        {"era2013", "mm-r", 2, true, 3309, 0.9, 0.3, 0.08},
        {"era2013", "mm-r", 3, true, 3309, 0.86, 0.39, 0.1},
        {"era2013", "mm-r", 4, true, 3309, 0.92, 0.33, 0.08},
        {"era2013", "lad", 1, false, 3309, 0.77, 0.53, 0.16},
        {"era2013", "lad", 2, false, 3309, 0.84, 0.38, 0.16},
        {"era2013", "lad", 3, false, 3309, 0.79, 0.49, 0.15},
        {"era2013", "lad", 4, false, 3309, 0.86, 0.33, 0.15},
        {"era2013", "lad", 1, true, 3309, 0.83, 0.44, 0.15},
        {"era2013", "lad", 2, true, 3309, 0.9, 0.29, 0.08},
        {"era2013", "lad", 3, true, 3309, 0.87, 0.38, 0.13},
        {"era2013", "lad", 4, true, 3309, 0.94, 0.21, 0.12},
    };
    return fits;
}

const std::vector<PublishedValue>& publishedValues() {
    static const std::vector<PublishedValue> values{
        {"Brown and Clarke", 1993, false, 0.72, {}, {}, {}},
        {"Walker and Partington", 1999, false, 0.88, 0.96, {}, {}},
        {"Hathaway and Officer", 2004, false, 0.49, {}, 0.71, {}},
        {"Beggs and Skeels", 2006, false, 0.57, {}, {}, {}},
        {"SFG", 2007, false, 0.23, {}, {}, {}},
        {"Feuerherdt, Gray and Hall", 2010, false, 0.0, {}, {}, {}},
        {"ERA", 2013, false, 0.35, 0.55, {}, {}},
        {"AER", 2009, true, 0.65, {}, 1.0, 0.65},
        {"Tribunal", 2011, true, 0.35, {}, 0.7, 0.25},
        {"AER", 2013, true, 0.7, {}, 0.7, 0.5},
        {"AER", 2015, true, {}, {}, {}, 0.4},
    };
    return values;
}

}  // namespace gw
