#include "stats/kernels.h"

#include <type_traits>

// Scalable vector targets are disabled, because the accumulators are arrays of registers, which need a fixed size.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3)
#define HWY_COMPILE_ALL_ATTAINABLE
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "stats/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gw::stats::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, 8>;
using Pack = hn::Vec<Tag>;
constexpr Tag tag;
constexpr std::size_t lanes = hn::MaxLanes(tag);

// P is the number of regressors, fixed so that loops unroll and sums stay in registers; 0 reads it at run time.
template <std::size_t P>
constexpr std::size_t room = P == 0 ? maxRegressors : P;

HWY_INLINE double total(Pack pack) {
    return hn::GetLane(hn::SumOfLanes(tag, pack));
}

/// Walks a design one register of rows at a time.
template <std::size_t P>
struct Rows {
    HWY_INLINE Rows(const Design& design, const Vector& coefficients)
        : y(design.y().data()), end(design.paddedRows()), regressors(design.regressors()) {
        for (std::size_t j = 0; j < size(); ++j)
            b[j] = hn::Set(tag, coefficients[j]);
    }

    [[nodiscard]] HWY_INLINE std::size_t size() const { return P == 0 ? regressors : P; }

    /// Loads x for the rows from i, and returns their residuals.
    HWY_INLINE Pack load(std::size_t i) {
        Pack r = hn::Load(tag, y + i);
        const std::size_t p = size();
        HWY_UNROLL(4)
        for (std::size_t j = 0; j < p; ++j) {
            x[j] = hn::Load(tag, y + ((j + 1) * end) + i);
            r = hn::NegMulAdd(x[j], b[j], r);
        }
        return r;
    }

    const double* y;
    std::size_t end;
    std::size_t regressors;
    std::array<Pack, room<P>> b{};
    std::array<Pack, room<P>> x{};
};

/// Running Σw·xx′ and Σw·r·x.
template <std::size_t P>
struct Moments {
    HWY_INLINE void add(const Rows<P>& rows, Pack weight, Pack r) {
        const std::size_t p = rows.size();
        HWY_UNROLL(4)
        for (std::size_t j = 0; j < p; ++j) {
            const Pack weighted = hn::Mul(weight, rows.x[j]);
            score[j] = hn::MulAdd(weighted, r, score[j]);
            HWY_UNROLL(4)
            for (std::size_t k = 0; k <= j; ++k)
                gram[j][k] = hn::MulAdd(weighted, rows.x[k], gram[j][k]);
        }
    }

    HWY_INLINE void storeGram(std::size_t size, Matrix& out) const {
        HWY_UNROLL(4)
        for (std::size_t j = 0; j < size; ++j) {
            HWY_UNROLL(4)
            for (std::size_t k = 0; k <= j; ++k)
                out[j][k] = out[k][j] = total(gram[j][k]);
        }
    }

    HWY_INLINE void store(std::size_t size, NormalEquations& out) const {
        storeGram(size, out.gram);
        HWY_UNROLL(4)
        for (std::size_t j = 0; j < size; ++j)
            out.score[j] = total(score[j]);
    }

    std::array<Pack, room<P>> score{};
    std::array<std::array<Pack, room<P>>, room<P>> gram{};
};

/// z = max(0, 1 − (r/cutoff)²)
HWY_INLINE Pack closeness(Pack r, Pack inverseCutoff) {
    const Pack u = hn::Mul(r, inverseCutoff);
    return hn::Max(hn::NegMulAdd(u, u, hn::Set(tag, 1)), hn::Zero(tag));
}

template <std::size_t P>
ChiSums chiPass(const Design& design, const Vector& b, double cutoff) {
    Rows<P> rows(design, b);
    const Pack inverseCutoff = hn::Set(tag, 1 / cutoff);
    Pack squares = hn::Zero(tag);
    Pack cubes = hn::Zero(tag);
    for (std::size_t i = 0; i < rows.end; i += lanes) {
        const Pack z = closeness(rows.load(i), inverseCutoff);
        const Pack w = hn::Mul(z, z);
        squares = hn::Add(squares, w);
        cubes = hn::Add(cubes, hn::Mul(w, z));
    }
    return {.chi = static_cast<double>(rows.end) - total(cubes), .fall = 6 * (total(squares) - total(cubes))};
}

template <std::size_t P, bool WithCurvature>
void bisquarePass(const Design& design, const Vector& b, double cutoff, NormalEquations& out, Matrix* curvature) {
    Rows<P> rows(design, b);
    Moments<P> weighted;
    Moments<P> curved;
    const Pack inverseCutoff = hn::Set(tag, 1 / cutoff);
    Pack cubes = hn::Zero(tag);
    for (std::size_t i = 0; i < rows.end; i += lanes) {
        const Pack r = rows.load(i);
        const Pack z = closeness(r, inverseCutoff);
        const Pack w = hn::Mul(z, z);
        cubes = hn::MulAdd(w, z, cubes);
        weighted.add(rows, w, r);
        if constexpr (WithCurvature)
            curved.add(rows, hn::Mul(z, hn::MulAdd(z, hn::Set(tag, 5), hn::Set(tag, -4))), r);
    }
    out.loss = static_cast<double>(rows.end) - total(cubes);
    weighted.store(rows.size(), out);
    if constexpr (WithCurvature)
        curved.storeGram(rows.size(), *curvature);
}

template <std::size_t P>
void trimmedPass(const Design& design, const Vector& b, const double* sizes, double limit, NormalEquations& out) {
    Rows<P> rows(design, b);
    Moments<P> kept;
    Pack squares = hn::Zero(tag);
    for (std::size_t i = 0; i < rows.end; i += lanes) {
        const Pack r = rows.load(i);
        const Pack w = hn::IfThenElseZero(hn::Le(hn::Load(tag, sizes + i), hn::Set(tag, limit)), hn::Set(tag, 1));
        squares = hn::MulAdd(hn::Mul(w, r), r, squares);
        kept.add(rows, w, r);
    }
    out.loss = total(squares);
    kept.store(rows.size(), out);
}

template <std::size_t P>
std::size_t sizePass(const Design& design, const Vector& b, double* sizes, double limit) {
    Rows<P> rows(design, b);
    std::size_t count = 0;
    for (std::size_t i = 0; i < rows.end; i += lanes) {
        const Pack size = hn::Abs(rows.load(i));
        hn::Store(size, tag, sizes + i);
        count += hn::CountTrue(tag, hn::Le(size, hn::Set(tag, limit)));
    }
    return count;
}

template <class Pass>
HWY_INLINE auto withRegressorCount(const Design& design, const Pass& pass) {
    switch (design.regressors()) {
    case 1:
        return pass(std::integral_constant<std::size_t, 1>());
    case 2:
        return pass(std::integral_constant<std::size_t, 2>());
    case 3:
        return pass(std::integral_constant<std::size_t, 3>());
    default:
        return pass(std::integral_constant<std::size_t, 0>());
    }
}

ChiSums chiKernel(const Design& design, const Vector& b, double cutoff) {
    return withRegressorCount(design, [&](auto p) { return chiPass<p>(design, b, cutoff); });
}

void bisquareKernel(const Design& design, const Vector& b, double cutoff, NormalEquations& out, Matrix* curvature) {
    withRegressorCount(design, [&](auto p) {
        (curvature != nullptr ? bisquarePass<p, true> : bisquarePass<p, false>)(design, b, cutoff, out, curvature);
    });
}

void trimmedKernel(const Design& design, const Vector& b, const double* sizes, double limit, NormalEquations& out) {
    withRegressorCount(design, [&](auto p) { trimmedPass<p>(design, b, sizes, limit, out); });
}

std::size_t sizeKernel(const Design& design, const Vector& b, double* sizes, double limit) {
    return withRegressorCount(design, [&](auto p) { return sizePass<p>(design, b, sizes, limit); });
}

std::size_t countKernel(const double* sizes, std::size_t end, double limit) {
    std::size_t count = 0;
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < end; i += lanes)
        count += hn::CountTrue(tag, hn::Le(hn::Load(tag, sizes + i), hn::Set(tag, limit)));
    return count;
}

const char* nameKernel() {
    return hwy::TargetName(HWY_TARGET);
}

}  // namespace
}  // namespace gw::stats::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gw::stats {

HWY_EXPORT(chiKernel);
HWY_EXPORT(bisquareKernel);
HWY_EXPORT(trimmedKernel);
HWY_EXPORT(sizeKernel);
HWY_EXPORT(countKernel);
HWY_EXPORT(nameKernel);

ChiSums chiSums(const Design& design, const Vector& b, double cutoff) {
    return HWY_DYNAMIC_DISPATCH(chiKernel)(design, b, cutoff);
}

NormalEquations bisquareEquations(const Design& design, const Vector& b, double cutoff, Matrix* curvature) {
    NormalEquations equations;
    HWY_DYNAMIC_DISPATCH(bisquareKernel)(design, b, cutoff, equations, curvature);
    return equations;
}

NormalEquations trimmedEquations(const Design& design, const Vector& b, const Aligned& sizes, double limit) {
    NormalEquations equations;
    HWY_DYNAMIC_DISPATCH(trimmedKernel)(design, b, sizes.data(), limit, equations);
    return equations;
}

std::size_t absoluteResiduals(const Design& design, const Vector& b, Aligned& sizes, double limit) {
    sizes.resize(design.paddedRows());
    return HWY_DYNAMIC_DISPATCH(sizeKernel)(design, b, sizes.data(), limit);
}

std::size_t countAtMost(const Aligned& sizes, double limit) {
    return HWY_DYNAMIC_DISPATCH(countKernel)(sizes.data(), sizes.size(), limit);
}

std::vector<double> residuals(const Design& design, const Vector& b) {
    std::vector<double> r(design.y().begin(), design.y().end());
    for (std::size_t j = 0; j < design.regressors(); ++j) {
        const std::span<const double> x = design.x(j);
        for (std::size_t i = 0; i < r.size(); ++i)
            r[i] -= b[j] * x[i];
    }
    return r;
}

std::string_view kernelTarget() {
    return HWY_DYNAMIC_DISPATCH(nameKernel)();
}

void useScalarKernels(bool scalar) {
    hwy::SetSupportedTargetsForTest(scalar ? HWY_TARGETS & (HWY_SCALAR | HWY_EMU128) : 0);
}

}  // namespace gw::stats
#endif
