cmake_minimum_required(VERSION 3.25)
project(
  reductio
  VERSION 1.2.0
  DESCRIPTION "Composable, verifiable reductions between optimisation problems"
  LANGUAGES CXX)

option(REDUCTIO_BUILD_CLI "Build the reductio command, and run_command for your own" ${PROJECT_IS_TOP_LEVEL})
option(REDUCTIO_BUILD_PYTHON "With the command, build the Python package (needs nanobind)" OFF)
option(REDUCTIO_BUILD_TESTS "Build the tests, examples and benchmarks" OFF)
option(REDUCTIO_BUILD_FUZZERS "With the tests, build the libFuzzer targets (needs clang)" OFF)
option(REDUCTIO_INSTALL "Add the install and package rules" ${PROJECT_IS_TOP_LEVEL})
option(REDUCTIO_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)

# A compiler cache does better without precompiled headers, and with one source at a time.
string(COMPARE EQUAL "${CMAKE_CXX_COMPILER_LAUNCHER}" "" uncached)
option(REDUCTIO_PRECOMPILE "Precompile the standard headers" ${uncached})
option(REDUCTIO_GROUP_SOURCES "Compile each folder as one unit" ${uncached})

get_property(multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(PROJECT_IS_TOP_LEVEL AND NOT multi_config AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

reductio_add_layer(core lib)
target_link_libraries(reductio_core PUBLIC Threads::Threads PRIVATE ${REDUCTIO_CORE_DEPENDENCIES})
reductio_optimise_less(reductio_core -O2 catalog paths proofs verify)

reductio_add_layer(problems problems)
reductio_optimise_less(reductio_problems -O1 formats)
target_link_libraries(reductio_problems PUBLIC reductio_core PRIVATE ${REDUCTIO_PROBLEMS_DEPENDENCIES})

reductio_add_layer(reductions reductions)
reductio_optimise_less(reductio_reductions -O1 standard_catalog)
reductio_optimise_less(reductio_reductions -O2 provers reductions solvers)
target_link_libraries(reductio_reductions PUBLIC reductio_problems)
reductio_add_umbrella(reductio_reductions)

add_library(reductio INTERFACE)
target_link_libraries(reductio INTERFACE reductio_reductions)
add_library(reductio::reductio ALIAS reductio)

if(REDUCTIO_BUILD_CLI)
  reductio_add_layer(command lib/reductio/command)
  target_link_libraries(reductio_command PUBLIC reductio_core PRIVATE $<BUILD_INTERFACE:CLI11::CLI11>)
  target_compile_definitions(reductio_command PRIVATE REDUCTIO_VERSION="${PROJECT_VERSION}")
  reductio_optimise_less(reductio_command -O1 command)
  target_link_libraries(reductio INTERFACE reductio_command)
  add_subdirectory(cli)
  if(REDUCTIO_BUILD_PYTHON)
    add_subdirectory(python)
  endif()
endif()

if(REDUCTIO_INSTALL)
  include(cmake/Install.cmake)
  if(PROJECT_IS_TOP_LEVEL)
    include(cmake/Package.cmake)
  endif()
endif()

if(REDUCTIO_BUILD_TESTS)
  enable_testing()
  add_subdirectory(examples)
  add_subdirectory(tests)
endif()
