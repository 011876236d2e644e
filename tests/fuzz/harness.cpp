// Called as fuzz.ttl, this feeds the Turtle reader, and so on for each format's extension. As fuzz.bytes it
// also leaves the decoding and the choice of reader to the input.
#include "reasoner/formats/load.h"
#include "reasoner/formats/save.h"

#include <cstdlib>
#include <iostream>

using namespace alcove;

namespace {

std::optional<Format> fuzzedFormat;

void require(bool condition, const char* failure, std::string_view text) {
    if (condition)
        return;
    std::cerr << failure << ":\n" << text << '\n';
    std::abort();
}

KnowledgeBase load(const TextFile& file) {
    Budget budget;
    KnowledgeBase kb = loadText(file, "fuzzed", budget, {.followImports = false});
    const auto isInText = [&](const Span& span) {
        return span.begin <= span.end && span.end <= file.text.size();
    };
    for (const Axiom& axiom : kb.axioms)
        require(isInText(axiom.span), "an axiom lies outside the text", file.text);
    return kb;
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** arguments) {
    fuzzedFormat = formatFromExtension((*arguments)[0]);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    Budget budget;
    TextFile file = decodeBytes(std::string(data, data + size), {}, budget);
    file.format = fuzzedFormat.value_or(file.format);
    const KnowledgeBase kb = load(file);
    if (hasErrors(kb.diagnostics)) {
        require(file.format == Format::Dl || kb.axioms.empty(), "a faulty file is half loaded", file.text);
        return 0;
    }
    // Whatever was read can be written, and read again.
    const FormatInfo& output = kFormats[size % kFormats.size()];
    if (output.writable) {
        const TextFile written{writeDocument(kb, output.format, budget), output.format};
        require(!hasErrors(load(written).diagnostics), "what was written cannot be read", written.text);
    }
    return 0;
}
