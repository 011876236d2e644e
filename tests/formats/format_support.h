#pragma once

#include "reasoner/formats/load.h"
#include "reasoner/formats/save.h"

#include <QStringList>

#include <string>

namespace alcove::testing {

/// Reads the bytes as a file of that name would be read, without following imports.
KnowledgeBase loadBytes(std::string bytes, const std::filesystem::path& name = {});
std::string sampleFile(const std::string& name);
std::string writtenAs(const KnowledgeBase& kb, Format format);

// Whole documents, with ':' for the namespace http://e.org/# and the standard prefixes.
std::string functionalDocument(std::string_view axioms);
std::string turtleDocument(std::string_view triples);
std::string rdfXmlDocument(std::string_view nodes);

/// The axioms of all sources in the functional syntax, in their order, without declarations.
QStringList axiomLines(const KnowledgeBase& kb);
/// Each diagnostic as "line:column code", with a final '!' if it leaves something out.
/// Missing declarations are not listed.
QStringList problemsOf(const KnowledgeBase& kb);
QStringList problemsOf(const std::vector<Diagnostic>& diagnostics);
/// The same without places, parted by spaces.
QString codesOf(const KnowledgeBase& kb);
std::string repeated(std::string_view text, std::size_t count);

} // namespace alcove::testing
