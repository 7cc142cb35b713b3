#pragma once

// The path that release 1.0 installed.
#include "reductio/io/files.hpp"
