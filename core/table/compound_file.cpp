#include "table/compound_file.h"

#include <gsf/gsf-infile-msole.h>
#include <gsf/gsf-infile.h>
#include <gsf/gsf-input-memory.h>
#include <gsf/gsf-input.h>

#include <memory>
#include <mutex>

namespace gw {
namespace {

template <class Object>
using Owned = std::unique_ptr<Object, void (*)(gpointer)>;

/// It would describe a damaged file on standard error, in its own terms.
bool silenceLibrary() {
    for (const char* domain : {"libgsf", "libgsf:msole"})
        g_log_set_handler(domain, G_LOG_LEVEL_MASK, [](const char*, GLogLevelFlags, const char*, gpointer) {}, nullptr);
    return true;
}

}  // namespace

std::optional<std::string> compoundStream(std::string_view file, std::initializer_list<const char*> names) {
    static const bool quiet = silenceLibrary();
    (void)quiet;
    static std::mutex mutex;  // libgsf registers its types on first use, without a lock
    const std::scoped_lock lock(mutex);
    const Owned<GsfInput> input(
        gsf_input_memory_new(reinterpret_cast<const guint8*>(file.data()), static_cast<gsf_off_t>(file.size()), FALSE),
        g_object_unref);
    const Owned<GsfInfile> container(input ? gsf_infile_msole_new(input.get(), nullptr) : nullptr, g_object_unref);
    for (const char* name : names) {
        const Owned<GsfInput> stream(container ? gsf_infile_child_by_name(container.get(), name) : nullptr,
                                     g_object_unref);
        if (!stream)
            continue;
        const auto size = static_cast<std::size_t>(gsf_input_size(stream.get()));
        std::string bytes(size <= file.size() ? size : 0, '\0');
        if (bytes.empty() || gsf_input_read(stream.get(), size, reinterpret_cast<guint8*>(bytes.data())) == nullptr)
            break;
        return bytes;
    }
    return std::nullopt;
}

}  // namespace gw
