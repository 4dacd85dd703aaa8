#include "pages/window_pages.h"

#include "base/text.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/stability.h"

#include <algorithm>

namespace gw {
namespace {

WindowPage alone(const PageKind& view) {
    return {view.id, view.title, {&view}};
}

/// A study's preset asks for that study's own path of removals.
const PageKind* stabilityViewFor(const Scenario& scenario) {
    const bool asksForOnePath =
        scenario[key::stabilityMethod] != Removal::Pairs || scenario[key::studyFit] != StudyFit::Headline;
    return asksForOnePath ? &page::stability() : &page::fan();
}

}  // namespace

const std::vector<Section>& sections() {
    static const std::vector<Section> all{
        {"data",
         Text::tr("Data"),
         {alone(page::events()), alone(page::summary()), alone(page::checks()), alone(page::review())}},
        {"estimate",
         Text::tr("Estimate"),
         {{"intervals", Text::tr("Estimates"), {&page::intervals(), &page::grid(), &page::averages()}},
          {"stability",
           Text::tr("Stability"),
           {&page::fan(), &page::stability(), &page::fragility()},
           stabilityViewFor},
          {"portfolios", Text::tr("Residual variance"), {&page::variance(), &page::portfolios()}},
          alone(page::scatter()),
          alone(page::collinearity())}},
        {"challenge",
         Text::tr("Challenge"),
         {alone(page::challenges()),
          alone(page::windows()),
          alone(page::accuracy()),
          {"groups", Text::tr("Groups"), {&page::groups(), &page::periods()}},
          alone(page::resample()),
          alone(page::tuning())}},
        {"compare",
         Text::tr("Compare"),
         {alone(page::multiverse()),
          {"bridge", Text::tr("Bridge"), {&page::bridge(), &page::reconcile(), &page::scenarios()}}}},
        {"gamma",
         Text::tr("Gamma"),
         {{"distribution",
           Text::tr("Distribution rate"),
           {&page::distribution(), &page::companies(), &page::creditFlow()}},
          {"gamma", Text::tr("Evidence"), {&page::gamma(), &page::weighing()}},
          {"bounds", Text::tr("Utilisation"), {&page::bounds(), &page::investors()}},
          alone(page::revenue()),
          alone(page::wacc())}},
        {"report",
         Text::tr("Report"),
         {{"report", Text::tr("Compose"), {&page::report(), &page::exhibits()}}, alone(page::records())}},
        {"learn",
         Text::tr("Learn"),
         {alone(page::lessons()), alone(page::explain()), alone(page::imputation()), alone(page::exercise()),
          alone(page::lab())}}};
    return all;
}

const std::vector<const WindowPage*>& windowPages() {
    static const std::vector<const WindowPage*> pages = [] {
        std::vector<const WindowPage*> all;
        for (const Section& section : sections())
            for (const WindowPage& page : section.pages)
                all.push_back(&page);
        return all;
    }();
    return pages;
}

const WindowPage* pageOf(const PageKind& view) {
    const auto found = std::ranges::find_if(
        windowPages(), [&](const WindowPage* page) { return std::ranges::count(page->views, &view) > 0; });
    return found == windowPages().end() ? nullptr : *found;
}

QString fullTitle(const PageKind& view) {
    const WindowPage* page = pageOf(view);
    return page == nullptr || page->title == view.title ? view.title : Text::tr("%1: %2").arg(page->title, view.title);
}

}  // namespace gw
