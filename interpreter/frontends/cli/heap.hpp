#pragma once

namespace bezpost {

/// A short run spends a tenth of its time in the first touch of each page of memory. This has the
/// allocator take one large stretch, which the kernel may back with huge pages, and keep it.
void prepare_heap();

}  // namespace bezpost
