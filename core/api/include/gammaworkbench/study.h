#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

/// The installed interface of the Gamma Workbench core. Later releases only add to it. Text is UTF-8.
/// Bad data or a bad setting throws std::runtime_error, whose message names the place and the cause.
namespace gammaworkbench {

[[nodiscard]] std::string version();

/// The result of one fit. Quantities are read by name, so that later releases can add some without changing the class's
/// layout.
class Result {
public:
    [[nodiscard]] std::size_t events() const;

    /// "cash", "theta" or "package"; absent if the data cannot give it, and `messages` then says why.
    [[nodiscard]] std::optional<double> value(const std::string& quantity) const;
    [[nodiscard]] std::optional<double> standardError(const std::string& quantity) const;

    /// The sample's notices and the fit's warnings. Show them wherever you show the numbers.
    [[nodiscard]] std::vector<std::string> messages() const;

private:
    friend class Study;
    struct Data;
    std::shared_ptr<const Data> data_;
};

/// Events and a scenario. Copies are independent and cheap.
class Study {
public:
    /// Opens `input`, which is an events file, a project file, or "demo".
    explicit Study(const std::string& input);

    void usePreset(const std::string& name);

    /// Changes one setting, as `gamma-cli --set KEY=VALUE` does.
    void set(const std::string& key, const std::string& value);

    /// Fits the scenario's model with the scenario's estimator.
    [[nodiscard]] Result estimate() const;

private:
    struct Data;
    std::shared_ptr<const Data> data_;
};

}  // namespace gammaworkbench
