#include "reductio/command/internal/report/html.hpp"

#include <algorithm>
#include <utility>

#include "reductio/command/internal/report/style.hpp"
#include "reductio/command/internal/wording.hpp"

namespace reductio::cli {

Html::Html(std::string_view text) {
    for (const char letter : text) {
        switch (letter) {
            case '&': markup_ += "&amp;"; break;
            case '<': markup_ += "&lt;"; break;
            case '>': markup_ += "&gt;"; break;
            case '"': markup_ += "&quot;"; break;
            case '\'': markup_ += "&#39;"; break;
            default: markup_ += letter;
        }
    }
}

Html Html::trusted(std::string markup) {
    Html html;
    html.markup_ = std::move(markup);
    return html;
}

Html& Html::operator+=(const Html& more) {
    markup_ += more.markup_;
    return *this;
}

Html element(std::string_view opening, const Html& content) {
    const std::string_view name = opening.substr(0, opening.find(' '));
    std::string markup = "<";
    markup.append(opening).append(">").append(content.markup());
    markup.append("</").append(name).append(">");
    return Html::trusted(std::move(markup));
}

std::string whole_page(const std::string& title, const Html& body, std::string_view more_style) {
    const Html head = Html::trusted(
                          "<meta charset='utf-8'>\n"
                          "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
                          "<meta http-equiv='Content-Security-Policy' "
                          "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n") +
                      element("title", title) +
                      element("style", Html::trusted(std::string{style_sheet}.append(more_style)));
    return "<!DOCTYPE html>\n" +
           element("html lang='en'", element("head", head) + element("body", body)).markup() + "\n";
}

Html section(const Html& heading, const Html& explanation, const Html& content) {
    return element("section",
                   element("h2", heading) + element("p class='aside'", explanation) + content) +
           "\n";
}

Html table(const std::vector<Column>& columns, const std::vector<std::vector<Html>>& rows) {
    const auto cell = [](const char* tag, const Column& column, const Html& content) {
        return element(std::string{tag} + " class='" + std::string{column.style} + "'", content);
    };
    Html head;
    for (const Column& column : columns) head += cell("th", column, column.heading);
    Html body;
    for (const auto& row : rows) {
        Html cells;
        for (std::size_t at = 0; at < row.size(); ++at) cells += cell("td", columns[at], row[at]);
        body += element("tr", cells);
    }
    return element("div class='scroll'", element("table", element("thead", element("tr", head)) +
                                                              element("tbody", body)));
}

std::string capitalised(std::string_view words) {
    std::string text{words};
    if (text.empty()) return text;
    text.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(text.front())));
    return text;
}

std::string count_of(std::size_t count, std::string_view noun) {
    return grouped(counted(static_cast<double>(count), noun));
}

std::string colour_of(Value choice) {
    const Value colour = (choice % machine_colours + machine_colours) % machine_colours;
    return std::string{"m"}.append(std::to_string(colour));
}

std::string name_text(std::string name) {
    constexpr std::size_t longest_name = 120;
    if (name.size() <= longest_name) return printable(name);
    std::size_t end = longest_name;
    while (end > 0 && (static_cast<unsigned char>(name[end]) & 0xc0U) == 0x80) --end;  // UTF-8
    name.resize(end);
    return printable(name) + "…";
}

std::string grouped(std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find_first_not_of("0123456789", at), text.size());
        const bool whole = at == 0 || text[at - 1] != '.';
        for (; at < end; ++at) {
            result += text[at];
            if (whole && at + 1 < end && (end - at - 1) % 3 == 0) result += ',';
        }
        if (at < text.size()) result += text[at++];
    }
    return result;
}

}  // namespace reductio::cli
