/* The numbers of a ZIP file. */
#ifndef MLR_PACKAGE_LITTLE_ENDIAN_H
#define MLR_PACKAGE_LITTLE_ENDIAN_H

#include <stddef.h>
#include <stdint.h>

static inline uint64_t little_endian(const char *bytes, size_t size)
{
    uint64_t number = 0;
    while (size > 0) {
        number = number << 8 | (unsigned char)bytes[--size];
    }
    return number;
}

#endif
