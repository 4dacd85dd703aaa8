#include "base/sha256.h"

#include "base/error.h"
#include "base/text.h"

#include <openssl/evp.h>

namespace gw {
namespace {

void require(int status) {
    if (status != 1)
        throw FileError(Text::tr("OpenSSL cannot compute a checksum. Check its installation."));
}

}  // namespace

Sha256::Sha256() : context_(EVP_MD_CTX_new(), EVP_MD_CTX_free) {
    require(context_ ? EVP_DigestInit_ex(context_.get(), EVP_sha256(), nullptr) : 0);
}

void Sha256::add(const QByteArray& bytes) {
    require(EVP_DigestUpdate(context_.get(), bytes.constData(), static_cast<std::size_t>(bytes.size())));
}

QString Sha256::finish() {
    QByteArray digest(32, 0);
    require(EVP_DigestFinal_ex(context_.get(), reinterpret_cast<unsigned char*>(digest.data()), nullptr));
    return QString::fromLatin1(digest.toHex());
}

QString sha256(const QByteArray& bytes) {
    Sha256 hash;
    hash.add(bytes);
    return hash.finish();
}

}  // namespace gw
