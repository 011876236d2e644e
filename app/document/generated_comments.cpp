#include "app/document/generated_comments.h"

#include <unordered_set>

namespace alcove {
namespace {

template <typename Visit>
void forEachLineOf(std::string_view text, Visit visit) {
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        visit(line);
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
}

} // namespace

std::string commentLinesIn(std::string_view text) {
    std::string comments;
    forEachLineOf(text, [&](std::string_view line) {
        if (line.starts_with('#'))
            comments.append(line) += '\n';
    });
    return comments;
}

std::string withoutLines(std::string_view text, std::string_view lines) {
    std::unordered_set<std::string_view> unwanted;
    forEachLineOf(lines, [&](std::string_view line) { unwanted.insert(line); });
    std::string rest;
    forEachLineOf(text, [&](std::string_view line) {
        rest.append(line.starts_with('#') && unwanted.contains(line) ? std::string_view() : line) += '\n';
    });
    return rest;
}

bool mayHaveComments(const TextFile& file) {
    const std::string_view text = file.text;
    if (file.format == Format::RdfXml || file.format == Format::OwlXml)
        return text.find("<!--") != std::string_view::npos;
    // Any '#' but one within an IRI.
    bool inIri = false;
    for (const char c : text) {
        if (c == '#' && !inIri)
            return true;
        inIri = c == '<' || (inIri && c != '>' && c != ' ' && c != '\n');
    }
    return false;
}

} // namespace alcove
