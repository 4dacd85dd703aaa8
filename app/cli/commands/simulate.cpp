#include "base/files.h"
#include "cli/command.h"
#include "simulation/simulator.h"
#include "table/limits.h"

namespace gw::cli {

Command simulateCommand() {
    return {
        "simulate",
        Text::tr("Write simulated events with known values of cash and theta"),
        {{"--events", Text::tr("How many events, all passing the default rules (3000)")},
         {"--cash", Text::tr("The true value of a dollar of dividend (0.85)")},
         {"--theta", Text::tr("The true value of a dollar of credit (0.35)")},
         {"--seed", key::seed->help},
         {"--blemishes", Text::tr("Add further events for the rules to remove, as in demo"), Option::Takes::Nothing},
         {.name = "--out", .help = Text::tr("The events CSV to write"), .required = true}},
        [](const Call& call) {
            const SimulationOptions usual;
            const SimulationOptions options{
                .events = static_cast<std::size_t>(call.number("--events", static_cast<double>(usual.events),
                                                               /*minimum=*/1, limits::events, /*whole=*/true)),
                .cash = call.number("--cash", usual.cash, /*minimum=*/-2, /*maximum=*/3),
                .theta = call.number("--theta", usual.theta, /*minimum=*/-2, /*maximum=*/3),
                .seed = static_cast<std::uint64_t>(
                    call.number("--seed", /*fallback=*/1, /*minimum=*/0, key::seed->maximum, /*whole=*/true)),
                .blemishes = call.has("--blemishes")};
            writeFile(call.value("--out"), eventsCsv(*simulateEvents(options, terminalProgress())));
            return 0;
        }};
}

}  // namespace gw::cli
