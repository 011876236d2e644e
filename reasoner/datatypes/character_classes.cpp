#include "reasoner/datatypes/character_classes.h"

#include <utf8proc.h>

#include <map>

namespace alcove::data {
namespace {

struct Block {
    std::string_view name;
    char32_t first;
    char32_t end;
};

constexpr Block kBlocks[] = {
    {"IsBasicLatin", 0x0, 0x80},
    {"IsLatin-1Supplement", 0x80, 0x100},
    {"IsLatinExtended-A", 0x100, 0x180},
    {"IsLatinExtended-B", 0x180, 0x250},
    {"IsGreek", 0x370, 0x400},
    {"IsGreekandCoptic", 0x370, 0x400},
    {"IsCyrillic", 0x400, 0x500},
    {"IsHebrew", 0x590, 0x600},
    {"IsArabic", 0x600, 0x700},
    {"IsDevanagari", 0x900, 0x980},
    {"IsThai", 0xE00, 0xE80},
    {"IsHiragana", 0x3040, 0x30A0},
    {"IsKatakana", 0x30A0, 0x3100},
    {"IsCJKUnifiedIdeographs", 0x4E00, 0xA000},
    {"IsHangulSyllables", 0xAC00, 0xD7B0},
};

const std::map<std::string_view, CharacterSet>& categories() {
    static const auto all = [] {
        std::map<std::string_view, CharacterSet> found;
        std::string_view previous;
        for (char32_t symbol = 0; symbol <= kEndOfUnicode; ++symbol) {
            const std::string_view category =
                symbol < kEndOfUnicode ? utf8proc_category_string(static_cast<utf8proc_int32_t>(symbol)) : "";
            if (category == previous)
                continue;
            for (const std::string_view changed : {previous, category})
                if (!changed.empty())
                    found[changed].cuts.push_back(symbol);
            previous = category;
        }
        return found;
    }();
    return all;
}

CharacterSet inCategories(std::initializer_list<std::string_view> names) {
    CharacterSet members;
    for (const auto& [category, characters] : categories())
        for (const std::string_view name : names)
            if (category.starts_with(name))
                members = combine(Operation::Unite, members, characters);
    return members;
}

CharacterSet nameStartCharacters() {
    return {false, {':',    ';',    'A',    '[',    '_',    '`',    'a',    '{',    0xC0,    0xD7,   0xD8,
                    0xF7,   0xF8,   0x300,  0x370,  0x37E,  0x37F,  0x2000, 0x200C, 0x200E,  0x2070, 0x2190,
                    0x2C00, 0x2FF0, 0x3001, 0xD800, 0xF900, 0xFDD0, 0xFDF0, 0xFFFE, 0x10000, 0xF0000}};
}

std::optional<CharacterSet> classOfSmallLetter(char32_t letter) {
    switch (letter) {
    case 's':
        return CharacterSet{false, {'\t', '\v', '\r', 0xE, ' ', '!'}};
    case 'i':
        return nameStartCharacters();
    case 'c':
        return combine(Operation::Unite, nameStartCharacters(),
                       CharacterSet{false, {'-', '/', '0', ':', 0xB7, 0xB8, 0x300, 0x370, 0x203F, 0x2041}});
    case 'd':
        return inCategories({"Nd"});
    case 'w':
        return complementOf(inCategories({"P", "Z", "C"}));
    default:
        return std::nullopt;
    }
}

} // namespace

const CharacterSet& xmlCharacters() {
    static const CharacterSet all{
        false, {'\t', '\v', '\r', 0xE, ' ', 0xD800, 0xE000, 0xFFFE, 0x10000, kEndOfUnicode}};
    return all;
}

CharacterSet complementOf(const CharacterSet& characters) {
    return combine(Operation::Subtract, xmlCharacters(), characters);
}

std::optional<CharacterSet> escapedCharacters(char32_t letter) {
    constexpr std::u32string_view kWritten = U"nrt\\|.?*+(){}-[]^";
    constexpr std::u32string_view kMeant = U"\n\r\t\\|.?*+(){}-[]^";
    if (const std::size_t at = kWritten.find(letter); at != std::u32string_view::npos)
        return CharacterSet::between(kMeant[at], kMeant[at] + 1);
    if (letter < 'A' || letter > 'Z')
        return classOfSmallLetter(letter);
    const std::optional<CharacterSet> excluded = classOfSmallLetter(letter - 'A' + 'a');
    return excluded ? std::optional(complementOf(*excluded)) : std::nullopt;
}

std::optional<CharacterSet> charactersWithProperty(std::string_view name) {
    if (const Block* block = std::ranges::find(kBlocks, name, &Block::name); block != std::end(kBlocks))
        return CharacterSet::between(block->first, block->end);
    CharacterSet members = name.empty() ? CharacterSet() : inCategories({name});
    return members.empty() ? std::nullopt : std::optional(std::move(members));
}

} // namespace alcove::data
