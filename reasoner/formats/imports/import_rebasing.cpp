#include "reasoner/formats/imports/import_rebasing.h"

#include "reasoner/formats/format.h"
#include "reasoner/formats/io/file_stamp.h"
#include "reasoner/formats/iris.h"
#include "reasoner/syntax/lex/characters.h"

namespace alcove::formats {
namespace {

/// Empty for what lies in no folder, such as /dev/stdin or a text that was never saved.
std::filesystem::path homeFolderOf(const std::filesystem::path& document) {
    std::error_code ignored;
    const std::filesystem::path folder =
        std::filesystem::absolute(document, ignored).lexically_normal().parent_path();
    const bool isStream = folder == "/dev" || folder == "/dev/fd" || folder.native().starts_with("/proc/");
    return document.empty() || isStream ? std::filesystem::path() : folder;
}

/// The path from `to` for an import written in `from`, or an empty one if the import is no relative path.
std::filesystem::path rebasedPath(const std::string& import, const std::filesystem::path& from,
                                  const std::filesystem::path& to) {
    if (from.empty() || to.empty() || from == to || import.starts_with('/') || import.starts_with("file:/"))
        return {};
    std::filesystem::path file = pathOf(import, from);
    if (const std::filesystem::path literal = (from / import).lexically_normal();
        !stampOf(file).isFile() && stampOf(literal).isFile())
        file = literal;
    // What neither is a file nor looks like one is an ontology's name.
    if (file.empty() || (!stampOf(file).isFile() && !formatFromExtension(file)))
        return {};
    return file.lexically_relative(to);
}

} // namespace

std::optional<std::vector<Import>> rebasedImports(const KnowledgeBase& kb,
                                                  const std::filesystem::path& destination) {
    if (kb.imports.empty() || kb.sources.empty())
        return std::nullopt;
    const std::filesystem::path from = homeFolderOf(kb.sources.front());
    const std::filesystem::path to = homeFolderOf(destination);
    std::vector<Import> imports = kb.imports;
    bool changed = false;
    for (Import& import : imports) {
        if (const std::filesystem::path path = rebasedPath(import.iri, from, to); !path.empty()) {
            import.iri = referenceOf(path);
            changed = true;
        }
    }
    return changed ? std::optional(std::move(imports)) : std::nullopt;
}

std::string rebasedDlText(std::string_view text, const KnowledgeBase& kb,
                          const std::filesystem::path& destination) {
    const std::optional<std::vector<Import>> imports = rebasedImports(kb, destination);
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = 0; imports && at < imports->size(); ++at) {
        const Import& import = (*imports)[at];
        if (import.iri == kb.imports[at].iri)
            continue;
        result.append(text.substr(done, import.span.begin - done)).append("import ");
        done = import.span.end;
        // In quotes a path stands as people type it, unless it could be misread.
        const std::string plain = percentDecoded(import.iri);
        if (text[done - 1] == '>')
            appendQuoted(result, import.iri, '<', '>');
        else
            appendQuoted(result, plain.find_first_of("%:") == std::string::npos ? plain : import.iri, '"',
                         '"');
    }
    return result.append(text.substr(done));
}

bool importsFile(const KnowledgeBase& kb, const std::filesystem::path& file) {
    std::error_code ignored;
    return std::any_of(kb.sources.begin() + 1, kb.sources.end(), [&](const std::string& source) {
        return std::filesystem::equivalent(source, file, ignored);
    });
}

} // namespace alcove::formats
