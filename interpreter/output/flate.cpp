#include "output/flate.hpp"

#include <zlib.h>

#include "base/error.hpp"

namespace bezpost {

std::string deflated(std::string_view bytes) {
  uLongf size = compressBound(bytes.size());
  std::string result(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(result.data()), &size,
               reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()) != Z_OK) {
    throw std::bad_alloc();
  }
  result.resize(size);
  return result;
}

std::string inflated(std::string_view bytes) {
  for (uLongf room = 8 * bytes.size() + 64;; room *= 4) {
    std::string result(room, '\0');
    uLongf size = room;
    const int status = uncompress(reinterpret_cast<Bytef*>(result.data()), &size,
                                  reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
    if (status == Z_BUF_ERROR && size == room) continue;
    if (status != Z_OK) throw Error("cannot unpack what Cairo has written");
    result.resize(size);
    return result;
  }
}

}  // namespace bezpost
