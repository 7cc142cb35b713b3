# Everything but main, so that tests can reach the parts.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(reductio_cli_parts STATIC ${sources})
reductio_configure(reductio_cli_parts)
reductio_precompile(reductio_cli_parts)
target_include_directories(reductio_cli_parts PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(reductio_cli_parts PRIVATE REDUCTIO_VERSION="${PROJECT_VERSION}")
target_link_libraries(reductio_cli_parts PUBLIC reductio::reductio PRIVATE CLI11::CLI11)
# CLI11 runs once, and optimising it would take longer than all the rest of the command.
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)

add_executable(reductio_cli main.cpp)
reductio_configure(reductio_cli)
set_target_properties(reductio_cli PROPERTIES OUTPUT_NAME reductio)
target_link_libraries(reductio_cli PRIVATE reductio_cli_parts)
