// Code that manages memory itself must work differently under AddressSanitizer.
#pragma once

#if defined(__SANITIZE_ADDRESS__)
#define BEZPOST_ADDRESS_SANITIZER 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define BEZPOST_ADDRESS_SANITIZER 1
#endif
#endif

#ifndef BEZPOST_ADDRESS_SANITIZER
#define BEZPOST_ADDRESS_SANITIZER 0
#endif

namespace bezpost {

constexpr bool address_sanitizer_is_on = BEZPOST_ADDRESS_SANITIZER;

}  // namespace bezpost
