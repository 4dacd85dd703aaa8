#pragma once

#include <QString>

#include <stdexcept>

namespace gw {

/// A failure that the user can act on. The message is translated, and names the place and the cause.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

/// A file that cannot be read or written, or whose contents are wrong.
struct FileError : Error {
    using Error::Error;
};

/// An unknown setting or option, or a value that it cannot take.
struct SettingError : Error {
    using Error::Error;
};

/// The data cannot support what was asked. The message says what would fix it.
struct Unavailable : Error {
    using Error::Error;
};

}  // namespace gw
