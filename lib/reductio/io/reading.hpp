#pragma once

// All that the built-in readers use: `Description` and `Reader`, and the layer under them.

#include "reductio/io/description.hpp"
#include "reductio/io/reading/dates.hpp"
#include "reductio/io/reading/flags.hpp"
#include "reductio/io/reading/looks.hpp"
#include "reductio/io/reading/number_by_name.hpp"
#include "reductio/io/reading/numbers.hpp"
#include "reductio/io/reading/output.hpp"
#include "reductio/io/reading/table.hpp"
#include "reductio/io/reading/tally.hpp"
#include "reductio/io/reading/tokens.hpp"
