#include "app/launch.h"

int main(int argc, char** argv) {
    return alcove::launch(argc, argv);
}
