#include "pages/challenge/accuracy.h"

#include "base/text.h"
#include "pages/parts/accuracy_text.h"
#include "report/sections/section.h"

namespace gw {

void writing::accuracy(SectionWriter& out) {
    const std::optional<Calibration>& found = out.basis().accuracy.calibration;
    if (!found) {
        out.paragraph({Text::tr("The accuracy of the method could not be measured on these data."),
                       out.basis().accuracy.obstacle});
        return;
    }
    out.paragraph({Text::tr("A method can be tested by giving it data in which the true answer is known, and seeing "
                            "how near it comes. A known value is said to be planted."),
                   plantingText(*found)});
    const Accuracy& own = found->methods.front();
    Figure figure = calibrationView(*found).figures.front();
    figure.note = Text::tr("Each bar counts the trial samples whose estimate fell in its range. %1.")
                      .arg(own.method.description());
    figure.simulated = out.basis().sample.source().layout().simulated;
    figure.aspect = 0.42;
    out.present(
        Text::tr("The estimates from those samples are set against the truth in %1."), {figure},
        {accuracySentence(own),
         Text::tr("A single estimate typically lies about %1 from the truth (this is the root mean squared error).")
             .arg(formatNumber(own.rmse().value, 2)),
         plantingLimits(*found)});
}

}  // namespace gw
