#pragma once

namespace alcove {

/// The whole of the program `alcove`. Returns its exit status.
int launch(int argc, char** argv);

} // namespace alcove
