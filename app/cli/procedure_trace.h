#pragma once

#include "app/cli/session.h"
#include "reasoner/present/transcript.h"

namespace alcove::cli {

/// Prints some steps of a run and its answer, as text or as JSON.
Exit showRun(Session& session, const procedures::Run& run, const procedures::TranscriptOptions& options);

} // namespace alcove::cli
