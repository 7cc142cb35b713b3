# One program under a name for each parser, so that the instrumented library is linked once. Each
# folder of seeds/ is a target: seeds/gset is for bin/fuzz_gset. The target `fuzzers` builds them.
add_executable(fuzzers readers_fuzz.cpp)
reductio_configure(fuzzers)
target_link_libraries(fuzzers PRIVATE reductio::reductio)
target_include_directories(fuzzers PRIVATE ..)
target_link_options(fuzzers PRIVATE -fsanitize=fuzzer)

file(GLOB targets CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/seeds" seeds/*)
foreach(target IN LISTS targets)
  set(program "${PROJECT_BINARY_DIR}/bin/fuzz_${target}")
  add_custom_command(TARGET fuzzers POST_BUILD VERBATIM
                     COMMAND "${CMAKE_COMMAND}" -E create_symlink fuzzers "${program}")
  add_test(NAME fuzz_${target}
           COMMAND "${program}" -runs=0 "${CMAKE_CURRENT_SOURCE_DIR}/seeds/${target}")
endforeach()
