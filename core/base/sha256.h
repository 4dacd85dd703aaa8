#pragma once

#include <QString>

#include <memory>

struct evp_md_ctx_st;

namespace gw {

/// An incremental SHA-256 hash from OpenSSL, which uses the processor's own instructions and is ten times as fast as
/// Qt's.
class Sha256 {
public:
    Sha256();

    void add(const QByteArray& bytes);
    /// Returns the hash in hexadecimal. Nothing can be added afterwards.
    [[nodiscard]] QString finish();

private:
    std::unique_ptr<evp_md_ctx_st, void (*)(evp_md_ctx_st*)> context_;
};

[[nodiscard]] QString sha256(const QByteArray& bytes);

}  // namespace gw
