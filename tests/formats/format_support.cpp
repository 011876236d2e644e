#include "tests/formats/format_support.h"

#include <fstream>
#include <sstream>

namespace alcove::testing {

KnowledgeBase loadBytes(std::string bytes, const std::filesystem::path& name) {
    Budget budget;
    return loadText(decodeBytes(std::move(bytes), name, budget), name, budget, {.followImports = false});
}

std::string sampleFile(const std::string& name) {
    std::ostringstream bytes;
    bytes << std::ifstream(ALCOVE_SOURCE_DIR "/tests/formats/samples/" + name, std::ios::binary).rdbuf();
    return bytes.str();
}

std::string writtenAs(const KnowledgeBase& kb, Format format) {
    Budget budget;
    return writeDocument(kb, format, budget);
}

std::string functionalDocument(std::string_view axioms) {
    return std::string("Prefix(:=<http://e.org/#>) Ontology(\n").append(axioms).append("\n)");
}

std::string turtleDocument(std::string_view triples) {
    return std::string("@prefix : <http://e.org/#> . @prefix owl: <http://www.w3.org/2002/07/owl#> ."
                       " @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> ."
                       " @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> ."
                       " @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n")
        .append(triples);
}

std::string rdfXmlDocument(std::string_view nodes) {
    return std::string("<rdf:RDF xmlns='http://e.org/#' xml:base='http://e.org/'"
                       " xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'"
                       " xmlns:rdfs='http://www.w3.org/2000/01/rdf-schema#'"
                       " xmlns:owl='http://www.w3.org/2002/07/owl#'>\n")
        .append(nodes)
        .append("\n</rdf:RDF>");
}

QStringList axiomLines(const KnowledgeBase& kb) {
    KnowledgeBase flat{kb.terms, {""}, kb.prefixes};
    for (const Axiom& axiom : kb.axioms)
        flat.axioms.push_back({axiom.body, axiom.annotations});
    QStringList lines =
        QString::fromStdString(writtenAs(flat, Format::Functional)).split('\n', Qt::SkipEmptyParts);
    lines.removeIf([](const QString& line) {
        return line.startsWith("Prefix(") || line.startsWith("Declaration(") || line == "Ontology(" ||
               line == ")";
    });
    return lines;
}

QStringList problemsOf(const std::vector<Diagnostic>& diagnostics) {
    QStringList problems;
    for (const Diagnostic& d : diagnostics)
        problems << QString("%1:%2 %3%4")
                        .arg(d.span.line)
                        .arg(d.span.column)
                        .arg(d.message.type.code, d.leavesOut ? "!" : "");
    return problems;
}

QStringList problemsOf(const KnowledgeBase& kb) {
    QStringList problems = problemsOf(kb.diagnostics);
    problems.removeIf([](const QString& problem) { return problem.contains("undeclared-entit"); });
    return problems;
}

QString codesOf(const KnowledgeBase& kb) {
    QStringList codes;
    for (const QString& problem : problemsOf(kb))
        codes << problem.section(' ', 1);
    return codes.join(' ');
}

std::string repeated(std::string_view text, std::size_t count) {
    std::string result;
    for (std::size_t done = 0; done < count; ++done)
        result += text;
    return result;
}

} // namespace alcove::testing
