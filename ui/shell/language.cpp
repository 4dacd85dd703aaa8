#include "shell/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace gw {

std::vector<Choice> languages() {
    return {{"en_AU", QStringLiteral("English (Australia)")},
            {"zh_CN", QStringLiteral("简体中文（机器翻译 machine-translated）")}};
}

QString chosenLanguage() {
    return QSettings().value("language", languages().front().id).toString();
}

void chooseLanguage(const QString& id) {
    QSettings().setValue("language", id);
}

void installLanguage(const QString& id) {
    QLocale::setDefault(QLocale(id));
    for (const QString& file :
         {":/translations/gamma_" + id, QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + id}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

}  // namespace gw
