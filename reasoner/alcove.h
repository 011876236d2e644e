#pragma once

// The library's public interface: read a knowledge base, ask about it, and print or save the results.

#include "reasoner/analysis/logic_name.h"
#include "reasoner/explain/all_justifications.h"
#include "reasoner/explain/proof.h"
#include "reasoner/explain/repairs.h"
#include "reasoner/explain/roots.h"
#include "reasoner/formats/dl_revision.h"
#include "reasoner/formats/load.h"
#include "reasoner/formats/save.h"
#include "reasoner/services/inferred_axioms.h"
#include "reasoner/services/reasoner.h"
#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
