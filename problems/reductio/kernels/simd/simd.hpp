#pragma once

// Comes before <hwy/foreach_target.h> in each kernel. The kernels keep arrays of 256-bit vectors,
// which scalable targets cannot do and which wider targets would only repeat.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS \
    (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_AVX3 | HWY_AVX3_DL | HWY_SSSE3)
#endif
