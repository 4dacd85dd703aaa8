#include "support/support.h"

int main(int argc, char** argv) {
    qunsetenv("DISPLAY");  // nothing here may need one
    const QCoreApplication application(argc, argv);
    return gw::test::runSuite(argc, argv);
}
