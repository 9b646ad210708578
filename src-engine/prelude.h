/* Include first in every engine source file: it fixes how floating-point code is compiled. */
#ifndef RS_PRELUDE_H
#define RS_PRELUDE_H

/* A fused multiply-add rounds once where WebAssembly rounds twice. Arduino builds fuse by default
 * and take no extra flags, and GCC ignores the standard pragma. */
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off")
#endif

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#endif
