#include "stats/distributions.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

namespace gw::stats {
namespace {

// long double differs between platforms, and is slow.
using DoubleOnly = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
using Fisher = boost::math::fisher_f_distribution<double, DoubleOnly>;

}  // namespace

double normalQuantile(double probability) {
    return boost::math::quantile(boost::math::normal_distribution<double, DoubleOnly>(), probability);
}

double studentQuantile(double probability, double degreesOfFreedom) {
    return boost::math::quantile(boost::math::students_t_distribution<double, DoubleOnly>(degreesOfFreedom),
                                 probability);
}

double fisherQuantile(double probability, double numerator, double denominator) {
    return boost::math::quantile(Fisher(numerator, denominator), probability);
}

double fisherTail(double statistic, double numerator, double denominator) {
    return cdf(complement(Fisher(numerator, denominator), statistic));
}

double chiSquaredTail(double statistic, double degreesOfFreedom) {
    return cdf(complement(boost::math::chi_squared_distribution<double, DoubleOnly>(degreesOfFreedom), statistic));
}

}  // namespace gw::stats
