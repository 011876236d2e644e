#pragma once

#include <string_view>

namespace alcove::iri {

inline constexpr std::string_view kOwl = "http://www.w3.org/2002/07/owl#";
inline constexpr std::string_view kRdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
inline constexpr std::string_view kRdfs = "http://www.w3.org/2000/01/rdf-schema#";
inline constexpr std::string_view kXsd = "http://www.w3.org/2001/XMLSchema#";
/// Where bare names live until `prefix :` says otherwise.
inline constexpr std::string_view kDefaultNamespace = "http://example.org/kb#";

inline constexpr std::string_view kThing = "http://www.w3.org/2002/07/owl#Thing";
inline constexpr std::string_view kNothing = "http://www.w3.org/2002/07/owl#Nothing";
inline constexpr std::string_view kTopRole = "http://www.w3.org/2002/07/owl#topObjectProperty";
inline constexpr std::string_view kBottomRole = "http://www.w3.org/2002/07/owl#bottomObjectProperty";
inline constexpr std::string_view kTopDataProperty = "http://www.w3.org/2002/07/owl#topDataProperty";
inline constexpr std::string_view kBottomDataProperty = "http://www.w3.org/2002/07/owl#bottomDataProperty";
inline constexpr std::string_view kLiteral = "http://www.w3.org/2000/01/rdf-schema#Literal";
inline constexpr std::string_view kLabel = "http://www.w3.org/2000/01/rdf-schema#label";

inline constexpr std::string_view kString = "http://www.w3.org/2001/XMLSchema#string";
inline constexpr std::string_view kBoolean = "http://www.w3.org/2001/XMLSchema#boolean";
inline constexpr std::string_view kInteger = "http://www.w3.org/2001/XMLSchema#integer";
inline constexpr std::string_view kDecimal = "http://www.w3.org/2001/XMLSchema#decimal";
inline constexpr std::string_view kRational = "http://www.w3.org/2002/07/owl#rational";
inline constexpr std::string_view kPlainLiteral = "http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral";

} // namespace alcove::iri
