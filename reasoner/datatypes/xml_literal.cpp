// Two XML literals are one value if their exclusive canonical forms are equal. The form made here leaves out
// the same things: the order of attributes, the spelling of tags and characters, and unused namespaces.

#include "reasoner/datatypes/value.h"

#include <expat.h>

#include <limits>
#include <map>
#include <memory>

namespace alcove::data {
namespace {

// XML holds none of these characters, so the form is unambiguous without escapes.
constexpr char kOpensMarkup = '\1';
constexpr char kSeparator = '\2';
constexpr char kClosesMarkup = '\3';
constexpr char kPartsName = '\4';

void appendMarkup(void* form, char sort, std::string_view first, std::string_view second = {}) {
    (((*static_cast<std::string*>(form) += {kOpensMarkup, sort}) += first) += kSeparator).append(second) +=
        kClosesMarkup;
}

void appendStartTag(void* form, const XML_Char* name, const XML_Char** attributes) {
    appendMarkup(form, '<', name);
    std::map<std::string_view, std::string_view> sorted;
    for (; *attributes != nullptr; attributes += 2)
        sorted.emplace(attributes[0], attributes[1]);
    for (const auto& [attribute, value] : sorted)
        appendMarkup(form, '=', attribute, value);
}

} // namespace

std::optional<Value> parseXmlLiteral(std::string_view text) {
    const std::string wrapped = std::string("<literal>").append(text) + "</literal>";
    const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> owner(
        XML_ParserCreateNS("UTF-8", kPartsName), XML_ParserFree);
    if (!owner)
        throw std::bad_alloc();
    XML_Parser parser = owner.get();
    std::string form;
    XML_SetUserData(parser, &form);
    XML_SetReturnNSTriplet(parser, 1);
    XML_SetElementHandler(parser, appendStartTag,
                          [](void* out, const XML_Char*) { appendMarkup(out, '>', {}); });
    XML_SetCharacterDataHandler(parser, [](void* out, const XML_Char* characters, int size) {
        static_cast<std::string*>(out)->append(characters, static_cast<std::size_t>(size));
    });
    XML_SetCommentHandler(parser,
                          [](void* out, const XML_Char* comment) { appendMarkup(out, '!', comment); });
    XML_SetProcessingInstructionHandler(parser,
                                        [](void* out, const XML_Char* target, const XML_Char* content) {
                                            appendMarkup(out, '?', target, content);
                                        });
    if (wrapped.size() > std::numeric_limits<int>::max() ||
        XML_Parse(parser, wrapped.data(), static_cast<int>(wrapped.size()), 1) != XML_STATUS_OK)
        return std::nullopt;
    return Value{.space = Space::Xml, .word = decode(form)};
}

} // namespace alcove::data
