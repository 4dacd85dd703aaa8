#include "exhibit/exhibit_json.h"

#include "base/enum_names.h"
#include "base/error.h"
#include "base/text.h"

#include <QJsonArray>
#include <QVariant>

#include <algorithm>
#include <array>
#include <optional>
#include <type_traits>

namespace gw {
namespace {

/// Each mark's name, at the position that is its number in bundles and in project formats 1 to 3. The order is
/// therefore frozen: add a new mark at the end, wherever it stands in `Mark`.
constexpr auto savedMarks = std::to_array<EnumName<Mark>>({{Mark::Line, "line"},
                                                           {Mark::Dashed, "dashed"},
                                                           {Mark::Steps, "steps"},
                                                           {Mark::Points, "points"},
                                                           {Mark::Dots, "dots"},
                                                           {Mark::Spans, "spans"},
                                                           {Mark::Bars, "bars"},
                                                           {Mark::Crosses, "crosses"},
                                                           {Mark::Band, "band"}});

QJsonValue markJson(Mark mark, MarkForm form) {
    if (form == MarkForm::Name)
        return savedName(savedMarks, mark);
    return static_cast<int>(std::ranges::find(savedMarks, mark, &EnumName<Mark>::value) - savedMarks.begin());
}

Mark markFromJson(const QJsonValue& json) {
    if (const std::optional<Mark> named = enumNamed(savedMarks, json.toString()))
        return *named;
    const int number = json.toInt(/*defaultValue=*/-1);
    if (number < 0 || number >= std::ssize(savedMarks))
        throw SettingError(Text::tr("A figure has the unknown mark \"%1\".").arg(json.toVariant().toString()));
    return savedMarks.at(number).value;
}

/// Marks a member that is written only if it is set. Exhibits that do not use it then keep the JSON that earlier
/// releases wrote for them.
constexpr bool ifSet = true;

// Each type is asked by name, because in Qt 6.8 comparing a value with a literal can be true for another type.
bool isUnset(const QJsonValue& json) {
    return (json.isBool() && !json.toBool()) || (json.isDouble() && json.toDouble() == 0) ||
           (json.isString() && json.toString().isEmpty()) || (json.isArray() && json.toArray().isEmpty());
}

// Each type lists its members once, for both directions. Links to events and rows serve only the live page.
void members(stats::Interval& v, const auto& each) {
    each("low", v.low), each("high", v.high);
}
void members(Point& v, const auto& each) {
    each("x", v.x), each("y", v.y), each("range", v.range), each("tip", v.tip);
    each("label", v.label, ifSet), each("ringed", v.ringed, ifSet);
}
void members(Series& v, const auto& each) {
    each("name", v.name), each("mark", v.mark), each("tone", v.tone), each("hollow", v.hollow),
        each("points", v.points), each("hidden", v.hidden, ifSet);
}
void members(Guide& v, const auto& each) {
    each("name", v.name), each("at", v.at), each("until", v.until), each("on_x", v.onX), each("reference", v.reference);
}
void members(Axis& v, const auto& each) {
    each("label", v.label), each("categories", v.categories), each("range", v.range), each("whole", v.whole);
}
void members(Annotation& v, const auto& each) {
    each("text", v.text), each("x", v.x), each("y", v.y), each("plot", v.plot);
}
void members(Plot& v, const auto& each) {
    each("x", v.x), each("y", v.y), each("series", v.series), each("guides", v.guides), each("sideways", v.sideways),
        each("height", v.height), each("pins_strays", v.pinsStrays);
    each("title", v.title, ifSet), each("ring_name", v.ringName, ifSet), each("annotations", v.annotations, ifSet);
}
void members(Figure& v, const auto& each) {
    each("id", v.id), each("title", v.title), each("note", v.note), each("plots", v.plots),
        each("simulated", v.simulated), each("aspect", v.aspect);
    each("across", v.across, ifSet), each("hide_legend", v.hideLegend, ifSet);
}
void members(Choice& v, const auto& each) {
    each("id", v.id), each("label", v.label);
}

void members(Column& v, const auto& each) {
    each("key", v.key), each("heading", v.heading), each("decimals", v.decimals), each("names", v.names);
}

void members(Row& v, const auto& each) {
    each("cells", v.cells), each("decimals", v.decimals), each("emphasis", v.emphasis);
}
void members(Table& v, const auto& each) {
    each("id", v.id), each("title", v.title), each("note", v.note), each("columns", v.columns), each("rows", v.rows),
        each("simulated", v.simulated);
}
void members(ExhibitEdits& v, const auto& each) {
    each("title", v.title), each("caption", v.caption), each("x_range", v.xRange), each("y_range", v.yRange),
        each("reference", v.reference);
    each("hide_reference", v.hideReference), each("width_mm", v.widthMm), each("height_mm", v.heightMm);
    each("x_label", v.xLabel, ifSet), each("y_label", v.yLabel, ifSet), each("legend_names", v.legendNames, ifSet);
    each("hidden", v.hidden, ifSet), each("hide_legend", v.hideLegend, ifSet), each("lines", v.lines, ifSet),
        each("annotations", v.annotations, ifSet);
}
void members(HouseStyle& v, const auto& each) {
    each("font", v.font), each("points", v.points), each("colours", v.colours), each("greyscale", v.greyscale),
        each("width_mm", v.widthMm);
}

template <class T>
concept Optional = std::same_as<T, std::optional<typename T::value_type>>;
template <class T>
concept Sequence = std::same_as<T, std::vector<typename T::value_type>> || std::same_as<T, QStringList>;

template <class T>
QJsonValue valueJson(T& value, MarkForm marks) {
    if constexpr (std::same_as<T, Mark>) {
        return markJson(value, marks);
    } else if constexpr (std::is_arithmetic_v<T> || std::same_as<T, QString>) {
        return value;
    } else if constexpr (std::same_as<T, Cell>) {
        return cellJson(value);
    } else if constexpr (Optional<T>) {
        return value ? valueJson(*value, marks) : QJsonValue(QJsonValue::Undefined);
    } else if constexpr (Sequence<T>) {
        QJsonArray array;
        for (auto& item : value)
            array.append(valueJson(item, marks));
        return array;
    } else {
        QJsonObject object;
        members(value, [&](const char* key, auto& member, bool onlyIfSet = false) {
            if (const QJsonValue json = valueJson(member, marks); !onlyIfSet || !isUnset(json))
                object.insert(QLatin1String(key), json);
        });
        return object;
    }
}

template <class T>
T readAs(const QJsonValue& json) {
    if constexpr (std::same_as<T, Mark>) {
        return markFromJson(json);
    } else if constexpr (std::is_arithmetic_v<T> || std::same_as<T, QString>) {
        return json.toVariant().value<T>();
    } else if constexpr (std::same_as<T, Cell>) {
        return cellFromJson(json);
    } else if constexpr (Optional<T>) {
        return readAs<typename T::value_type>(json);
    } else if constexpr (Sequence<T>) {
        T items;
        for (const auto item : json.toArray())
            items.push_back(readAs<typename T::value_type>(item));
        return items;
    } else {
        T value;
        members(value, [&]<class Member>(const char* key, Member& member, bool /*onlyIfSet*/ = false) {
            if (const QJsonValue given = json[QLatin1String(key)]; !given.isUndefined())
                member = readAs<Member>(given);
        });
        return value;
    }
}

template <class T>
QJsonObject objectOf(T value, MarkForm marks = MarkForm::Name) {
    return valueJson(value, marks).toObject();
}

}  // namespace

QJsonObject toJson(const Exhibit& exhibit, MarkForm marks) {
    return std::visit([marks](const auto& content) { return objectOf(content, marks); }, exhibit);
}

QJsonObject toJson(const ExhibitEdits& edits) {
    return objectOf(edits);
}

QJsonObject toJson(const HouseStyle& style) {
    return objectOf(style);
}

Exhibit exhibitFromJson(const QJsonObject& json) {
    if (json.contains("plots")) {
        auto figure = readAs<Figure>(json);
        figure.plots.resize(std::max<std::size_t>(figure.plots.size(), 1));
        return figure;
    }
    auto table = readAs<Table>(json);
    for (Row& row : table.rows)
        row.cells.resize(table.columns.size());
    return table;
}

ExhibitEdits editsFromJson(const QJsonObject& json) {
    return readAs<ExhibitEdits>(json);
}

HouseStyle styleFromJson(const QJsonObject& json) {
    return readAs<HouseStyle>(json);
}

QJsonObject toJson(const std::map<QString, double>& numbers) {
    QJsonObject json;
    for (const auto& [name, number] : numbers)
        json[name] = number;
    return json;
}

std::map<QString, double> numbersFromJson(const QJsonObject& json) {
    std::map<QString, double> numbers;
    for (auto entry = json.begin(); entry != json.end(); ++entry)
        numbers[entry.key()] = entry.value().toDouble();
    return numbers;
}

}  // namespace gw
