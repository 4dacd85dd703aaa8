#include <gammaworkbench/study.h>

#include <iostream>

/// Prints theta for an events file or a project, by least squares and by MM.
int main(int argc, char** argv) {
    try {
        gammaworkbench::Study study(argc > 1 ? argv[1] : "demo");
        for (const char* estimator : {"ols", "mm-sas"}) {
            study.set("estimator", estimator);
            const gammaworkbench::Result result = study.estimate();
            for (const std::string& message : result.messages())
                std::cerr << message << '\n';
            if (const std::optional<double> theta = result.value("theta"))
                std::cout << estimator << ": theta " << *theta << " from " << result.events() << " events\n";
        }
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
