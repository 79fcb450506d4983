#include <stdlib.h>
#if defined alloca
#elif defined __GNUC__
#define alloca(size) __builtin_alloca (size)
#elif defined _MSC_VER
#include <malloc.h>
#define alloca(size) _alloca (size)
#elif defined __cplusplus
extern "C" void *alloca (size_t);
#else
extern void *alloca (size_t);
#endif
