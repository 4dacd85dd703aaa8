#include "pages/parts/study_fits.h"

#include "dropoff/studies/conventions.h"
#include "pages/parts/results_tables.h"

#include <algorithm>

namespace gw {

Sheet forEachStudyFit(const SheetRequest& request, Sheet (*make)(const SheetRequest&)) {
    const Estimators estimators = studyEstimators(request.scenario());
    if (estimators.size() == 1)
        return make(request);
    const Project squares = request.project.withScenario(request.scenario().with(key::estimator, estimators.front()));
    Sheet both = make({squares, request.progress});
    Sheet second = make({request.project, request.progress});
    // The first table holds both, so that each figure's points name rows of the one linked table.
    Table& rows = both.tables.front();
    const auto first = static_cast<int>(rows.rows.size());
    for (Figure& figure : second.figures) {
        figure.id += "_headline";
        for (Plot& plot : figure.plots)
            for (Series& series : plot.series)
                for (Point& point : series.points)
                    point.row += point.row >= 0 ? first : 0;
        both.figures.push_back(std::move(figure));
    }
    for (std::size_t t = 0; t < both.tables.size(); ++t)
        std::ranges::move(second.tables.at(t).rows, std::back_inserter(both.tables[t].rows));
    rows.note += u' ' + second.tables.front().note;
    rows.columns.insert(rows.columns.begin(), estimatorColumn());
    for (int row = 0; Row & each : rows.rows)
        each.cells.emplace(each.cells.begin(), estimators[row++ < first ? 0 : 1]->id);
    both.isPair = true;
    both.notices += second.notices;
    both.answer += u' ' + second.answer;
    return both;
}

}  // namespace gw
