#pragma once

#include "dropoff/applied.h"
#include "dropoff/estimate.h"

namespace gw {

/// One setting and the values to try, written as "model=2,4".
struct Variation {
    const Setting* setting = nullptr;
    std::vector<Value> values;

    /// Throws SettingError.
    [[nodiscard]] static Variation parse(const QString& text);
    template <class T>
    [[nodiscard]] static Variation over(const Key<T>& key, const std::vector<std::type_identity_t<T>>& values) {
        Variation variation{.setting = key};
        for (const T& value : values)
            variation.values.push_back(key.is(value).value);
        return variation;
    }

    [[nodiscard]] QString text() const;
};

inline constexpr std::size_t mostSpecifications = 50000;

/// The choices that the window offers to tick: those that these data can test, with any that `vary` adds.
[[nodiscard]] std::vector<Variation> offeredVariations(const EventSet& events, const Scenario& scenario,
                                                       const QStringList& vary);

/// The variations that `vary` lists. If it is empty, they are the usual points of dispute that these data can test.
[[nodiscard]] std::vector<Variation> variationsOf(const EventSet& events, const Scenario& scenario,
                                                  const QStringList& vary);

struct Specification {
    std::vector<std::size_t> picks;  ///< for each variation, the place of its value
    bool done = false;
    std::vector<std::optional<Unapplied>> unapplied;  ///< for each variation
    std::size_t original =
        0;  ///< its own place, or that of an earlier one from which it differs only in unused settings
    std::size_t events = 0;
    std::optional<Quantity> cash;
    std::optional<Quantity> theta;
    std::optional<ErrorType> errorType;
    std::optional<FirmCount> firms;
    Narrowness narrowness = Narrowness::None;
    Method method;
    bool converged = true;
    QString problem;
};

/// How far theta moves when one choice varies and the others are held still, averaged over those others.
struct ChoiceEffect {
    const Setting* setting = nullptr;
    std::optional<double> meanRange;  ///< absent if the choice never came into play
    std::optional<double> largestRange;
    Unapplied why;
};

struct Multiverse {
    std::vector<Variation> variations;
    std::vector<Specification> grid;  ///< every combination; the last variation changes fastest
    QStringList notices;

    /// The combinations that differ in something that is used: FGLS, which has no model, is there once and not four
    /// times.
    [[nodiscard]] std::vector<const Specification*> specifications() const;
    [[nodiscard]] Assignments assignments(const Specification& specification) const;

    /// Largest first.
    [[nodiscard]] std::vector<ChoiceEffect> effects() const;
};

/// Fits every combination. `partial` sees the results so far after each batch. Throws Unavailable if there are too
/// many.
[[nodiscard]] Multiverse multiverse(const SharedEvents& events, const Scenario& scenario, const QStringList& vary,
                                    const Progress& progress = {},
                                    const std::function<void(const Multiverse&)>& partial = {});

}  // namespace gw
