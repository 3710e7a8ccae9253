# Writes OUTPUT, a C++ file that holds every .mp file under FOLDER.
file(GLOB_RECURSE names RELATIVE ${FOLDER} ${FOLDER}/*.mp)
set(rows "")
foreach(name IN LISTS names)
  file(READ ${FOLDER}/${name} text)
  string(APPEND rows "{\"${name}\", R\"embedded(${text})embedded\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"language/host/embedded_macros.hpp\"
std::span<const bezpost::EmbeddedFile> bezpost::embedded_macros() {
static constexpr EmbeddedFile files[] = {\n${rows}};
return files;
}\n")
