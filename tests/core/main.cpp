#include "support/support.h"

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return gw::test::runSuite(argc, argv);
}
