// bezpost::interpreter: MetaPost source in, SVG out.
#include <bezpost/interpreter.hpp>
#include <iostream>

int main() {
  bezpost::Interpreter interpreter({.format = bezpost::Format::svg});
  const bezpost::Result result = interpreter.run("beginfig(1); fill fullcircle scaled 20; endfig;");

  for (const bezpost::Diagnostic& problem : result.diagnostics) {
    std::cerr << "line " << problem.location.line << ": " << problem.message << '\n';
  }
  for (const bezpost::Figure& figure : result.figures) std::cout << figure.bytes;
  return result.ok() ? 0 : 1;
}
