#include "stats/lts.h"

#include "stats/elemental.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"
#include "stats/trimming.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace gw::stats {
namespace {

constexpr double beyondAll = std::numeric_limits<double>::infinity();
constexpr int stepsToConverge = 1000;

/// The fits that concentration has passed through. A step depends only on the rows kept, so a path that meets an
/// earlier one ends where that did, and need not be followed.
class VisitedFits {
public:
    /// Records a fit, and returns false if that fit had already been visited.
    bool add(double objective, const Vector& b) {
        const auto same = [](double x, double y) { return std::abs(x - y) <= 1e-12 * std::abs(x); };
        for (std::size_t i = 0; i < objectives_.size(); ++i)
            if (same(objective, objectives_[i]) && std::ranges::equal(b, fits_[i], same))
                return false;
        objectives_.push_back(objective);
        fits_.push_back(b);
        return true;
    }

private:
    std::vector<double> objectives_;
    std::vector<Vector> fits_;
};

/// Concentration steps on one design.
class Concentrator {
public:
    Concentrator(const Design& design, const Progress& progress)
        : design_(design), progress_(progress), negligible_(design.negligibleResidual()),
          trimmer_(design, ltsCoverage(design), negligible_ * 1e10) {}

    /// Makes the steps that stay close to b quicker.
    void expectNear(const Vector& b) { nearby_.emplace(design_, ltsCoverage(design_), trimmer_, b, 14); }

    /// The normal equations of the h rows that b fits best; the loss is the LTS objective.
    NormalEquations at(const Vector& b) {
        progress_.checkpoint();
        if (std::optional<NormalEquations> quick = nearby_ ? nearby_->at(b) : std::nullopt)
            return *quick;
        return trimmer_.at(b);
    }

    /// Takes up to `steps` concentration steps from `start`. The outcome is IterationLimit if the steps run out, and
    /// the objective is then that of the step before. The outcome is NotRun if the path meets a fit in `visited`.
    Fit from(const Vector& start, int steps, VisitedFits* visited = nullptr) {
        const std::size_t p = design_.regressors();
        Fit fit{.outcome = Outcome::IterationLimit, .coefficients = start};
        for (int step = 0; step < steps; ++step) {
            const NormalEquations kept = at(fit.coefficients);
            if (kept.loss <= negligible_ * negligible_ * static_cast<double>(design_.rows()))
                return {.outcome = Outcome::ExactFit, .coefficients = fit.coefficients, .objective = 0};
            const std::optional<Vector> move = solvePositive(kept.gram, kept.score, p);
            const double gain = move ? dot(*move, kept.score, p) : 0;
            fit.objective = kept.loss - gain;
            if (!move) {
                fit.outcome = Outcome::Collinear;
                break;
            }
            fit.coefficients = plus(fit.coefficients, *move);
            if (gain <= 1e-14 * kept.loss) {
                fit.outcome = Outcome::Converged;
                break;
            }
            if (visited != nullptr && !visited->add(kept.loss - gain, fit.coefficients))
                return {};
        }
        return fit;
    }

    /// Least squares by QR on the rows that b fits best.
    std::optional<LeastSquares> polish(const Vector& b) {
        (void)trimmer_.at(b);
        std::vector<std::size_t> rows;
        for (std::size_t i = 0; i < design_.rows(); ++i)
            if (trimmer_.keeps(i))
                rows.push_back(i);
        return leastSquares(design_.withRows(rows));
    }

private:
    const Design& design_;
    const Progress& progress_;
    double negligible_;
    Trimmer trimmer_;
    std::optional<NearbyTrimmer> nearby_;
};

/// Takes a few steps from each start and keeps the best.
void screenBySteps(Concentrator& concentrator, std::vector<Vector>& starts, int steps, std::size_t keep) {
    std::vector<double> objectives;
    for (Vector& start : starts) {
        const Fit fit = concentrator.from(start, steps);
        start = fit.coefficients;
        objectives.push_back(fit.objective.value_or(beyondAll));
    }
    keepLowest(starts, objectives, keep);
}

/// The distinct local minima found, best first.
class Minima {
public:
    void add(Fit fit) {
        const auto same = [&](const Fit& known) { return std::abs(value(known) - value(fit)) <= 1e-12 * value(fit); };
        if (fit.outcome != Outcome::NotRun && std::ranges::none_of(found_, same)) {
            const auto place = std::ranges::upper_bound(found_, value(fit), {}, value);
            found_.insert(place, std::move(fit));
        }
    }

    [[nodiscard]] const Fit& best() const { return found_.front(); }

    [[nodiscard]] std::vector<Vector> rivals() const {
        std::vector<Vector> result;
        for (std::size_t i = 1; i < found_.size() && value(found_[i]) <= value(best()) * (1 + ltsNearTie); ++i)
            result.push_back(found_[i].coefficients);
        return result;
    }

private:
    static double value(const Fit& fit) { return fit.objective.value_or(beyondAll); }

    std::vector<Fit> found_;
};

/// A draw of about one standard error's length, in the shape of the estimate's own uncertainty.
Vector jitter(const Design& design, const NormalEquations& kept, Random& random) {
    const std::size_t p = design.regressors();
    const std::size_t rows = 8 * p;
    Vector score{};
    for (std::size_t i = 0; i < rows; ++i)
        score = plus(score, design.row(random.index(design.rows())), random.normal());
    const Vector direction = solvePositive(kept.gram, score, p).value_or(Vector());
    const double variance = kept.loss / static_cast<double>(design.rows());
    const double length = std::sqrt(dot(direction, score, p));
    return length > 0 ? plus({}, direction, std::sqrt(variance) / length) : Vector();
}

}  // namespace

std::size_t ltsCoverage(const Design& design) {
    return ((3 * design.rows()) + design.regressors() + 1) / 4;
}

Fit concentrate(const Design& design, const Vector& start, const Progress& progress) {
    return Concentrator(design, progress).from(start, stepsToConverge);
}

Fit leastTrimmedSquares(const Design& design, const FitOptions& options, const Progress& progress) {
    // Small samples and extra regressors have more local minima, and small samples are cheap to search.
    const std::size_t effort = options.effort * std::clamp<std::size_t>(1000 / design.rows(), 1, 4) *
                               (design.regressors() > 2 ? design.regressors() : 1);
    Random random(options.seed);
    std::vector<Vector> starts = elementalStarts(design, 200 * effort, random, progress);
    if (starts.empty())
        return {.outcome = Outcome::Collinear};
    const Design few = screeningRows(design, 256 * options.effort, random);
    Concentrator onFew(few, progress);
    screenBySteps(onFew, starts, 1, 40 * effort);
    Concentrator onAll(design, progress);
    screenBySteps(onAll, starts, 2, 10 * effort);

    Minima minima;
    VisitedFits visited;
    for (const Vector& start : starts) {
        minima.add(onAll.from(start, stepsToConverge, &visited));
        if (&start == starts.data() && minima.best().outcome == Outcome::Converged && design.rows() >= 500)
            onAll.expectNear(minima.best().coefficients);
    }
    if (minima.best().outcome == Outcome::Converged) {
        const NormalEquations kept = onAll.at(minima.best().coefficients);
        for (std::size_t hop = 0; hop < 24 * effort; ++hop) {
            const double reach = 1 + (9 * random.uniform());
            minima.add(onAll.from(plus(minima.best().coefficients, jitter(design, kept, random), reach),
                                  stepsToConverge, &visited));
        }
    }

    Fit best = minima.best();
    if (best.outcome == Outcome::Converged) {
        if (const std::optional<LeastSquares> exact = onAll.polish(best.coefficients))
            best.coefficients = exact->coefficients;
        best.rivals = minima.rivals();
    }
    return best;
}

}  // namespace gw::stats
