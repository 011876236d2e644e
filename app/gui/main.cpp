#include "app/memory/arenas.h"
#include "app/memory/reserve.h"
#include "app/window/launch.h"

#include <csignal>

int main(int argc, char** argv) {
    alcove::keepArenasFew();
    alcove::holdMemoryInReserve();
    std::signal(SIGXFSZ, SIG_IGN); // A write past the limit on file size then fails, and says so.
    return alcove::launch(argc, argv);
}
