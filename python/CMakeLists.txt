# The package is put together in python/reductio of the build, from which it can be imported.

find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND "${Python_EXECUTABLE}" -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

set(package "${CMAKE_CURRENT_BINARY_DIR}/reductio")
file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
nanobind_add_module(reductio_python NB_SUPPRESS_WARNINGS ${sources})
reductio_configure(reductio_python)
reductio_compile_in_units(reductio_python BATCH)
set_target_properties(reductio_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY "${package}")
target_compile_definitions(reductio_python PRIVATE REDUCTIO_VERSION="${PROJECT_VERSION}")
target_link_libraries(reductio_python PRIVATE reductio::reductio Boost::headers)
# It exports nothing of the libraries, so another module's CaDiCaL cannot be taken for ours.
target_link_options(reductio_python PRIVATE LINKER:--exclude-libs,ALL)

file(GLOB modules CONFIGURE_DEPENDS reductio/*.py reductio/py.typed)
add_custom_command(
  OUTPUT "${package}/builtin.pyi"
  COMMAND "${CMAKE_COMMAND}" -E copy ${modules} "${package}"
  COMMAND "${Python_EXECUTABLE}" -B -m nanobind.stubgen -q -m reductio._core -o "${package}/_core.pyi"
  COMMAND "${Python_EXECUTABLE}" -B "${CMAKE_CURRENT_SOURCE_DIR}/packaging/stubs.py" "${package}"
  DEPENDS reductio_python ${modules} packaging/stubs.py
  WORKING_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
add_custom_target(reductio_package ALL DEPENDS "${package}/builtin.pyi")

install(DIRECTORY "${package}" DESTINATION . COMPONENT python EXCLUDE_FROM_ALL)
