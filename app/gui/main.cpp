#include "app/launch.h"
#include "app/memory/reserve.h"

int main(int argc, char** argv) {
    alcove::holdMemoryInReserve();
    return alcove::launch(argc, argv);
}
