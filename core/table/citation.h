#pragma once

#include <QString>

#include <vector>

/// Where a claim about a study comes from. Every such claim keeps a locator beside it, in code and in the tables under
/// resources/, and `citations_test` fails on one that lacks it.
///
/// A locator is a work from resources/published/works.csv and a place in it: "SFG 2011, paragraph 5". A work that we
/// have not read is cited through one that we have: "Officer 1994, as reported in Lally 2013, section 2". Several
/// locators are joined by "; ".
namespace gw {

struct Citation {
    QString work;    ///< the one that we read, by its short name
    QString place;   ///< such as "paragraph 5", "sections 3.2 and 4" or "Appendix 2, item 7"
    QString unread;  ///< the work that the claim is about, if we know it only from that place

    /// In the reader's language.
    [[nodiscard]] QString text() const;
};

/// Throws FileError if a locator names an unknown work, or no place in it.
[[nodiscard]] std::vector<Citation> parseLocators(const QString& locators);
/// The locators in the reader's language.
[[nodiscard]] QString locatorText(const QString& locators);
/// A claim, followed by a sentence that gives its source.
[[nodiscard]] QString cited(const QString& claim, const QString& locators);
/// The work's authors, title and date.
[[nodiscard]] QString referenceOf(const Citation& citation);

}  // namespace gw
