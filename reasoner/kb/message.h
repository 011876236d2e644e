#pragma once

// Programs that use the library may include the header by this path.

#include "reasoner/base/message.h"
