#include "gammaworkbench/study.h"

#include "base/text.h"
#include "dropoff/estimate.h"
#include "dropoff/presets.h"
#include "project/data_checks.h"
#include "project/exchange.h"

#include <array>

namespace gammaworkbench {

struct Result::Data {
    gw::Estimate estimate;
    QStringList notices;

    [[nodiscard]] const std::optional<gw::Quantity>& named(const std::string& quantity) const {
        if (quantity != "cash" && quantity != "theta" && quantity != "package")
            throw gw::SettingError(gw::Text::tr("There is no quantity \"%1\".").arg(QString::fromStdString(quantity)));
        if (quantity == "package")
            return estimate.package;
        return quantity == "cash" ? estimate.cash : estimate.theta;
    }
};

struct Study::Data {
    gw::Project project;
};

std::string version() {
    return GAMMA_VERSION;
}

std::size_t Result::events() const {
    return data_->estimate.events;
}

std::optional<double> Result::value(const std::string& quantity) const {
    const std::optional<gw::Quantity>& found = data_->named(quantity);
    return found ? std::optional(found->value) : std::nullopt;
}

std::optional<double> Result::standardError(const std::string& quantity) const {
    const std::optional<gw::Quantity>& found = data_->named(quantity);
    return found ? found->error : std::nullopt;
}

std::vector<std::string> Result::messages() const {
    std::vector<std::string> messages;
    for (const QString& message : data_->notices + data_->estimate.messages())
        messages.push_back(message.toStdString());
    return messages;
}

Study::Study(const std::string& input) {
    // Qt finds its SQLite driver only while there is an application object, which a plain program lacks.
    int argc = 1;
    std::array name{'g', '\0'};
    std::array<char*, 2> argv{name.data(), nullptr};
    std::optional<QCoreApplication> application;
    if (QCoreApplication::instance() == nullptr)
        application.emplace(argc, argv.data());
    data_ = std::make_shared<const Data>(Data{gw::openInput({QString::fromStdString(input)}).project});
}

void Study::usePreset(const std::string& name) {
    const gw::Project& project = data_->project;
    data_ = std::make_shared<const Data>(
        Data{project.withScenario(gw::withPreset(project.scenario(), gw::presetFor(QString::fromStdString(name))))});
}

void Study::set(const std::string& key, const std::string& value) {
    gw::Scenario scenario = data_->project.scenario();
    scenario.assign(QString::fromStdString(key + '=' + value));
    data_ = std::make_shared<const Data>(Data{data_->project.withScenario(scenario)});
}

Result Study::estimate() const {
    const gw::Project& project = data_->project;
    const gw::Sample sample(project.events(), project.scenario());
    Result result;
    result.data_ = std::make_shared<const Result::Data>(
        Result::Data{gw::headline(sample, project.scenario()),
                     project.data().notices + gw::openWarnings(gw::checkResults(project, sample)) + sample.notices()});
    return result;
}

}  // namespace gammaworkbench
