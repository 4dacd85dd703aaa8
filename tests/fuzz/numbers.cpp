#include "table/numbers.h"

#include <cmath>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    for (const char mark : {'.', ','}) {
        const std::optional<gw::WrittenNumber> number = gw::readNumber({data, size}, mark);
        if (number && (!std::isfinite(number->value) || gw::meansMissing({data, size})))
            std::abort();
    }
    return 0;
}
